import { StyleModule } from 'style-mod';

let sheet: CSSStyleSheet | undefined;
let mounted = '';

function mount(_root: unknown, modules: StyleModule | readonly StyleModule[]): void {
  const rules = [modules].flat().map((module) => module.getRules());
  // In a layer, so that the page's own rules win whatever their specificity.
  const text = `@layer codemirror {${rules.join('\n')}}`;
  if (!sheet) {
    sheet = new CSSStyleSheet();
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  }
  if (text !== mounted) sheet.replaceSync(text);
  mounted = text;
}

/**
 * CodeMirror writes its rules into a <style> element, which the site's Content-Security-Policy
 * refuses. It builds a style sheet itself only in a shadow root, where the page's CSS would not reach.
 */
export function mountStylesAsSheet(): void {
  StyleModule.mount = mount;
}
