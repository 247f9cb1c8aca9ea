/** `npm run evolve`: does what evolves under radiation beat its ancestor? All by the command line. */

import { worldJson } from '../support/cli.ts';
import { temporaryFolder } from '../support/project.ts';

const SEEDS = [1, 2, 3, 4, 5];
const SHARE_TO_WIN = 0.7;
const WINS_NEEDED = 4;

const cwd = temporaryFolder();
const results = SEEDS.map((seed) => {
  console.log(`Evolving with seed ${seed}.`);
  const evolved = worldJson(
    `example:ancestor --law radiation=500 --ticks 400000 --seed ${seed} --export-dominant evolved.syn`,
    { cwd },
  );
  const rematch = worldJson(
    `example:ancestor evolved.syn --copies 20 --ticks 60000 --seed ${seed}`,
    { cwd },
  );
  return {
    seed,
    generations: evolved.maxGeneration,
    meanClock: evolved.meanClock,
    meanMemory: evolved.meanMemory,
    share: rematch.founders[1].population / rematch.population,
  };
});

console.table(
  results.map((result) => ({ ...result, share: `${(100 * result.share).toFixed(1)}%` })),
);
const wins = results.filter(({ share }) => share > SHARE_TO_WIN).length;
console.log(`The descendant took over ${100 * SHARE_TO_WIN}% in ${wins} of ${SEEDS.length}.`);
process.exitCode = wins >= WINS_NEEDED ? 0 : 1;
