import { checkAttempt } from '../bridge/exercise/check.ts';
import type { Attempt, Verdict } from '../bridge/exercise/verdict.ts';
import { loadMachine } from '../bridge/machines/index.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks<Attempt, Verdict>(self, async (attempt, report) =>
  checkAttempt(await loadMachine(attempt.machine), attempt, report),
);
