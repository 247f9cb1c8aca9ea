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
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';

/** Fetched when the editor is first entered. Until it arrives, the browser's own search answers. */
function searchOnDemand(): Extension {
  const slot = new Compartment();
  return slot.of(
    EditorView.domEventObservers({
      focus(_event, view) {
        import('./search.ts').then(
          (search) => view.dispatch({ effects: slot.reconfigure(search.default) }),
          () => {},
        );
      },
    }),
  );
}

/** Left to itself, Chromium keeps the old text's colour in an inline style, which the policy refuses. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  if (inputType !== 'insertText' || !data || state.selection.main.empty) return false;
  if (state.readOnly || view.compositionStarted) return false;
  view.dispatch(state.replaceSelection(data), { scrollIntoView: true, userEvent: 'input.type' });
  return true;
}

export function editing(lineComment: string): Extension {
  return [
    history(),
    searchOnDemand(),
    highlightSpecialChars(),
    EditorView.lineWrapping,
    EditorState.languageData.of(() => [{ commentTokens: { line: lineComment } }]),
    EditorView.domEventHandlers({
      beforeinput: typeOverSelection,
      // A dropped file is a program for the page to open, not text to insert.
      drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
    }),
    keymap.of([
      { key: 'Mod-/', run: toggleLineComment },
      { key: 'Alt-ArrowUp', run: moveLineUp, shift: copyLineUp },
      { key: 'Alt-ArrowDown', run: moveLineDown, shift: copyLineDown },
      { key: 'Shift-Mod-k', run: deleteLine },
      ...historyKeymap,
      ...standardKeymap,
    ]),
  ];
}
