import type { EditorState, Extension } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  type EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
} from '@codemirror/view';
import type { JSX } from 'preact';
import type { Assembly, Definition, Token } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { useMessages } from '../i18n/language.ts';
import { definitionAt, freshAssembly, tokenAt } from './analysis.ts';
import { card } from './card.ts';
import { EntryCard, Facts } from './entry-card.tsx';
import { messages } from './messages.ts';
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

function closeTooltips(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
}

/** Explains the word under the pointer, or under the cursor on F1. */
export function hover(machine: Machine): Extension {
  const tooltip = hoverTooltip(
    ({ state }, position) => {
      const assembly = freshAssembly(state);
      const token = assembly && tokenAt(assembly, position);
      const content = token && explain(machine, state, assembly, token);
      if (!content) return null;
      return { pos: token.from, end: token.to, above: true, create: () => card(content) };
    },
    { hideOnChange: true },
  );
  function explainAtCursor(view: EditorView): boolean {
    activateHover(view, view.state.selection.main.head, 1, {
      tooltip,
      until: ({ docChanged, selection }) => docChanged || selection !== undefined,
    });
    return true;
  }
  return [
    tooltip,
    keymap.of([
      { key: 'F1', run: explainAtCursor },
      { key: 'Escape', run: closeTooltips },
    ]),
  ];
}
