/** Cases name places by label, so that they hold however a program is laid out. */

import type { Preload } from '../../bridge/debug/session-types.ts';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { BenchCase } from './schema.ts';
import type { Miss } from './verdict.ts';

/** Ends a case at its first miss. */
export class Missed extends Error {
  readonly miss: Miss;

  constructor(miss: Miss) {
    super(miss.kind);
    this.miss = miss;
  }
}

export function addressOf({ definitions }: Assembly, place: string): number {
  if (/^\d/.test(place) && Number.isInteger(Number(place))) return Number(place);
  const label = definitions.find(({ name }) => name.toLowerCase() === place.toLowerCase());
  if (!label) throw new Missed({ kind: 'noLabel', place });
  return label.value;
}

/** Throws a Missed if the program lacks a label, or the room, that the case needs. */
export function preloadOf(machine: Machine, assembly: Assembly, { given }: BenchCase): Preload {
  const { registers = {}, memory = {}, input } = given ?? {};
  const resolve = (value: number | string): number =>
    typeof value === 'string' ? addressOf(assembly, value) : value;
  return {
    registers: Object.fromEntries(
      Object.entries(registers).map(([name, value]) => [name, resolve(value)]),
    ),
    memory: Object.entries(memory).map(([place, bytes]) => {
      const address = addressOf(assembly, place);
      const end = address + bytes.length / machine.description.cellBytes;
      if (address < 0 || end > assembly.capacity) throw new Missed({ kind: 'noRoom', place });
      return { address, bytes };
    }),
    input,
  };
}
