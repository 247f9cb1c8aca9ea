import { indentLess, indentMore } from '@codemirror/commands';
import { countColumn, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

const PASSIVE_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta'];

function insertSpaces(view: EditorView): boolean {
  const { doc, selection, readOnly, tabSize } = view.state;
  if (readOnly || !selection.main.empty) return indentMore(view);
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
        shift: (view) => working && indentLess(view),
      },
    ]),
  ];
}
