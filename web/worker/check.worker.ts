import { frontEndFor } from '../bridge/machines/front-ends.ts';
import { loadTextlessMachine } from '../bridge/machines/index.ts';
import { checkAttempt } from '../experiments/exercise/check.ts';
import type { Attempt, Verdict } from '../experiments/exercise/verdict.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks<Attempt, Verdict>(self, async (attempt, report) => {
  const frontEnd = await frontEndFor(await loadTextlessMachine(attempt.machine), attempt);
  return checkAttempt(frontEnd, attempt, report);
});
