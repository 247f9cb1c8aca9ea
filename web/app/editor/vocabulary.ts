/** A machine's instructions and other words, as the editor and the reference look them up. */
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { MachineTexts } from '../../bridge/program/machine-texts.ts';
import type {
  InstructionInfo,
  MachineDescription,
  WordInfo,
} from '../../bridge/program/machine-types.ts';

export type Entry = (InstructionInfo & { kind: 'instruction' }) | WordInfo;

export function entriesOf({ instructions, words }: MachineDescription): Entry[] {
  return [...instructions.map((info) => ({ ...info, kind: 'instruction' as const })), ...words];
}

/** Names ignore case, and a Japanese keyboard types them full-width. */
export function fold(name: string): string {
  return name.normalize('NFKC').toUpperCase();
}

export function summaryOf(entry: Entry, texts: MachineTexts): string {
  return (entry.kind === 'instruction' ? texts.instructions : texts.words)[entry.name] ?? '';
}

/** The index of the instruction set that a program is written for. */
export function variantOf({ variants }: MachineDescription, assembly?: Assembly): number {
  const chosen = variants.findIndex(({ settings }) =>
    Object.entries(settings).every(([name, value]) => assembly?.image.settings[name] === value),
  );
  return Math.max(chosen, 0);
}

export function hex(value: number): string {
  return value.toString(16).toUpperCase().padStart(2, '0');
}

export function opcodeRange([first, last]: [number, number]): string {
  return first === last ? hex(first) : `${hex(first)}–${hex(last)}`;
}
