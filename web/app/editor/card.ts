import { type ComponentChild, render } from 'preact';

/** Draws into an element for CodeMirror to place, as a tooltip or beside the completions. */
export function card(content: ComponentChild): { dom: HTMLElement; destroy(): void } {
  const dom = document.createElement('div');
  dom.className = 'editor-card';
  render(content, dom);
  return { dom, destroy: () => render(null, dom) };
}
