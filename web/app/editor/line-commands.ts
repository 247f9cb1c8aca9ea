/**
 * Keys that act on lines. They bring CodeMirror's parser support with them, so they are fetched when
 * the editor is entered; until then the browser's own editing answers. Undo cannot wait, and comes
 * from a second copy of this package, `codemirror-history`, of which the build keeps nothing else.
 */
import {
  copyLineDown,
  copyLineUp,
  deleteLine,
  indentLess,
  indentMore,
  moveLineDown,
  moveLineUp,
  standardKeymap,
  toggleLineComment,
} from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { lineIndenter } from './tab-key.ts';

const lineCommands: Extension = [
  Prec.lowest(indentUnit.compute([EditorState.tabSize], (state) => ' '.repeat(state.tabSize))),
  EditorView.editorAttributes.of({ class: 'has-line-commands' }),
  lineIndenter.of({ more: indentMore, less: indentLess }),
  keymap.of([
    { key: 'Mod-/', run: toggleLineComment },
    { key: 'Alt-ArrowUp', run: moveLineUp, shift: copyLineUp },
    { key: 'Alt-ArrowDown', run: moveLineDown, shift: copyLineDown },
    { key: 'Shift-Mod-k', run: deleteLine },
    ...standardKeymap,
  ]),
];

export default lineCommands;
