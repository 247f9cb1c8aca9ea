import { frontEndFor } from '../bridge/machines/front-ends.ts';
import { loadTextlessMachine } from '../bridge/machines/index.ts';
import { causeOfFailure, type DiagnosedFailure } from '../experiments/diagnosis/lesson-cause.ts';
import { checkAttempt } from '../experiments/exercise/check.ts';
import type { Attempt, Verdict } from '../experiments/exercise/verdict.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks<Attempt, Verdict & { failure?: DiagnosedFailure }>(self, async (attempt, report) => {
  const frontEnd = await frontEndFor(await loadTextlessMachine(attempt.machine), attempt);
  const { failure, ...verdict } = checkAttempt(frontEnd, attempt, report);
  if (!failure) return verdict;
  return { ...verdict, failure: { ...failure, cause: causeOfFailure(frontEnd, attempt, failure) } };
});
