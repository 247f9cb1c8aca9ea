/** The machines that there are. Each is fetched only when it is first asked for. */

import { type Catalog, catalog } from '../../i18n/language.ts';
import { Machine } from '../program/machine.ts';
import type { MachineTexts } from '../program/machine-texts.ts';
import { loadCore } from '../wasm/core.ts';
import { loadOnce } from '../wasm/load-once.ts';

export interface MachineEntry {
  id: string;
  name: string;
  /** One line, for someone who is choosing a machine. */
  summary: Catalog<string>;
  /** Of its source files, with the dot. */
  extension: string;
}

export const MACHINES = [
  {
    id: 'synthetica',
    name: 'Synthetica',
    summary: catalog(
      'Programs that build living copies of themselves',
      '自分の生きたコピーを作るプログラムのためのマシン',
    ),
    extension: '.syn',
  },
  {
    id: 'sandm',
    name: 'SANDM',
    summary: catalog(
      'One accumulator, typed instructions and a console',
      'アキュムレータ 1 つと型付きの命令、コンソールを持つマシン',
    ),
    extension: '.snm',
  },
  {
    id: 'minivm',
    name: 'MiniVM',
    summary: catalog(
      'One-byte opcodes, a stack and many ways to call',
      '1 バイトのオペコードとスタック、多彩な呼び出し規約を持つマシン',
    ),
    extension: '.mvm',
  },
  {
    id: 'genevol',
    name: 'Genevol',
    summary: catalog(
      'Tribes on a grid, where breeding is one command',
      '増殖がコマンド 1 つでできる、格子の上の部族のゲーム',
    ),
    extension: '.gen',
  },
] as const satisfies readonly MachineEntry[];

export type MachineId = (typeof MACHINES)[number]['id'];

export const DEFAULT_MACHINE: MachineId = 'synthetica';

export function isMachineId(id: unknown): id is MachineId {
  return MACHINES.some((entry) => entry.id === id);
}

/** The machine whose source files are named so, in any case. */
export function machineOfFile(fileName: string): MachineId | undefined {
  return MACHINES.find(({ extension }) => fileName.toLowerCase().endsWith(extension))?.id;
}

// Spelled out, since a bundler finds the files by reading these lines.
const MODULES: Record<MachineId, () => URL> = {
  synthetica: () => new URL('../../../build/wasm/synthetica.wasm', import.meta.url),
  sandm: () => new URL('../../../build/wasm/sandm.wasm', import.meta.url),
  minivm: () => new URL('../../../build/wasm/minivm.wasm', import.meta.url),
  genevol: () => new URL('../../../build/wasm/genevol.wasm', import.meta.url),
};

const TEXTS: Record<MachineId, () => Promise<{ default: Catalog<MachineTexts> }>> = {
  synthetica: () => import('./synthetica/texts.ts'),
  sandm: () => import('./sandm/texts.ts'),
  minivm: () => import('./minivm/texts.ts'),
  genevol: () => import('./genevol/texts.ts'),
};

function checkedId(id: string): MachineId {
  if (!Object.hasOwn(MODULES, id)) throw new Error(`There is no machine called "${id}".`);
  return id as MachineId;
}

/** A machine without texts, and with a wasm instance of its own. */
export async function newMachine(id: string = DEFAULT_MACHINE): Promise<Machine> {
  return new Machine(id, await loadCore(MODULES[checkedId(id)]()));
}

const withoutTexts = new Map<string, Promise<Machine>>();
const withTexts = new Map<string, Promise<Machine>>();

/** For workers, which report codes and never sentences. One instance a thread. */
export function loadTextlessMachine(id: string = DEFAULT_MACHINE): Promise<Machine> {
  return loadOnce(withoutTexts, id, () => newMachine(id));
}

/**
 * With its texts in every language. One instance a thread. A load that failed is tried again by the
 * next call. The page, which needs one language, has `loadPageMachine`.
 */
export function loadMachine(id: string = DEFAULT_MACHINE): Promise<Machine> {
  return loadOnce(withTexts, id, async () => {
    const [texts, { core }] = await Promise.all([TEXTS[checkedId(id)](), loadTextlessMachine(id)]);
    return new Machine(id, core, texts.default);
  });
}
