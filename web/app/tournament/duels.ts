/** Who meets whom in an entry's matches against the ancestor. The standings and Why play the same ones. */
import assembly from '../../../examples/ancestor.syn?raw';
import blocks from '../../../examples/ancestor-blocks.blocks?raw';
import c from '../../../examples/ancestor-c.c?raw';
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import { compareText } from '../../experiments/match/match.ts';
import { inLanguageOf } from '../../experiments/why/summary.ts';
import type { Lineup, ProgramEntry } from './entries.ts';

const entryOf = (written: { source: string; language?: string }): ProgramEntry => ({
  name: '',
  origin: '',
  program: { machine: DEFAULT_MACHINE, name: '', ...written },
});

export const ANCESTOR = entryOf({ source: assembly });
export const ANCESTORS = [
  ANCESTOR,
  entryOf({ language: 'c', source: c }),
  entryOf({ language: 'blocks', source: blocks }),
];

/** The one in its own language, so that only what the student changed parts the two. */
export const ancestorOf = (entry: ProgramEntry): ProgramEntry =>
  inLanguageOf(entry, ANCESTORS) as ProgramEntry;

/** Twins may be released in another order, so one stands for them all, wherever it is listed. */
export function duellistOf({ entrants, keys }: Lineup, entrant: number): ProgramEntry {
  const team = entrants.filter((_, other) => keys[other] === keys[entrant]);
  return team.sort((a, b) => compareText(a.program.source, b.program.source))[0] as ProgramEntry;
}
