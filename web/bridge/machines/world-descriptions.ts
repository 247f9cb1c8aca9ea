/** How each world is shown. Apart from worlds.ts, so that no worker carries these words. */
import type { WorldDescription } from '../world/any-world.ts';
import genevol from './genevol/world-description.ts';
import synthetica from './synthetica/world-description.ts';

const DESCRIPTIONS = new Map(Object.entries({ synthetica, genevol }));

export function hasWorld(machine: string): boolean {
  return DESCRIPTIONS.has(machine);
}

export function worldDescription(machine: string): WorldDescription {
  const description = DESCRIPTIONS.get(machine);
  if (!description) throw new Error(`There is no world for a machine called "${machine}".`);
  return description;
}
