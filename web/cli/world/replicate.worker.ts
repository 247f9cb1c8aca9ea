import { parentPort, workerData } from 'node:worker_threads';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { serveTasks } from '../../worker/pool-worker.ts';
import type { Port } from '../../worker/protocol.ts';
import { WorldSession } from '../../worker/world-session.ts';
import { type Goal, type Outcome, outcomeOf, play } from './play.ts';

const { scenario, goal } = workerData as { scenario: Scenario; goal?: Goal };

serveTasks<number, Outcome>(parentPort as unknown as Port, async (seed, report) => {
  const session = await WorldSession.start({ ...scenario, seed });
  try {
    return outcomeOf(session, play(session, scenario.tick, goal, report));
  } finally {
    session.dispose();
  }
});
