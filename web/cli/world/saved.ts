/** `world --load`: a saved world, with what the call changes in it. */
import { loadMachine } from '../../bridge/machines/index.ts';
import { scenarioFromJson } from '../../bridge/scenario.ts';
import { ScenarioRun } from '../../bridge/scenario-run.ts';
import { MAX_WORLD_FILE_BYTES, World } from '../../bridge/world.ts';
import type { Call } from '../call.ts';
import { blaming, UsageError } from '../errors.ts';
import { displayName, mebibytes, readBytes } from '../files.ts';
import { isScenario } from '../scenarios.ts';
import { lawsOf, readFounders } from './setting.ts';

export async function resumeWorld(call: Call, path: string): Promise<ScenarioRun> {
  call.forbid(['seed'], 'cannot change a saved world');
  if (call.operands.some(isScenario)) throw new UsageError('a scenario cannot join a saved world');
  if (call.operands.length === 0) call.forbid(['copies'], 'needs a FILE to release');
  const limit = `a saved world is ${mebibytes(MAX_WORLD_FILE_BYTES)}`;
  const bytes = await readBytes(path, MAX_WORLD_FILE_BYTES, limit);
  const machine = await loadMachine();
  const run = blaming(displayName(path), () => {
    const world = World.load(machine, bytes);
    return new ScenarioRun(world, scenarioFromJson(world.note));
  });
  for (const [law, value] of Object.entries(lawsOf(call, machine, true)))
    run.change({ law, value });
  for (const add of (await readFounders(call, machine)).founders) run.change({ add });
  return run;
}
