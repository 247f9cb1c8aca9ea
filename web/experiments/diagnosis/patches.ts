/** Tries a program with two neighbours swapped, or one instruction changed, on the real checker. */
import type { ListingRow } from '../../bridge/program/assembly-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { runBenchCase } from '../exercise/bench-case.ts';
import { Missed } from '../exercise/missed.ts';
import type { BenchCase } from '../exercise/schema.ts';
import { placed } from './changes.ts';
import { type Finding, opcodeTable, type Recording } from './recording.ts';

interface Patch {
  address: number;
  bytes: number[];
}

/** Times the clock. A patch that takes longer is passed over, which loses only a hint. */
const STEPS_A_TRIAL = 5000;

const OF_THE_LOOP =
  /^(oneAddress|copiedOnce|copiedTooFar|stoppedShort|beganLate|skipped|notOwnBytes|notItself|lockedVictim|slowVirus|spreadsOnce)$/;

/** Whether a program does what is wanted of it. */
export type Judge = (build: Build) => boolean;

function passes(machine: Machine, build: Build, judge: Judge, { address, bytes }: Patch): boolean {
  const image = { ...build.image, bytes: build.image.bytes.slice() };
  const offset = address * machine.description.cellBytes;
  if (offset + bytes.length > image.bytes.length) return false;
  image.bytes.set(bytes, offset);
  return judge({ ...build, image });
}

export function judgeOf(machine: Machine, cases: BenchCase[]): Judge {
  return (build) => {
    const steps = STEPS_A_TRIAL * (build.image.settings.clock ?? 1);
    try {
      for (const each of cases) runBenchCase(machine, build, { steps, ...each });
      return true;
    } catch (error) {
      if (error instanceof Missed) return false;
      throw error;
    }
  };
}

function swapsOf(rows: ListingRow[], hasOffsets: boolean): Patch[] {
  return rows.flatMap((row, at) => {
    const next = rows[at + 1];
    const { address } = row;
    if (next?.address !== address + row.length) return [];
    const bytes = hasOffsets
      ? [placed(next, address), placed(row, address + next.length)]
      : [next.bytes, row.bytes];
    return [{ address, bytes: bytes.flat() }];
  });
}

/** On any machine, the first of two instructions that pass every case once they change places. */
export function swappedPair(
  machine: Machine,
  build: Build,
  cases: BenchCase[],
): number | undefined {
  const judge = judgeOf(machine, cases);
  return swapsOf(build.listing, false).find((patch) => passes(machine, build, judge, patch))
    ?.address;
}

/** Each jump and one-byte instruction, as every other of its sort. */
function exchangesOf({ machine, build }: Recording, rows: ListingRow[]): Patch[] {
  const table = opcodeTable(machine, build);
  const sortOf = (opcode: number): string | undefined => {
    const name = table[opcode]?.name ?? '';
    if (/^(JMP|JN?Z)$/.test(name)) return 'jump';
    return /^(MOV|INC|DEC|CMP)_/.test(name) ? 'plain' : undefined;
  };
  const opcodes = [...new Set(table)].map((info) => table.indexOf(info));
  return rows.flatMap(({ address, bytes: [own = 0] }) =>
    opcodes
      .filter(
        (opcode) => sortOf(own) && sortOf(opcode) === sortOf(own) && table[opcode] !== table[own],
      )
      .map((opcode) => ({ address, bytes: [opcode] })),
  );
}

/** The same cause, moved to the place where one small change mends it, if there is such a place. */
export function sharpened(run: Recording, fault: Finding, judge: Judge): Finding {
  const { machine, build, acts } = run;
  const rows = run
    .at(0)
    .listing.filter(({ address }) => address < build.used && run.isLearners(address));
  const distance = ({ address }: Patch): number => Math.abs(address - fault.act.pc);
  const swaps = build.debug ? [] : swapsOf(rows, true);
  const near = rows.filter(({ address }) => Math.abs(address - fault.act.pc) < 16);
  const exchanges = OF_THE_LOOP.test(fault.code) ? exchangesOf(run, near) : [];
  const mend = [...swaps, ...exchanges]
    .filter(({ address }) => acts.some(({ pc }) => pc === address))
    .sort((one, other) => distance(one) - distance(other))
    .find((patch) => passes(machine, build, judge, patch));
  if (!mend) return fault;
  const there = acts.filter(({ pc }) => pc === mend.address);
  const act = there.findLast(({ index }) => index <= fault.act.index) ?? there[0] ?? fault.act;
  return { ...fault, act, clue: swaps.includes(mend) ? 'swapped' : undefined };
}
