import { worldDescription } from '../../bridge/machines/world-descriptions.ts';
import { historyCsv } from '../../bridge/world/history-csv.ts';
import { WorldSession } from '../../worker/world-session.ts';
import type { Call, Command } from '../io/call.ts';
import { InputError, UsageError } from '../io/errors.ts';
import { checkOutputs, writeOutput } from '../io/files.ts';
import { formatCount, warn, write, writeJson } from '../io/terminal.ts';
import { PROGRAM_OPTIONS } from '../programs/program.ts';
import { dominantSource, dumpLines } from '../world/genomes.ts';
import { GOALS, outcomeOf, play } from '../world/play.ts';
import { runReplicates } from '../world/replicates.ts';
import { outcomeText, progressOf, shortfall } from '../world/report.ts';
import { resumeWorld, saveWorld } from '../world/saved.ts';
import { DEFAULT_TICKS, scenarioOf } from '../world/setting.ts';

const OUTPUTS = ['save', 'csv', 'export-dominant', 'dump'];

function checkWorldOutputs(call: Call): void {
  const paths = OUTPUTS.map((name) => call.text(name));
  if (paths.filter((path) => path === '-').length + Number(call.has('json')) > 1) {
    throw new UsageError('only one result can go to standard output');
  }
  checkOutputs(paths, call.operands);
  // Only --save may replace the world that was loaded.
  checkOutputs(paths.slice(1), call.all('load'));
}

async function openWorld(call: Call): Promise<{ session: WorldSession; ticks: number }> {
  const saved = call.text('load');
  if (saved !== undefined) {
    const ticks = call.whole('ticks', 0) ?? 0;
    return { session: await resumeWorld(call, saved), ticks };
  }
  const scenario = await scenarioOf(call);
  return { session: await WorldSession.start(scenario), ticks: scenario.tick };
}

async function runOne(call: Call): Promise<void> {
  call.forbid(['workers'], 'is for --seeds');
  const goal = call.choice('until', GOALS);
  const paths = OUTPUTS.map((name) => call.text(name));
  const [save, csv, dominant, dump] = paths;
  const { session, ticks } = await openWorld(call);
  const { world } = session;
  const description = worldDescription(world.machine.id);

  const stop = play(session, ticks, goal, progressOf(world));
  const problem = shortfall(stop, world.tick, world.rules);
  if (problem) warn(`synthetica: error: ${problem}`);
  // First, since it alone needs no more of the world's memory.
  if (save) await saveWorld(session, save);
  if (save && problem) warn(`It is saved as it stands, in ${save}.`);

  const outcome = outcomeOf(session, stop);
  if (call.has('json')) await writeJson(outcome);
  else if (!paths.includes('-'))
    await write(outcomeText(outcome, { ...session.setup(0), description }));
  const names = outcome.founders.map(({ name }) => name);
  if (csv) await writeOutput(csv, [historyCsv(names, world.history(), description.figures)]);
  if (dump) await writeOutput(dump, dumpLines(world));
  if (dominant) await writeOutput(dominant, [dominantSource(world)]);
  if (problem) throw new InputError();
}

export const world: Command = {
  operands: 'FILE...',
  summary: 'Run a world of these programs, or a scenario',
  details: `In place of programs, give one scenario: scenario:NAME, a .json file or a #/w/ link.
"synthetica examples" lists the bundled ones, and "synthetica laws" the laws.`,
  options: {
    ticks: {
      value: 'N',
      help: `ticks to run (default: the scenario's, or ${formatCount(DEFAULT_TICKS)}; 0 with --load)`,
    },
    until: {
      value: GOALS.join('|'),
      help: 'stop earlier, at the next birth, when none is alive, or when life appears',
    },
    seed: { value: 'S', help: "of the random numbers (default: the scenario's, or 1)" },
    seeds: { value: 'A..B', help: 'run once for each seed from A to B, on every core' },
    workers: { value: 'N', help: 'threads for --seeds (default: one a core)' },
    copies: { value: 'N', help: 'founders of each FILE (default: 1, for Synthetica)' },
    law: { value: 'name=value', repeats: true, help: 'set a law; may be repeated' },
    json: { help: 'print the result as JSON; with --seeds, a line each' },
    csv: { value: 'OUT', help: 'write the history; with --seeds, a row each' },
    save: { value: 'OUT', help: 'save the world at the end' },
    load: { value: 'SAVED', help: 'go on with a saved world, releasing any FILE into it' },
    'export-dominant': {
      value: 'OUT.syn',
      help: 'write the commonest genotype that has bred, or else has spread',
    },
    dump: { value: 'OUT', help: "write each organism's place and memory, a line of JSON each" },
    ...PROGRAM_OPTIONS,
  },

  async run(call) {
    checkWorldOutputs(call);
    const seeds = call.text('seeds');
    await (seeds === undefined ? runOne(call) : runReplicates(call, seeds));
  },
};
