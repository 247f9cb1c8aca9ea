import { indentLess, indentMore } from '@codemirror/commands';
import { countColumn, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { TAB_STOP } from './indentation.ts';

const PASSIVE_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta'];

function insertSpaces(view: EditorView): boolean {
  const { doc, selection, readOnly } = view.state;
  if (readOnly || !selection.main.empty) return indentMore(view);
  const { head } = selection.main;
  const column = countColumn(doc.sliceString(doc.lineAt(head).from, head), TAB_STOP);
  const spaces = ' '.repeat(TAB_STOP - (column % TAB_STOP));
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
