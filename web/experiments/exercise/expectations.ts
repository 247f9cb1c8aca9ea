/** Compares the end of a run with what a case expects. Each function throws a Missed. */

import type { Session } from '../../bridge/debug/session.ts';
import type { Snapshot, UnitView } from '../../bridge/debug/snapshot-types.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { unitNameOf } from '../../bridge/program/unit-name.ts';
import { checkBirthsOf, generationOf } from './generation.ts';
import { Missed } from './missed.ts';
import { addressOf } from './places.ts';
import type { BenchCase } from './schema.ts';
import { checkVariables } from './variables.ts';
import type { Miss, Score, Unit } from './verdict.ts';

type Expect = BenchCase['expect'];

export interface FinishedRun {
  machine: Machine;
  build: Build;
  session: Session;
  start: Snapshot;
  end: Snapshot;
  /** What a compiled program's main gave back. */
  returned?: number;
}

function demand(holds: boolean, miss: Miss): asserts holds {
  if (!holds) throw new Missed(miss);
}

function same(miss: Miss & { expected: unknown; actual: unknown }): void {
  demand(JSON.stringify(miss.expected) === JSON.stringify(miss.actual), miss);
}

/** Its value, and how another number would be held in it. */
export function registerOf({ machine, end }: FinishedRun, name: string) {
  const known = machine.description.registers;
  const index = known.findIndex((register) => register.name.toLowerCase() === name.toLowerCase());
  const bits = known[index]?.bits;
  if (!bits) throw new RangeError(`There is no register "${name}".`);
  const unsigned = (each: number | string): number => Number(BigInt.asUintN(bits, BigInt(each)));
  return { value: unsigned(end.registers[index] ?? 0), unsigned };
}

/** Fewer than `length` bytes where the memory ends. */
export function bytesAt({ machine, build, session }: FinishedRun, place: string, length: number) {
  const start = addressOf(build, place);
  const view = session.snapshot({ start, cells: length }).memories[0];
  const from = (start - (view?.start ?? 0)) * machine.description.cellBytes;
  return view?.bytes.slice(from, from + length) ?? [];
}

export function busRegisters({ end }: FinishedRun): Map<string, number> {
  return new Map(
    end.body?.units.flatMap(({ kind, index, registers }) =>
      registers.map(({ name, value }) => [`${kind}[${index}].${name}`, value] as const),
    ),
  );
}

const plainUnit = ({ kind, parameters }: Unit): Unit => ({ kind, parameters });

export function unitsBuilt({ start, end }: FinishedRun): Unit[] {
  const isNew = ({ id }: UnitView): boolean => !start.body?.units.some((old) => old.id === id);
  return end.body?.units.filter(isNew).map(plainUnit) ?? [];
}

function checkRegisters(run: FinishedRun, { registers = {} }: Expect): void {
  for (const [name, expected] of Object.entries(registers)) {
    const { value, unsigned } = registerOf(run, name);
    same({ kind: 'register', name, expected: unsigned(expected), actual: value });
  }
}

function checkMemory(run: FinishedRun, { memory = {} }: Expect): void {
  for (const [place, bytes] of Object.entries(memory)) {
    const start = addressOf(run.build, place);
    const found = bytesAt(run, place, bytes.length);
    bytes.forEach((expected, offset) => {
      const actual = found[offset];
      const address = start + Math.floor(offset / run.machine.description.cellBytes);
      same({ kind: 'memory', place: address === start ? place : '', address, expected, actual });
    });
  }
}

function checkBody(run: FinishedRun, { bus = {}, built }: Expect): void {
  for (const [name, expected] of Object.entries(bus)) {
    const shown = (value?: number) =>
      (name.endsWith('.KIND') && unitNameOf(run.machine.description, value)) || value;
    same({
      kind: 'bus',
      name,
      expected: shown(expected),
      actual: shown(busRegisters(run).get(name)),
    });
  }
  if (built) same({ kind: 'built', expected: built.map(plainUnit), actual: unitsBuilt(run) });
}

