/** What the operands and options of `world` ask to be run. */

import { compileProgram } from '../../bridge/machines/compile-scenario.ts';
import { loadMachine } from '../../bridge/machines/index.ts';
import { hasWorld, worldDescription } from '../../bridge/machines/world-descriptions.ts';
import { worldEngine } from '../../bridge/machines/worlds.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { languageField } from '../../bridge/program/program.ts';
import { readScenario, type Scenario, type ScenarioProgram } from '../../bridge/world/scenario.ts';
import { MAX_SEED } from '../../bridge/world/world.ts';
import type { Laws, WorldRules } from '../../bridge/world/world-types.ts';
import { type Call, parseWhole } from '../io/call.ts';
import { InputError, UsageError } from '../io/errors.ts';
import { formatCount } from '../io/terminal.ts';
import { type Program, readProgram } from '../programs/program.ts';
import { isScenario, readScenarioOperand } from '../programs/scenarios.ts';

export const DEFAULT_TICKS = 30_000;

/** Throws if the machine has no world. */
export function rulesOf(machine: Machine): WorldRules {
  const empty = worldEngine(machine.id).create(machine, { laws: {}, seed: 1 });
  empty.dispose();
  return empty.rules;
}

/** For a world that already `exists`, a law that is fixed is refused. */
export function lawsOf(call: Call, { laws }: WorldRules, exists = false): Laws {
  const entries = call.all('law').map((text) => {
    const [, name = '', value] = /^\s*(.*?)\s*=\s*(.*?)\s*$/.exec(text) ?? [];
    if (value === undefined) throw new UsageError(`--law takes name=value, not "${text}"`);
    const law = laws.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
    if (!law) {
      const names = laws.map((each) => each.name).join(', ');
      throw new UsageError(`there is no law "${name}". Choose from: ${names}`);
    }
    if (exists && law.fixed) throw new UsageError(`${law.name} cannot change in a saved world`);
    return [law.name, parseWhole(value, law.name, law.least, law.most)];
  });
  return Object.fromEntries(entries);
}

/** Prints the diagnostics of every FILE before it gives up on any. */
async function readPrograms(call: Call): Promise<Program[]> {
  if (call.operands.filter((operand) => operand === '-').length > 1) {
    throw new UsageError('standard input can be read only once');
  }
  const programs: Program[] = [];
  for (const operand of call.operands) {
    try {
      programs.push(await readProgram(call, operand));
    } catch (error) {
      if (!(error instanceof InputError) || error.message) throw error;
    }
  }
  if (programs.length < call.operands.length) throw new InputError();
  return programs;
}

/** The FILEs as founders, all for one machine: `machine`, if the world already has one. */
export async function readFounders(
  call: Call,
  machine?: Machine,
): Promise<{ machine: Machine; founders: ScenarioProgram[] }> {
  const programs = await readPrograms(call);
  machine ??= programs[0]?.machine;
  if (!machine) throw new UsageError('a FILE, a scenario or --load is needed');
  for (const program of programs) {
    if (!hasWorld(program.machine.id)) {
      throw new InputError(`${program.file}: its machine has no world. Try "synthetica run"`);
    }
    if (program.machine.id === machine.id) continue;
    throw new UsageError(`${program.file} is for another machine than the rest of this world`);
  }
  const { maxBodies, maxFounders } = rulesOf(machine);
  const copies = call.whole('copies', 1, maxBodies) ?? worldDescription(machine.id).copies;
  if (programs.length > maxFounders) {
    throw new UsageError(`a world takes at most ${maxFounders} programs`);
  }
  if (programs.length * copies > maxBodies) {
    throw new UsageError(`a world holds at most ${formatCount(maxBodies)} bodies`);
  }
  const founders = programs.map(({ name, frontEnd, source }) =>
    compileProgram(frontEnd.machine.id, { name, ...languageField(frontEnd), source, copies }),
  );
  return { machine, founders: await Promise.all(founders) };
}

async function givenScenario(call: Call): Promise<Scenario> {
  const operand = call.operands.find(isScenario);
  if (operand === undefined) {
    const { machine, founders } = await readFounders(call);
    return readScenario({ machine: machine.id, programs: founders });
  }
  if (call.operands.length > 1) throw new UsageError('a scenario is run alone, with no other FILE');
  call.forbid(
    ['copies', 'machine', 'language', 'memory', 'isa'],
    'is for programs; a scenario has its own',
  );
  return readScenarioOperand(operand);
}

/** Its tick is where the run ends. Options take the place of a scenario's own values. */
export async function scenarioOf(call: Call): Promise<Scenario> {
  const ticks = call.whole('ticks', 0);
  const seed = call.whole('seed', 0, MAX_SEED);
  const given = await givenScenario(call);
  const rules = rulesOf(await loadMachine(given.machine));
  return {
    ...given,
    seed: seed ?? given.seed,
    laws: { ...given.laws, ...lawsOf(call, rules) },
    tick: ticks ?? (given.tick || DEFAULT_TICKS),
  };
}
