import { type Extension, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from '@codemirror/view';
import { analysis, firstReaching } from './analysis.ts';

function visibleTokens(view: EditorView): DecorationSet {
  const value = view.state.field(analysis);
  if (!value) return Decoration.none;
  const { assembly, edits } = value;
  const undone = edits?.invertedDesc;
  const marks = new RangeSetBuilder<Decoration>();
  let next = 0;
  for (const { from, to } of view.visibleRanges) {
    const end = undone?.mapPos(to, 1) ?? to;
    next = Math.max(next, firstReaching(assembly.tokens, undone?.mapPos(from, -1) ?? from));
    for (let token = assembly.tokens[next]; token && token.from < end; ) {
      marks.add(token.from, token.to, Decoration.mark({ class: `syntax-${token.kind}` }));
      token = assembly.tokens[++next];
    }
  }
  return edits ? marks.finish().map(edits) : marks.finish();
}

/** Colours the assembler's tokens, only those in view, so that the size of the source is no matter. */
export function highlighting(): Extension {
  return ViewPlugin.define(
    (view) => ({
      marks: visibleTokens(view),
      update({ state, startState, viewportChanged }) {
        if (viewportChanged || state.field(analysis) !== startState.field(analysis)) {
          this.marks = visibleTokens(view);
        }
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}
