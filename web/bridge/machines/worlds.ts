/** The machines that have a world, and how to run it. Its words are in world-descriptions.ts. */
import type { WorldEngine } from '../world/any-world.ts';
import { Follower } from '../world/follower.ts';
import { World } from '../world/world.ts';

const withoutFiles: WorldEngine<World> = { create: World.create, follow: Follower.of };
const withFiles: WorldEngine<World> = {
  ...withoutFiles,
  files: { save: (world) => world.save(), load: World.load },
};

const ENGINES = new Map<string, WorldEngine>([
  ['synthetica', withFiles],
  ['genevol', withoutFiles],
]);

export function worldEngine(machine: string): WorldEngine {
  const engine = ENGINES.get(machine);
  if (!engine) throw new Error(`There is no world for a machine called "${machine}".`);
  return engine;
}
