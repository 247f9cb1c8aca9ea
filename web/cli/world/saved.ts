/** `world --load` and `--save`. A machine with no file of its own saves the scenario that replays it. */

import { decodeText } from '../../bridge/program/source-text.ts';
import { isScenarioFile, scenarioFromJson, scenarioToJson } from '../../bridge/world/scenario.ts';
import { MAX_WORLD_FILE_BYTES } from '../../bridge/world/world.ts';
import { OpenWorld } from '../../worker/open-world.ts';
import type { Call } from '../io/call.ts';
import { blaming, InputError, UsageError } from '../io/errors.ts';
import { displayName, mebibytes, readBytes, writeOutput } from '../io/files.ts';
import { isScenario } from '../programs/scenarios.ts';
import { play } from './play.ts';
import { progressOf, shortfall } from './report.ts';
import { lawsOf, readFounders } from './setting.ts';

export function saveWorld(open: OpenWorld, path: string): Promise<void> {
  return writeOutput(path, [open.save() ?? scenarioToJson(open.run.scenario)]);
}

async function openSaved(bytes: Uint8Array): Promise<OpenWorld> {
  if (!isScenarioFile(bytes)) return OpenWorld.load(bytes);
  const scenario = scenarioFromJson(decodeText(bytes));
  const open = await OpenWorld.start(scenario);
  const { world } = open;
  const stop = play(open, scenario.tick, undefined, progressOf(world));
  if (world.tick < scenario.tick) throw new InputError(shortfall(stop, world.tick, world.rules));
  return open;
}

/** With the call's laws set, and its FILEs released. */
export async function resumeWorld(call: Call, path: string): Promise<OpenWorld> {
  call.forbid(['seed'], 'cannot change a saved world');
  if (call.operands.some(isScenario)) throw new UsageError('a scenario cannot join a saved world');
  if (call.operands.length === 0) call.forbid(['copies'], 'needs a FILE to release');
  const limit = `a saved world is ${mebibytes(MAX_WORLD_FILE_BYTES)}`;
  const bytes = await readBytes(path, MAX_WORLD_FILE_BYTES, limit);
  const open = await blaming(displayName(path), () => openSaved(bytes));
  const { run, world } = open;
  for (const [law, value] of Object.entries(lawsOf(call, world.rules, true)))
    run.change({ law, value });
  for (const add of (await readFounders(call, world.machine)).founders) run.change({ add });
  return open;
}
