import { loadTextlessMachine } from '../bridge/machines/index.ts';
import { checkAttempt } from '../experiments/exercise/check.ts';
import type { Attempt, Verdict } from '../experiments/exercise/verdict.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks<Attempt, Verdict>(self, async (attempt, report) =>
  checkAttempt(await loadTextlessMachine(attempt.machine), attempt, report),
);
