import type { MachineTexts } from '../../bridge/program/machine-texts.ts';
import { type Entry, fold, summaryOf } from '../editor/vocabulary.ts';

/** Whether every word of the query is somewhere in the text. */
export function mentions(text: string, query: string): boolean {
  const folded = fold(text);
  return fold(query)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

function hasCode(entry: Entry, code: number, variant: number): boolean {
  if (entry.kind !== 'instruction') return entry.value === code;
  const range = entry.opcodes[variant];
  return range ? range[0] <= code && code <= range[1] : false;
}

/** By name, by what it does, or by a byte in hex: an opcode, or a bus register's address. */
export function matches(
  entry: Entry,
  query: string,
  texts: MachineTexts,
  variant: number,
): boolean {
  const [, prefixed, bare] = /^(?:0X([\dA-F]{1,2})|([\dA-F]{2}))$/.exec(fold(query).trim()) ?? [];
  const code = prefixed ?? bare;
  if (code && hasCode(entry, Number.parseInt(code, 16), variant)) return true;
  const details = entry.kind === 'instruction' ? [entry.effect, ...entry.flags] : [entry.unit];
  return mentions([entry.name, summaryOf(entry, texts), ...details].join(' '), query);
}
