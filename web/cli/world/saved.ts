/** `world --load` and `--save`. A machine with no file of its own saves the scenario that replays it. */

import { decodeText } from '../../bridge/program/source-text.ts';
import { isScenarioFile, scenarioFromJson, scenarioToJson } from '../../bridge/world/scenario.ts';
import { MAX_WORLD_FILE_BYTES } from '../../bridge/world/world.ts';
import { WorldSession } from '../../worker/world-session.ts';
import type { Call } from '../io/call.ts';
import { blaming, InputError, UsageError } from '../io/errors.ts';
import { displayName, mebibytes, readBytes, writeOutput } from '../io/files.ts';
import { isScenario, readyScenario } from '../programs/scenarios.ts';
import { play } from './play.ts';
import { progressOf, shortfall } from './report.ts';
import { lawsOf, readFounders } from './setting.ts';

export function saveWorld(session: WorldSession, path: string): Promise<void> {
  return writeOutput(path, [session.save() ?? scenarioToJson(session.run.scenario)]);
}

async function openSaved(bytes: Uint8Array): Promise<WorldSession> {
  if (!isScenarioFile(bytes)) return WorldSession.load(bytes);
  const scenario = await readyScenario(scenarioFromJson(decodeText(bytes)));
  const session = await WorldSession.start(scenario);
  const { world } = session;
  const stop = play(session, scenario.tick, undefined, progressOf(world));
  if (world.tick < scenario.tick) throw new InputError(shortfall(stop, world.tick, world.rules));
  return session;
}

/** With the call's laws set, and its FILEs released. */
export async function resumeWorld(call: Call, path: string): Promise<WorldSession> {
  call.forbid(['seed'], 'cannot change a saved world');
  if (call.operands.some(isScenario)) throw new UsageError('a scenario cannot join a saved world');
  if (call.operands.length === 0) call.forbid(['copies'], 'needs a FILE to release');
  const limit = `a saved world is ${mebibytes(MAX_WORLD_FILE_BYTES)}`;
  const bytes = await readBytes(path, MAX_WORLD_FILE_BYTES, limit);
  const session = await blaming(displayName(path), () => openSaved(bytes));
  const { run, world } = session;
  for (const [law, value] of Object.entries(lawsOf(call, world.rules, true)))
    run.change({ law, value });
  for (const add of (await readFounders(call, world.machine)).founders) run.change({ add });
  return session;
}