function checkChild({ machine, build, end }: FinishedRun, { copied, child }: Expect): void {
  if (!copied && !child) return;
  const [own, theirs] = end.memories;
  if (!own || !theirs) throw new Missed({ kind: 'noChild' });
  const lock = machine.description.words.find(({ unit }) => unit === 'COMPUTER')?.name ?? '';
  const expectAt = (address: number, expected: number | undefined): void => {
    const place = address === theirs.size - 1 ? lock : '';
    same({ kind: 'child', place, address, expected, actual: theirs.bytes[address] });
  };
  if (copied) {
    const last = addressOf(build, copied.to);
    for (let at = addressOf(build, copied.from); at < last; at++) expectAt(at, own.bytes[at]);
  }
  for (const [place, bytes] of Object.entries(child ?? {})) {
    for (const [offset, byte] of bytes.entries()) {
      expectAt(addressOf(build, place) + offset, byte);
    }
  }
}

function checkOffspring({ end }: FinishedRun, { births, offspring = {}, exact }: Expect): void {
  const { births: actual = 0, shelf = [] } = end.body ?? {};
  if (births !== undefined) same({ kind: 'births', expected: births, actual });
  if (!exact && Object.keys(offspring).length === 0) return;
  demand(actual > 0, { kind: 'births', expected: 1, actual });
  for (const { settings, genome } of shelf) {
    for (const [name, expected] of Object.entries(offspring)) {
      same({ kind: 'offspring', name, expected, actual: settings[name] });
    }
    if (!exact) continue;
    // The bench's own `exact` compares with the image, which lacks what the case has put in.
    const own = end.memories[0]?.bytes ?? [];
    same({ kind: 'offspring', name: 'memory', expected: own.length, actual: genome.length });
    own.forEach((expected, address) => {
      same({ kind: 'exact', place: '', address, expected, actual: genome[address] });
    });
  }
}

function checkCosts(run: FinishedRun, { spentAtMost, fertile, scoreAtMost }: Expect): Score {
  const { machine, build, end } = run;
  if (spentAtMost !== undefined) {
    const actual = (end.energy?.spent ?? 0) / 100;
    demand(actual <= spentAtMost, { kind: 'spent', expected: spentAtMost, actual });
  }
  if (!fertile && !scoreAtMost) return {};
  const child = end.body?.shelf[0];
  if (!child) throw new Missed({ kind: 'births', expected: 1, actual: 0 });
  const score = { bytes: build.used, ...generationOf(machine, child) };
  for (const name of ['bytes', 'ticks', 'energy'] as const) {
    const expected = scoreAtMost?.[name] ?? Infinity;
    demand(score[name] <= expected, { kind: 'score', name, expected, actual: score[name] });
  }
  return score;
}

/** A changed directive is no flipped bit, so it counts for nothing. */
export function checkFlips(image: Image, original: Image, expected: number): void {
  const length = Math.max(image.bytes.length, original.bytes.length);
  let actual = 0;
  for (let at = 0; at < length; at++) {
    const flipped = (image.bytes[at] ?? 0) ^ (original.bytes[at] ?? 0);
    actual += flipped.toString(2).replaceAll('0', '').length;
  }
  same({ kind: 'flippedBits', expected, actual });
}

export function checkSmaller({ used }: Build, starter: Build): void {
  demand(used < starter.used, { kind: 'notSmaller', starter: starter.used, actual: used });
}

/** Gives the replicator's score, if the case had it measured. */
export function checkEnd(run: FinishedRun, expect: Expect): Score {
  checkRegisters(run, expect);
  checkMemory(run, expect);
  checkVariables(run.build, run.session, expect.variables ?? {});
  if (expect.returns !== undefined) {
    same({ kind: 'returns', expected: expect.returns, actual: run.returned });
  }
  if (expect.output !== undefined) {
    same({ kind: 'output', expected: expect.output, actual: run.end.output ?? '' });
  }
  checkBody(run, expect);
  checkChild(run, expect);
  checkOffspring(run, expect);
  if (expect.birthsOfEachChild) {
    for (const child of run.end.body?.shelf ?? []) {
      checkBirthsOf(run.machine, child, expect.birthsOfEachChild);
    }
  }
  return checkCosts(run, expect);
}
