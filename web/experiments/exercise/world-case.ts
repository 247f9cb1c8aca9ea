/** Runs a program in a world, alone or against a rival. */

import { imageOfChild } from '../../bridge/debug/birth.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { ScenarioRun } from '../../bridge/world/scenario-run.ts';
import { firstBirth } from './generation.ts';
import type { WorldCase } from './schema.ts';
import type { Attempt, Miss } from './verdict.ts';

const TICKS_IN_A_SLICE = 500;

/** A match is between children, since only what is inherited should win it. */
function contestant(machine: Machine, source: string): string {
  const { ok, image } = machine.assemble(source);
  const child = ok && firstBirth(machine, image).child;
  return child ? machine.disassemble(imageOfChild(child)) : source;
}

/** The attempt is the first founder. Whoever shows the scenario gives it and its founders names. */
export function scenarioOf(
  machine: Machine,
  { source, rivals }: Attempt,
  { seed, ticks, laws = {}, copies = 1, rival }: WorldCase,
): Scenario {
  const sources = rival
    ? [source, rivals[rival] ?? ''].map((each) => contestant(machine, each))
    : [source];
  const programs = sources.map((each) => ({ name: '', source: each, copies }));
  return { machine: machine.id, name: '', seed, laws, programs, events: [], tick: ticks };
}

export function runWorldCase(
  machine: Machine,
  scenario: Scenario,
  { atLeast }: WorldCase,
  report: (fraction: number) => void,
): { share: number; miss?: Miss } {
  const run = ScenarioRun.start(machine, scenario);
  const { world } = run;
  try {
    while (world.tick < scenario.tick && world.population > 0) {
      run.run(Math.min(TICKS_IN_A_SLICE, scenario.tick - world.tick));
      report(world.tick / scenario.tick);
    }
    const population = world.summary().founders[0]?.population ?? 0;
    const measured = {
      population,
      share: Math.floor((100 * population) / (world.population || 1)),
    };
    const kind = (['population', 'share'] as const).find(
      (name) => measured[name] < (atLeast[name] ?? 0),
    );
    const miss = kind && { kind, expected: atLeast[kind] ?? 0, actual: measured[kind] };
    return { share: measured.share, miss };
  } finally {
    world.dispose();
  }
}
