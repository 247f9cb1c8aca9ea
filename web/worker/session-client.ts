import { type Spawned, WorkerClient, WorkerLostError } from './client.ts';
import type { SessionFrame, SessionRunner, SessionSettings } from './session-runner.ts';
import type { SessionClient, SessionListener, SessionProgram } from './session-types.ts';

function spawnSessionWorker(): Spawned {
  return new Worker(new URL('./session.worker.ts', import.meta.url), { type: 'module' });
}

export function createSessionClient(
  listener: SessionListener,
  spawn = spawnSessionWorker,
): SessionClient {
  let settings: SessionSettings = { speed: Infinity, breakpoints: [], watchpoints: [] };
  let program: SessionProgram | undefined;
  let serial = 0;

  const worker = new WorkerClient<SessionRunner, SessionFrame>({
    spawn,
    onFrame(frame) {
      if (frame.serial === serial) listener.onState(frame.state);
    },
    onRestart() {
      reset();
      listener.onRestart();
    },
    onError: (error) => listener.onError(error),
  });

  function reset(): void {
    if (program) worker.send('load', program, ++serial, settings);
  }

  function configure(change: Partial<SessionSettings>): void {
    settings = { ...settings, ...change };
    if (program) worker.send('configure', settings);
  }

  return {
    load(newProgram) {
      program = newProgram;
      reset();
    },
    setDebugInfo(debug) {
      program &&= { ...program, debug };
      worker.send('setDebugInfo', debug);
    },
    reset,
    run: (goal) => worker.send('run', goal),
    pause: () => worker.send('pause'),
    step: () => worker.send('step'),
    back: () => worker.send('back'),
    seek: (step) => worker.send('seek', step),
    moveByLine: (move) => worker.send('moveByLine', move),
    setSpeed: (speed) => configure({ speed: Math.max(speed, 1) }),
    setBreakpoints: (breakpoints, breakpointLines) => configure({ breakpoints, breakpointLines }),
    setWatchpoints: (watchpoints) => configure({ watchpoints }),
    setWindow: (window) => configure({ window }),
    setRegister: (name, value) => worker.send('setRegister', name, value),
    setMemory: (memoryId, address, bytes) => worker.send('setMemory', memoryId, address, bytes),
    input: (text) => worker.send('input', text),
    closeInput: () => worker.send('input', null),
    lastWrite: (memoryId, address) =>
      worker.call('lastWrite', memoryId, address).catch((error: unknown) => {
        // The restarted program has written nothing yet.
        if (error instanceof WorkerLostError) return null;
        throw error;
      }),
    dispose: () => worker.dispose(),
  };
}
