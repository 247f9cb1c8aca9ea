/** Programs compete in one seed's world, and those left at the end are counted. */

import type { Machine } from '../../bridge/program/machine.ts';
import { OutOfMemoryError } from '../../bridge/wasm/core.ts';
import { columnOf } from '../../bridge/world/body-records.ts';
import type { Scenario, ScenarioProgram } from '../../bridge/world/scenario.ts';
import { ScenarioRun } from '../../bridge/world/scenario-run.ts';
import type { Laws } from '../../bridge/world/world-types.ts';

export interface Entrant {
  /** What the world and the standings call it. Changing it changes no result. */
  name: string;
  /** Who sent it, as far as is known. This and the program are as they were handed in. */
  origin: string;
  program: Omit<ScenarioProgram, 'copies'>;
}

export interface MatchRules {
  ticks: number;
  /** Founders of each entrant. */
  copies: number;
  laws: Laws;
}

/** One seed's world. It is plain data, fit for a worker. */
export interface Match {
  scenario: Scenario;
  ticks: number;
  /** For each founder of the scenario, its place in the list of entrants. */
  order: number[];
}

const TICKS_BETWEEN_REPORTS = 250;

export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** MurmurHash3's finaliser, which gives distinct inputs distinct and unrelated outputs. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/**
 * The order of release decides where each founder lands and who feeds first. So it is drawn by lot
 * for each seed, from an order that depends on the entries alone and not on the list.
 */
function releaseOrder(entrants: Entrant[], seed: number): number[] {
  return entrants
    .map(({ program, origin }, entrant) => ({
      entrant,
      key: [program.source, program.name, origin],
    }))
    .sort((a, b) => compareText(a.key.join('\0'), b.key.join('\0')))
    .map(({ entrant }, place) => ({ entrant, lot: scramble(scramble(seed) + place) }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ entrant }) => entrant);
}

export function matchOf(entrants: Entrant[], rules: MatchRules, seed: number): Match {
  const { ticks, copies, laws } = rules;
  const order = releaseOrder(entrants, seed);
  const programs = order.map((entrant) => {
    const { name, program } = entrants[entrant] as Entrant;
    const { source, language, compiled } = program;
    return { name, source, copies, ...(compiled && { language, compiled }) };
  });
  const start = { machine: 'synthetica', name: '', events: [], tick: 0 };
  return { scenario: { ...start, seed, laws, programs }, ticks, order };
}

/** Seeds are numbered from 1. */
export function seedsUpTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}

/**
 * How many bodies run each entrant's code at the end. Those are its descendants, unless contact has
 * let one program write itself into another's. Throws a WorldError.
 */
export function runMatch(
  machine: Machine,
  { scenario, ticks, order }: Match,
  report?: (fraction: number) => void,
): number[] {
  const run = ScenarioRun.start(machine, scenario);
  const { world } = run;
  try {
    while (world.tick < ticks && world.population > 0) {
      const stop = run.run(Math.min(TICKS_BETWEEN_REPORTS, ticks - world.tick));
      if (stop === 'noMemory') throw new OutOfMemoryError();
      report?.(world.tick / ticks);
    }
    const codes = columnOf(world.bodies(), 'code');
    const runningCodeOf = (founder: number): number =>
      codes.filter((code) => code === founder).length;
    return order.map((_, entrant) => runningCodeOf(order.indexOf(entrant)));
  } finally {
    world.dispose();
  }
}
