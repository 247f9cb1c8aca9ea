import preact from '@preact/preset-vite';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { notFoundPage } from './scripts/not-found-page.js';
import { oneLanguage } from './scripts/one-language.js';

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, because a static host may send no headers of ours. */
function contentSecurityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
  return {
    name: 'content-security-policy',
    // The development server injects inline styles.
    apply: 'build',
    transformIndexHtml: (html) => html.replace(/<meta charset.*?>/, `$&\n    ${tag}`),
  };
}

/** For a page that is opened at a mangled address, or in a sandbox. */
function fallbacks(): Plugin {
  return {
    name: 'fallbacks',
    apply: 'build',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: '404.html', source: notFoundPage() });
    },
    // A sandbox has no origin, and would be refused its styles.
    transformIndexHtml: (html) => html.replaceAll('"stylesheet" crossorigin', '"stylesheet"'),
  };
}

/** Writes sw.js, which web/app/offline registers. */
function offlineCopy(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    manifest: false,
    strategies: 'injectManifest',
    srcDir: 'web/app/offline',
    filename: 'sw.ts',
    injectManifest: { globPatterns: ['**/*'], rollupFormat: 'iife' },
  });
}

// `vite build --mode quick` leaves out the offline copy, which takes most of the build's time.
export default defineConfig(({ mode }) => ({
  base: './',
  plugins: [
    preact(),
    oneLanguage(),
    contentSecurityPolicy(),
    fallbacks(),
    mode !== 'quick' && offlineCopy(),
  ],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    target: 'es2022',
    // A data: URL would need a looser Content-Security-Policy, and wasm belongs in its own file.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      // Undo's package imports it for other commands, and it does not say that it can be left out.
      treeshake: { moduleSideEffects: [{ test: /@lezer[\\/]common/, sideEffects: false }] },
    },
  },
}));
