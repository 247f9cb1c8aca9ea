/** What any text editor has: undo, search, comments, moving lines. */
import {
  copyLineDown,
  copyLineUp,
  deleteLine,
  history,
  historyKeymap,
  moveLineDown,
  moveLineUp,
  standardKeymap,
  toggleLineComment,
} from '@codemirror/commands';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';

export function editing(lineComment: string): Extension {
  return [
    history(),
    search({ top: true }),
    highlightSpecialChars(),
    EditorView.lineWrapping,
    EditorState.languageData.of(() => [{ commentTokens: { line: lineComment } }]),
    // A dropped file is a program for the page to open, not text to insert.
    EditorView.domEventHandlers({
      drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
    }),
    keymap.of([
      { key: 'Mod-/', run: toggleLineComment },
      { key: 'Alt-ArrowUp', run: moveLineUp, shift: copyLineUp },
      { key: 'Alt-ArrowDown', run: moveLineDown, shift: copyLineDown },
      { key: 'Shift-Mod-k', run: deleteLine },
      ...searchKeymap,
      ...historyKeymap,
      ...standardKeymap,
    ]),
  ];
}
