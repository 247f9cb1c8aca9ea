/** `npm run ecology [-- NAME…]`: the figures of docs/ecology.md, from the bundled scenarios. */
import { ScenarioRun } from '../../web/bridge/index.ts';
import { seedsUpTo } from '../../web/experiments/match/match.ts';
import {
  hostsAndVirus,
  lockedShare,
  machine,
  readExample,
  startExample,
} from '../support/example-worlds.ts';

const VIRUS_ARRIVES = 20_000;
const FIRST_WAVE = 30_000;
const LOOK_EVERY = 500;
const TRIAL_TICKS = 160_000;

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const range = (numbers) => `${Math.min(...numbers)}–${Math.max(...numbers)}`;

async function measure(name, changes, read) {
  const { run, ticks } = await startExample(name, changes);
  const result = { seed: changes.seed, ...(await read(run, ticks)) };
  run.world.dispose();
  return result;
}

function epidemic(run, ticks) {
  const looks = [];
  while (run.world.tick < ticks) {
    run.run(LOOK_EVERY);
    const { tick } = run.world;
    if (tick > VIRUS_ARRIVES) looks.push({ tick, ...hostsAndVirus(run.world) });
  }
  const waves = looks.filter(({ tick, virus }) => tick > FIRST_WAVE && virus > 0);
  return {
    ...looks.at(-1),
    peak: Math.max(...looks.map(({ virus }) => virus)),
    goneBy: looks.find(({ virus }) => virus === 0)?.tick ?? '',
    ...(waves.length > 0 && {
      hostRange: range(waves.map(({ hosts }) => hosts)),
      virusRange: range(waves.map(({ virus }) => virus)),
    }),
  };
}

/** What is left of the first virus, long after it met a colony of this host. */
async function virusAmong(host) {
  const { scenario } = await readExample('virus');
  const run = ScenarioRun.start(machine, { ...scenario, programs: [] });
  const founder = run.world.addFounder(host, 'Host');
  for (let copy = 0; copy < scenario.programs[0].copies; copy++) run.world.place(founder);
  run.run(TRIAL_TICKS);
  const { virus } = hostsAndVirus(run.world);
  run.world.dispose();
  return virus;
}

function locks(run, ticks) {
  run.run(ticks);
  return { ...hostsAndVirus(run.world), locked: percent(lockedShare(run.world)) };
}

async function armsRace(run, ticks) {
  return { ...locks(run, ticks), firstVirusLeft: await virusAmong(run.world.dominant().genome) };
}

function foragers(run, ticks) {
  run.run(ticks);
  const { founders, population } = run.world.summary();
  return { population, foragers: percent(founders[1].population / population) };
}

const EXPERIMENTS = {
  virus: ['virus', 5, {}, epidemic],
  resistance: ['resistance', 5, {}, epidemic],
  'arms-race': ['arms-race', 4, {}, armsRace],
  'no-contact': ['arms-race', 4, { laws: { contact: 0 }, events: [] }, locks],
  springs: ['foragers', 5, {}, foragers],
  sunlight: ['foragers', 5, { laws: { sunlight: 24, springs: 0 } }, foragers],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(EXPERIMENTS);
for (const name of names) {
  if (!Object.hasOwn(EXPERIMENTS, name)) {
    throw new Error(`No experiment is called ${name}. Try ${Object.keys(EXPERIMENTS).join(', ')}.`);
  }
  const [scenario, seeds, changes, read] = EXPERIMENTS[name];
  const results = [];
  for (const seed of seedsUpTo(seeds)) {
    results.push(await measure(scenario, { ...changes, seed }, read));
  }
  console.log(name);
  console.table(results);
}
