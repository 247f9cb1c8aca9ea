import type { JSX } from 'preact';
import type { Machine } from '../../bridge/program/machine.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { messages } from './card-messages.ts';
import { type Entry, hex, opcodeRange, summaryOf } from './vocabulary.ts';
import './syntax.css';
import './entry-card.css';

type Fact = [name: string, value: string | false | undefined];
type Messages = (typeof messages)['en'];

function factsOf(entry: Entry, machine: Machine, text: Messages, variant?: number): Fact[] {
  if (entry.kind !== 'instruction') {
    const isRegister = entry.kind === 'busRegister';
    return [
      [text.unit, entry.unit],
      [
        isRegister ? text.address : text.value,
        entry.value !== undefined && `0x${hex(entry.value)}`,
      ],
      [text.access, isRegister && (entry.writable ? text.readWrite : text.readOnly)],
    ];
  }
  const { variants, registers } = machine.description;
  const least = (amount: string): string => (entry.variable ? text.atLeast(amount) : amount);
  const hasFlags = registers.some(({ bits }) => bits === 1);
  const ranges = variants.flatMap(({ name }, index): Fact[] => {
    const range = entry.opcodes[index];
    if (variant !== undefined && index !== variant) return [];
    const label = variants.length > 1 ? text.opcodesIn(name) : text.opcodes;
    return [[label, range ? opcodeRange(range) : text.none]];
  });
  return [
    [text.effect, entry.effect],
    [text.flags, hasFlags && (entry.flags.join(', ') || text.none)],
    [text.length, least(text.size(entry.length, machine.description.cellBytes))],
    [text.cost, entry.cost !== undefined && least(`${formatNumber(entry.cost / 100, 2)} E`)],
    ...ranges,
  ];
}

export function Facts({ facts }: { facts: Fact[] }): JSX.Element {
  return (
    <dl class="entry-facts">
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Signature({ entry }: { entry: Entry }): JSX.Element {
  const syntax = { instruction: 'mnemonic', directive: 'directive' }[entry.kind as string];
  return (
    <code class="entry-signature">
      <b class={`syntax-${syntax ?? 'builtin'}`}>{entry.name}</b>
      {entry.kind === 'instruction' && entry.operands && ` ${entry.operands}`}
    </code>
  );
}

interface EntryProps {
  machine: Machine;
  entry: Entry;
  /** Shows the opcodes of this instruction set only. */
  variant?: number;
}

export function EntryDetails({ machine, entry, variant }: EntryProps): JSX.Element {
  const texts = useMessages(machine.texts);
  return (
    <>
      <p>{summaryOf(entry, texts)}</p>
      <Facts facts={factsOf(entry, machine, useMessages(messages), variant)} />
    </>
  );
}

export function EntryCard(props: EntryProps): JSX.Element {
  return (
    <>
      <Signature entry={props.entry} />
      <EntryDetails {...props} />
    </>
  );
}
