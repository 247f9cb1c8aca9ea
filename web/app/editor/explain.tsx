/** What hovering says of a word of assembly. */
import type { EditorState } from '@codemirror/state';
import type { JSX } from 'preact';
import type { Assembly, Definition, Token } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { useMessages } from '../i18n/language.ts';
import { definitionAt, freshAssembly, tokenAt } from './analysis.ts';
import { messages } from './card-messages.ts';
import { EntryCard, Facts } from './entry-card.tsx';
import type { Explanation } from './hover.ts';
import { type Entry, entriesOf, fold, hex, variantOf } from './vocabulary.ts';

function NameCard({ definition, line }: { definition: Definition; line: number }): JSX.Element {
  const text = useMessages(messages);
  const { name, kind, value, uses } = definition;
  const shown = Number.isInteger(value) && value >= 0 ? `${value} (0x${hex(value)})` : `${value}`;
  return (
    <>
      <code class="entry-signature">
        <b class={`syntax-${kind}`}>{name}</b>
      </code>
      <p>{text.defined(text.kinds[kind], line, uses.length)}</p>
      <Facts facts={[[kind === 'label' ? text.address : text.value, shown]]} />
    </>
  );
}

function entryOf(
  machine: Machine,
  assembly: Assembly,
  token: Token,
  written: string,
): Entry | undefined {
  const isMnemonic = token.kind === 'mnemonic';
  const named = (name: string): Entry | undefined =>
    entriesOf(machine.description).find(
      (entry) => (entry.kind === 'instruction') === isMnemonic && fold(entry.name) === fold(name),
    );
  const entry = named(written);
  if (entry || !isMnemonic) return entry;
  // Another spelling, such as NOP or INC_A.2: the listing has the instruction that it became.
  const span = assembly.sourceMap.find(({ from, to }) => from <= token.from && token.from < to);
  const row = assembly.listing.find(({ address }) => address === span?.address);
  return named(/^\w+/.exec(row?.text ?? written)?.[0] ?? '');
}

function explain(
  machine: Machine,
  state: EditorState,
  assembly: Assembly,
  token: Token,
): JSX.Element | undefined {
  if (token.kind === 'comment' || token.kind === 'number') return undefined;
  const definition = definitionAt(assembly, token.from + 1);
  if (definition) {
    return <NameCard definition={definition} line={state.doc.lineAt(definition.from).number} />;
  }
  const entry = entryOf(machine, assembly, token, state.sliceDoc(token.from, token.to));
  const variant = variantOf(machine.description, assembly);
  return entry && <EntryCard machine={machine} entry={entry} variant={variant} />;
}

export function explainAt(machine: Machine, state: EditorState, position: number): Explanation {
  const assembly = freshAssembly(state);
  const token = assembly && tokenAt(assembly, position);
  const content = token && explain(machine, state, assembly, token);
  return content && { ...token, content };
}
