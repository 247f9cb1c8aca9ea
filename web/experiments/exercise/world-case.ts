/** Runs a program in a world, alone, against a rival or in an epidemic. */

import { imageOfChild } from '../../bridge/debug/birth.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { isAssembly } from '../../bridge/program/program.ts';
import { compiledOf } from '../../bridge/world/compiled.ts';
import { programsOf, type Scenario, type ScenarioProgram } from '../../bridge/world/scenario.ts';
import { ScenarioRun } from '../../bridge/world/scenario-run.ts';
import { Census, type Counts } from './census.ts';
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

/** What a scenario's founders are named, until whoever shows it puts that into words. */
export type Role = 'yourProgram' | 'rival' | 'hosts' | 'virus';

export function scenarioOf(
  frontEnd: FrontEnd,
  { source, rivals }: Attempt,
  { seed, ticks, laws = {}, copies = 1, rival, epidemic }: WorldCase,
): Scenario {
  const cast = (name: Role, file?: string, count = copies): ScenarioProgram => ({
    name,
    ...(rival && name !== 'virus' ? contestant : founderOf)(
      frontEnd,
      file ? (rivals[file] ?? '') : source,
    ),
    copies: count,
  });
  const programs = epidemic?.hosts
    ? [cast('hosts', epidemic.hosts)]
    : [cast('yourProgram'), ...(rival ? [cast('rival', rival)] : [])];
  const events = (epidemic ? (epidemic.viruses ?? [undefined]) : []).map((file) => ({
    tick: epidemic?.tick ?? 0,
    add: cast(file ? 'virus' : 'yourProgram', file, epidemic?.copies),
  }));
  return { machine: frontEnd.machine.id, name: '', seed, laws, programs, events, tick: ticks };
}

function missOf(counts: Counts, { atLeast, atMost }: WorldCase): Miss | undefined {
  if (atMost && counts.infected > atMost.infected) {
    return { kind: 'infected', expected: atMost.infected, actual: counts.infected };
  }
  const kind = (['passedOn', 'population', 'share', 'steering'] as const).find(
    (name) => counts[name] < (atLeast[name] ?? 0),
  );
  return kind && { kind, expected: atLeast[kind] ?? 0, actual: counts[kind] };
}

export function runWorldCase(
  machine: Machine,
  scenario: Scenario,
  worldCase: WorldCase,
  report: (fraction: number) => void,
): { share: number; miss?: Miss } {
  const run = ScenarioRun.start(machine, scenario);
  const { world } = run;
  const census = new Census(programsOf(scenario).findIndex(({ name }) => name === 'yourProgram'));
  try {
    while (world.tick < scenario.tick && world.population > 0) {
      run.run(Math.min(TICKS_IN_A_SLICE, scenario.tick - world.tick));
      census.look(world);
      report(world.tick / scenario.tick);
    }
    const { counts } = census;
    return { share: counts.share, miss: missOf(counts, worldCase) };
  } finally {
    world.dispose();
  }
}
