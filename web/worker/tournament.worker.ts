import { loadMachine } from '../bridge/machines/index.ts';
import { type Heat, runHeat } from '../experiments/tournament.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks<Heat, number[]>(self, async (heat, report) =>
  runHeat(await loadMachine(), heat, report),
);
