/** What any text editor has: undo, search, comments, moving lines. */

import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import { history, historyKeymap, selectAll } from 'codemirror-history';
import { withPlainLineEnds } from '../../bridge/program/source-text.ts';
import { fetchedOnFocus } from './on-focus.ts';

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
    // Until it arrives, the browser's own search answers.
    fetchedOnFocus(async () => (await import('./search.ts')).default),
    highlightSpecialChars(),
    EditorView.lineWrapping,
    EditorView.clipboardInputFilter.of(withPlainLineEnds),
    EditorState.languageData.of(() => [{ commentTokens: { line: lineComment } }]),
    EditorView.domEventHandlers({
      beforeinput: typeOverSelection,
      // A dropped file is a program for the page to open, not text to insert.
      drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
    }),
    keymap.of([...historyKeymap, { key: 'Mod-a', run: selectAll }]),
    fetchedOnFocus(async () => (await import('./line-commands.ts')).default),
  ];
}
