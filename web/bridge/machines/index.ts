/** The machines that there are. Each is fetched only when it is first asked for. */
import { type Catalog, catalog } from '../../i18n/language.ts';
import { Machine, type MachineModule } from '../program/machine.ts';

export interface MachineEntry {
  id: string;
  name: string;
  /** One line, for someone who is choosing a machine. */
  summary: Catalog<string>;
  /** Of its source files, with the dot. */
  extension: string;
  load(): Promise<{ default: MachineModule }>;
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
    load: () => import('./synthetica/index.ts'),
  },
  {
    id: 'sandm',
    name: 'SANDM',
    summary: catalog(
      'One accumulator, typed instructions and a console',
      'アキュムレータ 1 つと型付きの命令、コンソールを持つマシン',
    ),
    extension: '.snm',
    load: () => import('./sandm/index.ts'),
  },
  {
    id: 'minivm',
    name: 'MiniVM',
    summary: catalog(
      'One-byte opcodes, a stack and many ways to call',
      '1 バイトのオペコードとスタック、多彩な呼び出し規約を持つマシン',
    ),
    extension: '.mvm',
    load: () => import('./minivm/index.ts'),
  },
  {
    id: 'genevol',
    name: 'Genevol',
    summary: catalog(
      'Tribes on a grid, where breeding is one command',
      '増殖がコマンド 1 つでできる、格子の上の部族のゲーム',
    ),
    extension: '.gen',
    load: () => import('./genevol/index.ts'),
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

const loaded = new Map<string, Promise<Machine>>();

/** One instance a thread. A load that failed is tried again by the next call. */
export async function loadMachine(id: string = DEFAULT_MACHINE): Promise<Machine> {
  const entry: MachineEntry | undefined = MACHINES.find((candidate) => candidate.id === id);
  if (!entry) throw new Error(`There is no machine called "${id}".`);
  const machine = loaded.get(id) ?? entry.load().then((module) => Machine.load(id, module.default));
  loaded.set(id, machine);
  try {
    return await machine;
  } catch (error) {
    loaded.delete(id);
    throw error;
  }
}
