/** Tries every single-bit flip of a program on the bench, over the pool. */
import type { Image } from '../bridge/program/assembly-types.ts';
import {
  type Family,
  flipBit,
  isFertile,
  ORIGINAL_PATIENCE,
  patienceFor,
} from '../experiments/mutation.ts';
import type { Spawned } from './client.ts';
import { runInPool } from './pool.ts';

export interface FamiliesTask {
  machine: string;
  images: Image[];
  patience: number;
}

export interface MutationMap {
  original: Family;
  /** By address, then by bit. A byte not yet tried has none, nor has a program that is sterile. */
  mutants: (Family[] | undefined)[];
}

interface MapOptions {
  signal?: AbortSignal;
  workers?: number;
  spawn?(): Spawned;
  /** The same object each time, with more in it. */
  onGrowth?(map: MutationMap): void;
}

function spawnMutationWorker(): Spawned {
  return new Worker(new URL('./mutation.worker.ts', import.meta.url), { type: 'module' });
}

export async function mapMutations(
  machine: string,
  image: Image,
  { spawn = spawnMutationWorker, onGrowth, ...pool }: MapOptions = {},
): Promise<MutationMap> {
  const unchanged = { machine, images: [image], patience: ORIGINAL_PATIENCE };
  const families = await runInPool<FamiliesTask, Family[]>(spawn, [unchanged], pool);
  const map: MutationMap = { original: families.flat()[0] as Family, mutants: [] };
  if (!isFertile(map.original)) return map;

  const tasks = Array.from(image.bytes, (_, address) => ({
    machine,
    images: Array.from({ length: 8 }, (_, bit) => flipBit(image, address * 8 + bit)),
    patience: patienceFor(map.original),
  }));
  await runInPool<FamiliesTask, Family[]>(spawn, tasks, {
    ...pool,
    onResult(mutants, address) {
      map.mutants[address] = mutants;
      onGrowth?.(map);
    },
  });
  return map;
}
