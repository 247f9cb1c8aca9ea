/** Breakpoints stay with the text of their line through edits, undo and moves. */

import {
  type Extension,
  type Line,
  StateEffect,
  StateField,
  type Transaction,
} from '@codemirror/state';
import { EditorView, gutterLineClass, keymap, lineNumbers } from '@codemirror/view';
import { invertedEffects } from 'codemirror-history';
import { ClassMarker, markLines } from './gutter-marks.ts';

export const setBreakpoints = StateEffect.define<readonly number[]>();

/** Brings back the breakpoint of a deleted line on undo. Its value is a position in that line. */
const restoreBreakpoint = StateEffect.define<number>({
  map: (position, changes) => changes.mapPos(position, 1),
});

/** The number of a line after an edit, or undefined if it is gone. */
function follow(line: Line, { changes, newDoc }: Transaction): number | undefined {
  const text = line.text.trim();
  const start = line.from + line.text.indexOf(text);
  let deleted = false;
  changes.iterChangedRanges((from, to) => {
    deleted ||= from <= start && to >= line.to && (from < line.from || to > line.to);
  });
  if (!deleted) return newDoc.lineAt(changes.mapPos(start, text ? 1 : -1)).number;

  // Moving a line, or pasting over it, deletes it and inserts it again.
  const copies: number[] = [];
  changes.iterChanges((_from, _to, insertedAt, _end, inserted) => {
    let number = newDoc.lineAt(insertedAt).number;
    for (const candidate of inserted.iterLines()) {
      if (text && candidate.trim() === text) copies.push(number);
      number++;
    }
  });
  return copies.length === 1 ? copies[0] : undefined;
}

export const breakpointLines = StateField.define<readonly number[]>({
  create: () => [],
  update(before, transaction) {
    const { startState, newDoc, docChanged, effects } = transaction;
    let lines = docChanged
      ? before.flatMap((number) => follow(startState.doc.line(number), transaction) ?? [])
      : before;
    for (const effect of effects) {
      if (effect.is(setBreakpoints)) lines = effect.value;
      else if (effect.is(restoreBreakpoint)) lines = [...lines, newDoc.lineAt(effect.value).number];
    }
    if (lines === before) return before;
    const tidy = [...new Set(lines)].filter((number) => number >= 1 && number <= newDoc.lines);
    return tidy.sort((a, b) => a - b).join() === before.join() ? before : tidy;
  },
});

function lostBreakpoints(transaction: Transaction): StateEffect<number>[] {
  if (!transaction.docChanged) return [];
  const { startState } = transaction;
  return startState
    .field(breakpointLines)
    .map((number) => startState.doc.line(number))
    .filter((line) => follow(line, transaction) === undefined)
    .map((line) => restoreBreakpoint.of(line.from));
}

function toggleBreakpoint(view: EditorView, position: number): boolean {
  const lines = view.state.field(breakpointLines);
  const { number } = view.state.doc.lineAt(position);
  const others = lines.filter((line) => line !== number);
  view.dispatch({
    effects: setBreakpoints.of(lines.includes(number) ? others : [...lines, number]),
  });
  return true;
}

export function breakpoints(): Extension {
  return [
    breakpointLines,
    invertedEffects.of(lostBreakpoints),
    gutterLineClass.compute(['doc', breakpointLines], (state) =>
      markLines(
        state.doc,
        state.field(breakpointLines).map((line) => [line, new ClassMarker('has-breakpoint')]),
      ),
    ),
  ];
}

/** F9, or a click in the margin. */
export function breakpointToggles(): Extension {
  return [
    keymap.of([
      { key: 'F9', run: (view) => toggleBreakpoint(view, view.state.selection.main.head) },
    ]),
    lineNumbers({
      domEventHandlers: {
        mousedown: (view, line, event) =>
          (event as MouseEvent).button === 0 && toggleBreakpoint(view, line.from),
      },
    }),
    EditorView.editorAttributes.of({ class: 'takes-breakpoints' }),
  ];
}
