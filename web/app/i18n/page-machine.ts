import { DIALECTS, type Dialect, frontEndFor } from '../../bridge/machines/front-ends.ts';
import { DEFAULT_MACHINE, loadTextlessMachine } from '../../bridge/machines/index.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { Machine } from '../../bridge/program/machine.ts';
import type { MachineTexts } from '../../bridge/program/machine-texts.ts';
import { loadOnce } from '../../bridge/wasm/load-once.ts';
import { loadTexts } from './texts.ts';

const machines = new Map<string, Promise<Machine>>();

/** As `loadMachine`, but its texts are fetched in the page's language alone. */
export function loadPageMachine(id: string = DEFAULT_MACHINE): Promise<Machine> {
  return loadOnce(machines, id, async () => {
    const [{ core }, texts] = await Promise.all([
      loadTextlessMachine(id),
      loadTexts<MachineTexts>(`machines/${id}`),
    ]);
    return new Machine(id, core, texts);
  });
}

/** As `loadFrontEnd`, with texts in the page's language alone. */
export async function loadPageFrontEnd(dialect: Dialect): Promise<FrontEnd> {
  const machine = await loadPageMachine(dialect.machine);
  return frontEndFor(machine, dialect, () => loadTexts('machines/synthetica/c'));
}

/** One for each language of a machine. */
export function loadPageFrontEnds(id: string = DEFAULT_MACHINE): Promise<FrontEnd[]> {
  return Promise.all(DIALECTS.filter(({ machine }) => machine === id).map(loadPageFrontEnd));
}
