import type { BenchFrame, BenchRunner, BenchSettings } from './bench-runner.ts';
import type { Bench, BenchListener, BenchProgram } from './bench-types.ts';
import { type Spawned, WorkerClient, WorkerLostError } from './client.ts';

function spawnBenchWorker(): Spawned {
  return new Worker(new URL('./bench.worker.ts', import.meta.url), { type: 'module' });
}

export function createBench(listener: BenchListener, spawn = spawnBenchWorker): Bench {
  let settings: BenchSettings = { speed: Infinity, breakpoints: [], watchpoints: [] };
  let program: BenchProgram | undefined;
  let serial = 0;

  const worker = new WorkerClient<BenchRunner, BenchFrame>({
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

  function configure(change: Partial<BenchSettings>): void {
    settings = { ...settings, ...change };
    if (program) worker.send('configure', settings);
  }

  return {
    load(newProgram) {
      program = newProgram;
      reset();
    },
    reset,
    run: (goal) => worker.send('run', goal),
    pause: () => worker.send('pause'),
    step: () => worker.send('step'),
    back: () => worker.send('back'),
    seek: (step) => worker.send('seek', step),
    setSpeed: (speed) => configure({ speed: Math.max(speed, 1) }),
    setBreakpoints: (breakpoints) => configure({ breakpoints }),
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
