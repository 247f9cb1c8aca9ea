/** The World view's worker, for tests that need no browser. */
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { ScenarioRun } from '../../web/bridge/world/scenario-run.ts';
import { serve } from '../../web/worker/serve.ts';
import { createWorldClient } from '../../web/worker/world-client.ts';
import { WorldRunner } from '../../web/worker/world-runner.ts';
import { until } from './browser.ts';
import { scenarioWith } from './world-page.ts';

const opened = [];

export function closeWorlds(): void {
  for (const live of opened.splice(0)) live.dispose();
}

/** A world whose worker is in this thread, at the other end of a real message channel. */
export function startWorld() {
  const seen = { states: [], errors: [], restarts: 0, port: undefined };
  const spawn = () => {
    const { port1, port2 } = new MessageChannel();
    let runner: WorldRunner;
    serve(port2, (host) => {
      runner = new WorldRunner(host);
      return runner;
    });
    seen.port = port1;
    return Object.assign(port1, {
      terminate() {
        runner.pause();
        port1.close();
      },
    });
  };
  const listener = {
    onState: (state) => seen.states.push(state),
    onError: (error) => seen.errors.push(error),
    onRestart: () => seen.restarts++,
  };
  const live = createWorldClient(listener, spawn);
  opened.push(live);
  const stateWith = (holds) => until(String(holds), () => seen.states.slice(-1).find(holds));
  const replay = async (fields) => {
    const { serial } = await live.open(scenarioWith(fields));
    return stateWith(({ setup, stop }) => setup.serial === serial && stop === 'arrived');
  };
  return { live, seen, stateWith, replay };
}

/** Of a straight replay. */
export async function hashOf(scenario) {
  const run = ScenarioRun.start(await loadMachine(scenario.machine), scenario);
  run.run(scenario.tick);
  const { hash } = run.world.audit();
  run.world.dispose();
  return hash;
}
