/** Runs a program in a world, alone or against a rival. */

import { imageOfChild } from '../../bridge/debug/birth.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { isAssembly } from '../../bridge/program/program.ts';
import { compiledOf } from '../../bridge/world/compiled.ts';
import type { Scenario, ScenarioProgram } from '../../bridge/world/scenario.ts';
import { ScenarioRun } from '../../bridge/world/scenario-run.ts';
import { firstBirth } from './generation.ts';
import type { WorldCase } from './schema.ts';
import type { Attempt, Miss } from './verdict.ts';

const TICKS_IN_A_SLICE = 500;

type Founder = Omit<ScenarioProgram, 'name' | 'copies'>;

/** A program with an error keeps no bytes, and the world that is to run it names the line. */
function founderOf(frontEnd: FrontEnd, source: string): Founder {
  if (isAssembly(frontEnd)) return { source };
  const { ok, image } = frontEnd.build(source);
  return {
    language: frontEnd.language,
    source,
    ...(ok && { compiled: compiledOf(source, image) }),
  };
}

/** A match is between children, since only what is inherited should win it. */
function contestant(frontEnd: FrontEnd, source: string): Founder {
  const { machine } = frontEnd;
  const { ok, image } = frontEnd.build(source);
  const child = ok && firstBirth(machine, image).child;
  return child ? { source: machine.disassemble(imageOfChild(child)) } : founderOf(frontEnd, source);
}

/** The attempt is the first founder. Whoever shows the scenario gives it and its founders names. */
export function scenarioOf(
  frontEnd: FrontEnd,
  { source, rivals }: Attempt,
  { seed, ticks, laws = {}, copies = 1, rival }: WorldCase,
): Scenario {
  const { machine } = frontEnd;
  const founders = rival
    ? [source, rivals[rival] ?? ''].map((each) => contestant(frontEnd, each))
    : [founderOf(frontEnd, source)];
  const programs = founders.map((founder) => ({ name: '', ...founder, copies }));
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
