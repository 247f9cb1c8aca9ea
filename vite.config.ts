import preact from '@preact/preset-vite';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [preact()],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    target: 'es2022',
    // A data: URL would need a looser Content-Security-Policy, and wasm belongs in its own file.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
});
