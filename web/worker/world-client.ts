import { worldDescription } from '../bridge/machines/world-descriptions.ts';
import { WorldError } from '../bridge/world/world-error.ts';
import { type Spawned, WorkerClient, WorkerLostError } from './client.ts';
import type { Answer, Refusal } from './world-answer.ts';
import type { WorldFrame } from './world-frames.ts';
import type { WorldRunner } from './world-runner.ts';
import type {
  WorldClient,
  WorldFacts,
  WorldListener,
  WorldPast,
  WorldSettings,
  WorldSetup,
  WorldState,
} from './world-types.ts';

/** Making or saving the largest world takes some seconds in one piece. */
const PING_MILLISECONDS = 4000;

function spawnWorldWorker(): Spawned {
  return new Worker(new URL('./world.worker.ts', import.meta.url), { type: 'module' });
}

const errorOf = ({ code, values }: Refusal): WorldError => new WorldError(code, ...values);

function unwrap<T>(answer: Answer<T>): T {
  if ('refusal' in answer) throw errorOf(answer.refusal);
  return answer.value;
}

function described(facts: WorldFacts): WorldSetup {
  return { ...facts, description: worldDescription(facts.scenario.machine) };
}

export function createWorldClient(listener: WorldListener, spawn = spawnWorldWorker): WorldClient {
  let settings: WorldSettings = { speed: Infinity, pauseAt: {} };
  let state: WorldState | undefined;
  let serial = 0;
  /** Of the open world, for a worker that takes a dead one's place. */
  let script: WorldPast['script'] = [];

  const worker = new WorkerClient<WorldRunner, WorldFrame, Refusal>({
    spawn,
    pingMilliseconds: PING_MILLISECONDS,
    onFrame(frame) {
      const setup = frame.setup ? described(frame.setup) : state?.setup;
      const history = frame.history ?? state?.history;
      if (!setup || !history) return;
      state = { ...frame, setup, history };
      listener.onState(state);
    },
    onUpdate(refusal) {
      // With no memory left there may be no frame to say that the world has stopped.
      if (state && refusal.code === 'noMemory') {
        state = { ...state, running: false, goal: undefined, seeking: false, stop: 'noMemory' };
        listener.onState(state);
      } else listener.onError(errorOf(refusal));
    },
    onRestart() {
      listener.onRestart();
      if (!state?.setup.replayable) return;
      const { setup, summary, span } = state;
      client
        .open({ ...setup.scenario, tick: summary.tick }, { script, end: span.end })
        .catch((error) => {
          if (!(error instanceof WorkerLostError)) listener.onError(error);
        });
    },
    onError: (error) => listener.onError(error),
  });

  function configure(change: Partial<WorldSettings> = {}): void {
    settings = { ...settings, ...change };
    worker.send('configure', settings);
  }

  async function adopt(answer: Promise<Answer<WorldFacts>>, past?: WorldPast): Promise<WorldSetup> {
    const facts = unwrap(await answer);
    script = past?.script ?? facts.scenario.events;
    return described(facts);
  }

  const client: WorldClient = {
    open(scenario, past) {
      configure();
      return adopt(worker.call('open', scenario, ++serial, past), past);
    },
    load(saved) {
      configure();
      return adopt(worker.call('load', saved, ++serial));
    },
    resume(checkpoint, scenario, past) {
      configure();
      return adopt(worker.call('resume', checkpoint, scenario, ++serial, past), past);
    },
    seek: (tick) => worker.call('seek', tick),
    restoreFuture: () => worker.send('restoreFuture'),
    run: () => worker.send('run'),
    runTo: (tick, speed = Infinity) => worker.send('runTo', tick, speed),
    pause: () => worker.send('pause'),
    step: () => worker.send('step'),
    setSpeed: (speed) => configure({ speed: Math.max(speed, 1) }),
    setPauseRules: (pauseAt) => configure({ pauseAt }),
    setCloseUp: (closeUp) => configure({ closeUp }),
    change: (change) => worker.call('change', change).then(unwrap),
    follow: (target) => worker.call('follow', target),
    lineGenome: (line) => worker.call('lineGenome', line),
    scenario: () => worker.call('scenario'),
    save: () => worker.call('save').then(unwrap),
    checkpoint: () => worker.call('checkpoint').then(unwrap),
    hash: () => worker.call('hash'),
    dispose: () => worker.dispose(),
  };
  return client;
}
