/** Labels at the margin, instructions in a column after them. */
import { countColumn, EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { withoutLabels } from './statement.ts';

export const TAB_STOP = 8;
const LINES_SEARCHED = 20;

const indentOf = (text: string): string => /^\s*/.exec(text)?.[0] ?? '';

/** Where the last indented line had its instruction. */
function usualColumn(doc: Text, before: number): number {
  for (let number = before - 1; number >= Math.max(1, before - LINES_SEARCHED); number--) {
    const indent = /^\s+(?=[a-z])/i.exec(doc.line(number).text)?.[0];
    if (indent) return countColumn(indent, TAB_STOP);
  }
  return TAB_STOP;
}

function newLine(view: EditorView): boolean {
  const { doc, selection, readOnly } = view.state;
  if (readOnly) return false;
  const { from, to } = selection.main;
  const line = doc.lineAt(from);
  const before = doc.sliceString(line.from, from);
  const after = doc.sliceString(to, doc.lineAt(to).to);
  const labelled = withoutLabels(before) !== before;
  const blank = before.trim() === '';
  // With nothing before the cursor, the line moves down as it is and leaves no spaces behind.
  const start = blank ? line.from : from;
  const indent = labelled ? ' '.repeat(usualColumn(doc, line.number)) : indentOf(before);
  view.dispatch({
    changes: { from: start, to: blank ? to : to + indentOf(after).length, insert: `\n${indent}` },
    selection: { anchor: start + 1 + indent.length },
    scrollIntoView: true,
    userEvent: 'input',
  });
  return true;
}

function moveLabelToMargin(view: EditorView, from: number, to: number, typed: string): boolean {
  const line = view.state.doc.lineAt(from);
  if (typed !== ':' || view.compositionStarted || from !== line.to || to !== from) return false;
  if (!/^\s+[\p{L}_][\p{L}\p{N}_]*$/u.test(line.text)) return false;
  const indent = indentOf(line.text).length;
  view.dispatch({
    changes: [
      { from: line.from, to: line.from + indent },
      { from, insert: typed },
    ],
    selection: { anchor: from - indent + 1 },
    userEvent: 'input.type',
  });
  return true;
}

export function indentation(): Extension {
  return [
    EditorState.tabSize.of(TAB_STOP),
    keymap.of([{ key: 'Enter', run: newLine, shift: newLine }]),
    EditorView.inputHandler.of(moveLabelToMargin),
  ];
}
