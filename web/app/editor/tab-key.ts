import { countColumn, type Extension, Facet } from '@codemirror/state';
import { type Command, EditorView, keymap } from '@codemirror/view';

const PASSIVE_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta'];

/** Supplied by line-commands.ts, once that has arrived. */
export const lineIndenter = Facet.define<Record<'more' | 'less', Command>>();

function indentLines(view: EditorView, way: 'more' | 'less'): boolean {
  return view.state.facet(lineIndenter)[0]?.[way](view) ?? false;
}

function insertSpaces(view: EditorView): boolean {
  const { doc, selection, readOnly, tabSize } = view.state;
  if (readOnly || !selection.main.empty) return indentLines(view, 'more');
  const { head } = selection.main;
  const column = countColumn(doc.sliceString(doc.lineAt(head).from, head), tabSize);
  const spaces = ' '.repeat(tabSize - (column % tabSize));
  view.dispatch(view.state.replaceSelection(spaces), { scrollIntoView: true, userEvent: 'input' });
  return true;
}

/**
 * Tab indents only for someone who is working in the text. Whoever is tabbing through the page, or
 * has pressed Escape, goes on to the next control.
 */
export function tabKey(): Extension {
  let working = false;
  return [
    EditorView.domEventObservers({
      keydown({ key }) {
        if (!PASSIVE_KEYS.includes(key)) working = key !== 'Escape';
      },
      mousedown() {
        working = true;
      },
      blur() {
        if (document.hasFocus()) working = false;
      },
    }),
    keymap.of([
      {
        key: 'Tab',
        run: (view) => working && insertSpaces(view),
        shift: (view) => working && indentLines(view, 'less'),
      },
    ]),
  ];
}
