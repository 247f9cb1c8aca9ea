/** A worker's end of the line: it answers a WorkerClient's calls, in order. */
import type { Calls, FromWorker, Port, ToWorker } from './protocol.ts';

export interface Host<Frame, Update = never> {
  /**
   * Says that there is something new to show. `draw` is called once the page has shown the last
   * frame, and only the newest `draw` is; it may decline by returning nothing.
   */
  show(draw: () => Frame | undefined): void;
  /** For news that must not be skipped. */
  send(update: Update): void;
  /** For an error outside any call, such as in a timer. */
  fail(error: unknown): void;
}

export function serve<Api extends Calls<Api>, Frame = never, Update = never>(
  port: Port,
  createApi: (host: Host<Frame, Update>) => Api,
): void {
  const post = (message: FromWorker<Frame, Update>): void => port.postMessage(message);
  let pendingDraw: (() => Frame | undefined) | undefined;
  let pageIsReady = true;
  let queue = Promise.resolve();

  function fail(error: unknown, id?: number): void {
    // After a trap, nothing in the module's memory can be trusted.
    if (error instanceof WebAssembly.RuntimeError) {
      post({ kind: 'crashed' });
      return;
    }
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    post({ kind: 'error', id, name, message });
  }

  function flush(): void {
    const draw = pendingDraw;
    if (!draw || !pageIsReady) return;
    pendingDraw = undefined;
    try {
      const frame = draw();
      if (frame === undefined) return;
      post({ kind: 'frame', frame });
      pageIsReady = false;
    } catch (error) {
      fail(error);
    }
  }

  const api = createApi({
    show(draw) {
      pendingDraw = draw;
      flush();
    },
    send: (update) => post({ kind: 'update', update }),
    fail: (error) => fail(error),
  });

  async function answer(id: number, name: keyof Api, args: unknown[]): Promise<void> {
    try {
      post({ kind: 'result', id, result: await api[name](...(args as never[])) });
    } catch (error) {
      fail(error, id);
    }
  }

  port.addEventListener('message', (event) => {
    const message = (event as MessageEvent<ToWorker>).data;
    if (message.kind === 'call') {
      queue = queue.then(() => answer(message.id, message.name as keyof Api, message.args));
    } else if (message.kind === 'ping') {
      post({ kind: 'pong' });
    } else {
      pageIsReady = true;
      flush();
    }
  });
}
