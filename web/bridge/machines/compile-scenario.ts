/** Gives each compiled program of a scenario the bytes that it will be replayed from. */
import { isAssembly } from '../program/program.ts';
import { compiledOf, keptImage } from '../world/compiled.ts';
import { programsOf, type Scenario, type ScenarioProgram } from '../world/scenario.ts';
import { soundImage } from '../world/scenario-run.ts';
import { WorldError } from '../world/world-error.ts';
import { findDialect, frontEndFor } from './front-ends.ts';
import { loadTextlessMachine } from './index.ts';

/** Assembly, and a program whose bytes are still its source's, come back as they are. */
export async function compileProgram(
  machine: string,
  program: ScenarioProgram,
): Promise<ScenarioProgram> {
  if (isAssembly(program) || keptImage(program)) return program;
  if (!findDialect({ ...program, machine })) {
    throw new WorldError('unknownLanguage', program.name, program.language ?? '');
  }
  const frontEnd = await frontEndFor(await loadTextlessMachine(machine), program);
  const image = soundImage(program, frontEnd.build(program.source));
  return { ...program, compiled: compiledOf(program.source, image) };
}

/**
 * `recompiled` names the programs whose source was edited after their bytes were kept: the world
 * may no longer be the one that was saved. Throws a WorldError.
 */
export async function compileScenario(
  given: Scenario,
): Promise<{ scenario: Scenario; recompiled: string[] }> {
  const compile = (program: ScenarioProgram) => compileProgram(given.machine, program);
  const [programs, events] = await Promise.all([
    Promise.all(given.programs.map(compile)),
    Promise.all(
      given.events.map(async (event) =>
        'add' in event ? { ...event, add: await compile(event.add) } : event,
      ),
    ),
  ]);
  const edited = programsOf(given).filter((program) => program.compiled && !keptImage(program));
  return { scenario: { ...given, programs, events }, recompiled: edited.map(({ name }) => name) };
}
