/** Lines that stand out: the next to run, a fault, the one pointed at, and those with problems. */
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, gutterLineClass } from '@codemirror/view';
import { ClassMarker, markLines } from './gutter-marks.ts';

export type LineMark = [
  line: number | null | undefined,
  name: 'is-current' | 'is-fault' | 'is-linked' | 'has-error' | 'has-warning',
];

export const setLineMarks = StateEffect.define<LineMark[]>();

const marks = StateField.define<LineMark[]>({
  create: () => [],
  update: (value, { effects }) =>
    effects.findLast((effect) => effect.is(setLineMarks))?.value ?? value,
});

export function lineMarks(): Extension {
  return [
    marks,
    EditorView.decorations.compute(['doc', marks], (state) =>
      markLines(
        state.doc,
        state.field(marks).map(([line, name]) => [line, Decoration.line({ class: name })]),
      ),
    ),
    gutterLineClass.compute(['doc', marks], (state) =>
      markLines(
        state.doc,
        state.field(marks).map(([line, name]) => [line, new ClassMarker(name)]),
      ),
    ),
  ];
}
