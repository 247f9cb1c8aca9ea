/** Programs into the world: from the editor, or from the dialog that offers several. */
import { compileProgram } from '../../bridge/machines/compile-scenario.ts';
import { worldDescription } from '../../bridge/machines/world-descriptions.ts';
import { languageField, type NamedProgram } from '../../bridge/program/program.ts';
import { readScenario, type ScenarioProgram } from '../../bridge/world/scenario.ts';
import type { Laws } from '../../bridge/world/world-types.ts';
import { navigate } from '../routing/route.ts';
import { ensureTabsWorld } from './addresses.ts';
import { openScenario } from './opening.ts';
import { colouring, live, placing, releasing, report, setup, tab } from './store.ts';

export function founderOf(program: NamedProgram, copies: number): ScenarioProgram {
  return { name: program.name, ...languageField(program), source: program.source, copies };
}

export function releaseIntoNewWorld(
  machine: string,
  programs: ScenarioProgram[],
  laws?: Laws,
): Promise<void> {
  const name = programs.length === 1 ? programs[0]?.name : '';
  return openScenario(readScenario({ machine, name, laws, programs }));
}

export async function releaseIntoThisWorld(programs: ScenarioProgram[]): Promise<void> {
  const machine = setup.peek()?.scenario.machine ?? '';
  const compiled = await Promise.all(programs.map((program) => compileProgram(machine, program)));
  for (const add of compiled) await live.change({ add });
  // By founder, or the newcomers could not be told from the rest.
  colouring.value = undefined;
  tab.value = 'programs';
}

/** The next click on the map places a copy. */
export async function placeByClick(program: ScenarioProgram): Promise<void> {
  const { name, source, random } = program;
  const programs = setup.peek()?.programs ?? [];
  const known = programs.findIndex(
    (each) => each.name === name && each.source === source && each.random === random,
  );
  await releaseIntoThisWorld(known < 0 ? [{ ...program, copies: 0 }] : []);
  placing.value = known < 0 ? programs.length : known;
}

/** The editor's button. The first program gets a world to itself; later ones ask where to go. */
export default async function release(program: NamedProgram): Promise<void> {
  const { machine } = program;
  try {
    if (await ensureTabsWorld()) releasing.value = { program };
    else {
      const { copies } = worldDescription(machine);
      await releaseIntoNewWorld(machine, [founderOf(program, copies)]);
    }
    navigate('#/world');
  } catch (error) {
    report(error);
  }
}
