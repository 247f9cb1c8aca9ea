/**
 * The worlds of this browser, in IndexedDB. The tab's own is in sessionStorage too: that is written
 * at once, even as the page goes, and no other tab can touch it.
 */
import { signal } from '@preact/signals';
import type { Checkpoint } from '../../../worker/world-checkpoint.ts';
import { database } from '../../storage/database.ts';
import { decodeVersioned, encodeVersioned, newId, storedInTab } from '../../storage/stored.ts';
import {
  decodeCheckpoint,
  encodeCheckpoint,
  isChangedByHand,
  KEPT_WORLD,
  type KeptWorld,
} from './format.ts';

export const MOST_KEPT = 20;
const WORLD = 'world:';
const CHECKPOINT = 'checkpoint:';

const ownWorld = storedInTab('world', KEPT_WORLD);
/** For when the world itself is too large for sessionStorage. */
const ownName = storedInTab<string>('tab', { version: 1, parse: String, expendable: true });
const named = ownName.read();
export const THIS_TAB = named.status === 'ok' ? named.value : newId();
ownName.write(THIS_TAB);

/** Newest first. Those that storage refused are here for as long as the page is. */
export const keptWorlds = signal<KeptWorld[]>([]);

function list(worlds: KeptWorld[]): void {
  const all = [...worlds, ...keptWorlds.peek()].sort((a, b) => b.changed - a.changed);
  const distinct = all.filter(({ id }, at) => all.findIndex((other) => other.id === id) === at);
  keptWorlds.value = distinct;
  for (const { id } of distinct.slice(MOST_KEPT)) forgetWorld(id);
}

export function forgetWorld(id: string): void {
  keptWorlds.value = keptWorlds.peek().filter((world) => world.id !== id);
  for (const kind of [WORLD, CHECKPOINT]) database.remove(kind + id);
}

/** Takes in what other tabs and earlier visits have kept. What cannot be read is left alone. */
export async function readShelf(): Promise<KeptWorld[]> {
  const texts = await database.readAll(WORLD);
  const readings = texts.map((text) => decodeVersioned(KEPT_WORLD, String(text)));
  list(readings.flatMap((reading) => (reading.status === 'ok' ? reading.value : [])));
  return keptWorlds.peek();
}

export async function worldOfThisTab(): Promise<KeptWorld | undefined> {
  const own = ownWorld.read();
  return own.status === 'ok' ? own.value : (await readShelf()).find(({ tab }) => tab === THIS_TAB);
}

/** Resolves to whether a reload would find it. One that has not begun is only the tab's own. */
export async function keepWorld(world: KeptWorld): Promise<boolean> {
  const isInTab = ownWorld.write(world) === 'saved';
  if (!isInTab) ownWorld.remove();
  const hasBegun =
    (world.end ?? world.scenario.tick) > 0 || !world.replayable || isChangedByHand(world);
  if (isInTab && !hasBegun) return true;
  list([world]);
  return (await database.write(WORLD + world.id, encodeVersioned(KEPT_WORLD, world))) || isInTab;
}

/** Resolves to whether it was written. */
export function keepCheckpoint(id: string, checkpoint: Checkpoint): Promise<boolean> {
  return database.write(CHECKPOINT + id, encodeCheckpoint(checkpoint));
}

export async function checkpointOf({ id, replayable }: KeptWorld): Promise<Checkpoint | undefined> {
  return decodeCheckpoint(await database.read(CHECKPOINT + id), replayable);
}
