/** The page's end of the line: typed calls to a worker, which is replaced if it dies. */
import type { Calls, FromWorker, Port, ToWorker } from './protocol.ts';

export interface Spawned extends Port {
  terminate(): unknown;
}

export interface ClientOptions<Frame, Update> {
  spawn(): Spawned;
  /** At most once an animation frame. */
  onFrame?(frame: Frame): void;
  onUpdate?(update: Update): void;
  /** A new worker, which knows nothing, is about to get the next call. Tell it what it needs. */
  onRestart?(): void;
  /** From `send`, from outside any call, or a WorkerLostError when restarting does not help. */
  onError(error: Error): void;
  /** A worker that misses eight pings in a row is dead, so long work must be done in slices. */
  pingMilliseconds?: number;
}

/** The worker died, or was disposed of, before it answered. */
export class WorkerLostError extends Error {
  constructor() {
    super('The worker stopped.');
    this.name = 'WorkerLostError';
  }
}

const MISSED_PINGS = 8;
const DEATHS_IN_A_ROW = 3;
const ROW_MILLISECONDS = 10_000;

function nextFrame(callback: () => void): void {
  if (typeof requestAnimationFrame === 'function') requestAnimationFrame(callback);
  else setTimeout(callback, 16);
}

interface Waiting {
  resolve(result: never): void;
  reject(error: Error): void;
}

export class WorkerClient<Api extends Calls<Api>, Frame = never, Update = never> {
  readonly #options: ClientOptions<Frame, Update>;
  readonly #waiting = new Map<number, Waiting>();
  #worker: Spawned | undefined;
  #pinger: ReturnType<typeof setInterval> | undefined;
  #deaths: number[] = [];
  #nextId = 1;
  #disposed = false;

  /** The worker is spawned by the first call. */
  constructor(options: ClientOptions<Frame, Update>) {
    this.#options = options;
  }

  call<Name extends keyof Api & string>(
    name: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.#disposed) throw new WorkerLostError();
      const id = this.#nextId++;
      this.#worker ??= this.#spawn();
      this.#worker.postMessage({ kind: 'call', id, name, args } satisfies ToWorker);
      this.#waiting.set(id, { resolve, reject });
    });
  }

  /** A call whose result nobody waits for. */
  send<Name extends keyof Api & string>(name: Name, ...args: Parameters<Api[Name]>): void {
    this.call(name, ...args).catch((error: Error) => {
      if (!(error instanceof WorkerLostError)) this.#options.onError(error);
    });
  }

  dispose(): void {
    this.#disposed = true;
    this.#stop();
  }

  #spawn(): Spawned {
    const worker = this.#options.spawn();
    // Counted, not timed, since a sleeping tab stops both ends. And not until the first message,
    // since the script may be slow to arrive.
    let missed: number | undefined;
    this.#pinger = setInterval(() => {
      if (missed === undefined) return;
      if (missed++ === MISSED_PINGS) this.#onDeath(worker);
      else worker.postMessage({ kind: 'ping' } satisfies ToWorker);
    }, this.#options.pingMilliseconds ?? 1000);
    worker.addEventListener('message', (event) => {
      missed = 0;
      if (worker === this.#worker) this.#receive(worker, (event as MessageEvent).data);
    });
    for (const type of ['error', 'messageerror']) {
      worker.addEventListener(type, (event) => {
        event.preventDefault();
        this.#onDeath(worker);
      });
    }
    return worker;
  }

  #receive(worker: Spawned, message: FromWorker<Frame, Update>): void {
    if (message.kind === 'result') {
      this.#take(message.id)?.resolve(message.result as never);
    } else if (message.kind === 'error') {
      const error = Object.assign(new Error(message.message), { name: message.name });
      if (message.id === undefined) this.#options.onError(error);
      else this.#take(message.id)?.reject(error);
    } else if (message.kind === 'frame') {
      nextFrame(() => worker.postMessage({ kind: 'shown' } satisfies ToWorker));
      this.#options.onFrame?.(message.frame);
    } else if (message.kind === 'update') {
      this.#options.onUpdate?.(message.update);
    } else if (message.kind === 'crashed') {
      this.#onDeath(worker);
    }
  }

  #take(id: number): Waiting | undefined {
    const waiting = this.#waiting.get(id);
    this.#waiting.delete(id);
    return waiting;
  }

  #stop(): void {
    clearInterval(this.#pinger);
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(new WorkerLostError());
    this.#waiting.clear();
  }

  #onDeath(worker: Spawned): void {
    if (worker !== this.#worker) return;
    this.#stop();
    const now = performance.now();
    this.#deaths = [...this.#deaths.filter((time) => now - time < ROW_MILLISECONDS), now];
    if (this.#deaths.length < DEATHS_IN_A_ROW) this.#options.onRestart?.();
    else this.#options.onError(new WorkerLostError());
  }
}
