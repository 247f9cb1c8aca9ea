/** Cases name places by label, so that they hold however a program is laid out. */

import type { Preload } from '../../bridge/debug/session-types.ts';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { Missed } from './missed.ts';
import type { BenchCase } from './schema.ts';
import { bytesOfVariables } from './variables.ts';

export function addressOf({ definitions }: Assembly, place: string): number {
  if (/^\d/.test(place) && Number.isInteger(Number(place))) return Number(place);
  const label = definitions.find(({ name }) => name.toLowerCase() === place.toLowerCase());
  if (!label) throw new Missed({ kind: 'noLabel', place });
  return label.value;
}

/** Throws a Missed if the program lacks a label, a variable or the room that the case needs. */
export function preloadOf(machine: Machine, build: Build, { given }: BenchCase): Preload {
  const { registers = {}, memory = {}, variables = {}, input } = given ?? {};
  const resolve = (value: number | string): number =>
    typeof value === 'string' ? addressOf(build, value) : value;
  const places = Object.entries(memory).map(([place, bytes]) => {
    const address = addressOf(build, place);
    const end = address + bytes.length / machine.description.cellBytes;
    if (address < 0 || end > build.capacity) throw new Missed({ kind: 'noRoom', place });
    return { address, bytes };
  });
  return {
    registers: Object.fromEntries(
      Object.entries(registers).map(([name, value]) => [name, resolve(value)]),
    ),
    memory: [...places, ...bytesOfVariables(build, variables)],
    input,
  };
}
