import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadMachine, scenarioFromJson, World } from '../../web/bridge/index.ts';
import { ROOT, readProjectFile } from './project.ts';

/** Radiation, springs and an event, so that every use of the generator is in the hash. */
export const EVERYWHERE_THE_SAME = {
  machine: 'synthetica',
  name: 'Everywhere the same',
  seed: 2026,
  laws: { radiation: 2000, springs: 3 },
  programs: [{ name: '祖先', source: readProjectFile('examples/ancestor.syn'), copies: 5 }],
  events: [{ tick: 4000, law: 'sunlight', value: 30 }],
  tick: 10_000,
};

/** Viruses, swimmers and random founders, to the tick at which the native build has `hash`. */
export async function frozenEpidemic() {
  const saved = readFileSync(join(ROOT, 'tests/frozen/saved-world-v2.world'));
  const world = World.load(await loadMachine(), saved);
  const scenario = { ...scenarioFromJson(world.note), tick: world.tick + 4000 };
  world.dispose();
  const hashes = JSON.parse(readProjectFile('tests/cases/world-hashes.json'));
  return { scenario, hash: hashes.continuedWithContact };
}
