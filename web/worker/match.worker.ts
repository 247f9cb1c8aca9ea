import { loadTextlessMachine } from '../bridge/machines/index.ts';
import { type Match, runMatch } from '../experiments/match/match.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks<Match, number[]>(self, async (match, report) =>
  runMatch(await loadTextlessMachine(), match, report),
);
