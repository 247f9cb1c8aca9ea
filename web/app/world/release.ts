/** Programs into the world: from the editor, or from the dialog that offers several. */
import { worldDescription } from '../../bridge/machines/world-descriptions.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { readScenario, type ScenarioProgram } from '../../bridge/world/scenario.ts';
import { navigate } from '../routing/route.ts';
import { ensureTabsWorld } from './addresses.ts';
import { openScenario } from './opening.ts';
import { colouring, live, placing, releasing, report, setup, tab } from './store.ts';

export function releaseIntoNewWorld(machine: string, programs: ScenarioProgram[]): Promise<void> {
  const name = programs.length === 1 ? programs[0]?.name : '';
  return openScenario(readScenario({ machine, name, programs }));
}

export async function releaseIntoThisWorld(programs: ScenarioProgram[]): Promise<void> {
  for (const add of programs) await live.change({ add });
  // By founder, or the newcomers could not be told from the rest.
  colouring.value = undefined;
  tab.value = 'programs';
}

/** The next click on the map places a copy. */
export async function placeByClick({ name, source }: ScenarioProgram): Promise<void> {
  const programs = setup.peek()?.programs ?? [];
  const known = programs.findIndex((each) => each.name === name && each.source === source);
  await releaseIntoThisWorld(known < 0 ? [{ name, source, copies: 0 }] : []);
  placing.value = known < 0 ? programs.length : known;
}

/** The editor's button. The first program gets a world to itself; later ones ask where to go. */
export default async function release(program: NamedProgram): Promise<void> {
  const { name, machine, source } = program;
  try {
    if (await ensureTabsWorld()) releasing.value = { program };
    else {
      const { copies } = worldDescription(machine);
      await releaseIntoNewWorld(machine, [{ name, source, copies }]);
    }
    navigate('#/world');
  } catch (error) {
    report(error);
  }
}
