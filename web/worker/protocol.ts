/** The messages between a WorkerClient and the `serve` at its other end. */

/** Either end: a Worker, a worker's own scope, or a MessagePort. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: string, listener: (event: Event) => void): void;
}

/** A worker's calls are the methods of an object. Arguments and results are plain data. */
export type Calls<Api> = { [Name in keyof Api]: (...args: never[]) => unknown };

export type ToWorker =
  | { kind: 'call'; id: number; name: string; args: unknown[] }
  | { kind: 'ping' }
  /** The page has shown the last frame, and has time for another. */
  | { kind: 'shown' };

export type FromWorker<Frame, Update> =
  | { kind: 'result'; id: number; result: unknown }
  /** Without an id, it arose outside any call. */
  | { kind: 'error'; id?: number; name: string; message: string }
  | { kind: 'frame'; frame: Frame }
  | { kind: 'update'; update: Update }
  | { kind: 'pong' }
  | { kind: 'crashed' };
