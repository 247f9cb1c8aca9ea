/** `world --seeds`: one scenario on many seeds, over every core. */
import { Worker } from 'node:worker_threads';
import { loadMachine } from '../../bridge/machines/index.ts';
import { MAX_SEED } from '../../bridge/world/world.ts';
import { runInPool } from '../../worker/pool.ts';
import { asSpawned } from '../../worker/thread.ts';
import { type Call, parseWhole } from '../io/call.ts';
import { InputError, UsageError } from '../io/errors.ts';
import { writeOutput } from '../io/files.ts';
import { formatCount, showProgress, write, writeJson } from '../io/terminal.ts';
import { GOALS, type Outcome } from './play.ts';
import { replicatesCsv, replicatesText, shortfall } from './report.ts';
import { rulesOf, scenarioOf } from './setting.ts';

const MAX_REPLICATES = 100_000;
const MAX_WORKERS = 256;
/** Compiled, as the whole command is. */
const WORKER = new URL('./replicate.worker.js', import.meta.url);

function parseSeeds(text: string): number[] {
  const ends = text.split('..');
  if (ends.length !== 2)
    throw new UsageError(`--seeds takes a range such as 1..100, not "${text}"`);
  const first = parseWhole(ends[0] ?? '', 'the first seed', 0, MAX_SEED);
  const length = parseWhole(ends[1] ?? '', 'the last seed', first, MAX_SEED) - first + 1;
  if (length > MAX_REPLICATES) {
    throw new UsageError(`--seeds takes at most ${formatCount(MAX_REPLICATES)} seeds`);
  }
  return Array.from({ length }, (_, index) => first + index);
}

export async function runReplicates(call: Call, range: string): Promise<void> {
  call.forbid(
    ['seed', 'load', 'save', 'export-dominant', 'dump'],
    'is for one world, not for --seeds',
  );
  const seeds = parseSeeds(range);
  const workers = call.whole('workers', 1, MAX_WORKERS);
  const workerData = { goal: call.choice('until', GOALS), scenario: await scenarioOf(call) };

  let finished = 0;
  const spawn = () => asSpawned(new Worker(WORKER, { workerData }));
  const outcomes = await runInPool<number, Outcome>(spawn, seeds, {
    workers,
    onResult: () => finished++,
    onProgress: (fraction) =>
      showProgress(() => `${Math.floor(fraction * 100)}%, ${finished} of ${seeds.length} seeds`),
  });

  const csv = call.text('csv');
  if (csv) await writeOutput(csv, [replicatesCsv(outcomes)]);
  if (call.has('json')) for (const outcome of outcomes) await writeJson(outcome);
  else if (csv !== '-') await write(replicatesText(outcomes));
  const rules = rulesOf(await loadMachine(workerData.scenario.machine));
  for (const { seed, stopped, tick } of outcomes) {
    const problem = shortfall(stopped, tick, rules);
    if (problem) throw new InputError(`seed ${seed}: ${problem}`);
  }
}
