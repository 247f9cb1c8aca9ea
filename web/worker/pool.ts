/**
 * Runs independent tasks on every core. Results come back in the order of their tasks, so they do
 * not depend on the number of cores as long as each depends on its own task alone.
 */
import { type Spawned, WorkerClient } from './client.ts';
import type { TaskCalls } from './pool-worker.ts';

export interface PoolOptions<Result> {
  /** One a core, unless given. There are never more than tasks. */
  workers?: number;
  /** Ends the workers at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Of all the work, from 0 to 1. */
  onProgress?(fraction: number): void;
  /** As each task ends, in any order. */
  onResult?(result: Result, index: number): void;
}

/** A busy worker cannot answer pings, so it is given long to report progress instead. */
const PING_MILLISECONDS = 60_000;

export function coreCount(): number {
  const inNode = globalThis.process?.getBuiltinModule('node:os').availableParallelism();
  return inNode ?? (navigator.hardwareConcurrency || 1);
}

/**
 * `spawn` starts a worker that calls `serveTasks`. The first task that throws, or a worker that
 * dies, ends the whole run with that error. No worker outlives the run.
 */
export async function runInPool<Task, Result>(
  spawn: () => Spawned,
  tasks: readonly Task[],
  { workers = coreCount(), signal, onProgress, onResult }: PoolOptions<Result> = {},
): Promise<Result[]> {
  signal?.throwIfAborted();
  const results = new Array<Result>(tasks.length);
  const lanes = Array.from({ length: Math.min(Math.max(workers, 1), tasks.length) }, openLane);
  let started = 0;
  let finished = 0;

  function openLane() {
    const client = new WorkerClient<TaskCalls<Task, Result>, never, number>({
      spawn,
      onUpdate(fraction) {
        lane.fraction = fraction;
        report();
      },
      // Every failure also rejects the call that is waiting.
      onError() {},
      pingMilliseconds: PING_MILLISECONDS,
    });
    const lane = { client, fraction: 0 };
    return lane;
  }

  function report(): void {
    onProgress?.(lanes.reduce((sum, { fraction }) => sum + fraction, finished) / tasks.length);
  }

  async function work(lane: (typeof lanes)[number]): Promise<void> {
    while (started < tasks.length) {
      const index = started++;
      const result = await lane.client.call('run', tasks[index] as Task);
      results[index] = result;
      lane.fraction = 0;
      finished++;
      onResult?.(result, index);
      report();
    }
  }

  function close(): void {
    for (const { client } of lanes) client.dispose();
  }

  signal?.addEventListener('abort', close);
  try {
    await Promise.all(lanes.map(work));
    return results;
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', close);
    close();
  }
}
