import { parentPort, workerData } from 'node:worker_threads';
import type { Scenario } from '../../bridge/scenario.ts';
import { serveTasks } from '../../worker/pool-worker.ts';
import type { Port } from '../../worker/protocol.ts';
import { type Goal, type Outcome, outcomeOf, play, startWorld } from './play.ts';

const { scenario, goal } = workerData as { scenario: Scenario; goal?: Goal };

serveTasks<number, Outcome>(parentPort as unknown as Port, async (seed, report) => {
  const run = await startWorld({ ...scenario, seed });
  try {
    return outcomeOf(run.world, seed, play(run, scenario.tick, goal, report));
  } finally {
    run.world.dispose();
  }
});
