/** The machines that have a world. Each is fetched only when it is first asked for. */
import type { WorldEngine } from '../world/any-world.ts';

const WORLDS = new Map<string, () => Promise<{ default: WorldEngine }>>([
  ['synthetica', () => import('./synthetica/world.ts')],
  ['genevol', () => import('./genevol/world.ts')],
]);

export function hasWorld(machine: string): boolean {
  return WORLDS.has(machine);
}

export async function loadWorldEngine(machine: string): Promise<WorldEngine> {
  const load = WORLDS.get(machine);
  if (!load) throw new Error(`There is no world for a machine called "${machine}".`);
  return (await load()).default;
}
