import { parentPort, workerData } from 'node:worker_threads';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { OpenWorld } from '../../worker/open-world.ts';
import { serveTasks } from '../../worker/pool-worker.ts';
import type { Port } from '../../worker/protocol.ts';
import { type Goal, type Outcome, outcomeOf, play } from './play.ts';

const { scenario, goal } = workerData as { scenario: Scenario; goal?: Goal };

serveTasks<number, Outcome>(parentPort as unknown as Port, async (seed, report) => {
  const open = await OpenWorld.start({ ...scenario, seed });
  try {
    return outcomeOf(open, play(open, scenario.tick, goal, report));
  } finally {
    open.dispose();
  }
});
