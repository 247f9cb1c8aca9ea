/** What the front end last said of the document. The other features read it from here. */
import { type ChangeDesc, type EditorState, StateEffect, StateField } from '@codemirror/state';
import type { Assembly, Definition, Range, Token } from '../../bridge/program/assembly-types.ts';

interface Analysis {
  assembly: Assembly;
  /** Edits made since it was assembled. */
  edits?: ChangeDesc;
}

/** Only for an assembly of exactly the current document. */
export const setAssembly = StateEffect.define<Assembly>();

export const analysis = StateField.define<Analysis | null>({
  create: () => null,
  update(value, transaction) {
    for (const effect of transaction.effects) {
      if (effect.is(setAssembly)) return { assembly: effect.value };
    }
    if (!value || !transaction.docChanged) return value;
    const edits = transaction.changes.desc;
    return { assembly: value.assembly, edits: value.edits?.composeDesc(edits) ?? edits };
  },
});

/** The assembly, unless the document has changed since. */
export function freshAssembly(state: EditorState): Assembly | undefined {
  const value = state.field(analysis);
  return value && !value.edits ? value.assembly : undefined;
}

/** The index of the first of some ordered ranges that ends at or after a position. */
export function firstReaching(ranges: readonly Range[], position: number): number {
  let low = 0;
  for (let high = ranges.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((ranges[middle] as Range).to < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function tokenAt({ tokens }: Assembly, position: number): Token | undefined {
  const token = tokens[firstReaching(tokens, position)];
  return token && token.from <= position ? token : undefined;
}

/** The name that is defined or used at a position. */
export function definitionAt({ definitions }: Assembly, position: number): Definition | undefined {
  const covers = ({ from, to }: Range): boolean => from <= position && position <= to;
  return definitions.find((definition) => covers(definition) || definition.uses.some(covers));
}
