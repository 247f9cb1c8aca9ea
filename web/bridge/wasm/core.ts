/** One instance of a machine's wasm module, and the few ways in which data crosses into it. */

type NumericCall = (...args: number[]) => number;

interface MemoryExports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  allocate(length: number): number;
  release(pointer: number): void;
  reply_data(): number;
  reply_length(): number;
}

/** Bytes and text are copied in, and arrive in C as two arguments: a pointer and a length. */
export type Argument = number | boolean | string | Uint8Array;

export class OutOfMemoryError extends Error {
  constructor() {
    super('The machine ran out of memory.');
    this.name = 'OutOfMemoryError';
  }
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export class Core {
  readonly #exports: MemoryExports & Record<string, NumericCall>;

  constructor(instance: WebAssembly.Instance) {
    this.#exports = instance.exports as unknown as MemoryExports & Record<string, NumericCall>;
    this.#exports._initialize();
  }

  /** The size of the module's memory, which never shrinks. */
  get memoryBytes(): number {
    return this.#exports.memory.buffer.byteLength;
  }

  has(name: string): boolean {
    return name in this.#exports;
  }

  call(name: string, ...args: Argument[]): number {
    const exported = this.#exports[name];
    if (!exported) throw new Error(`This machine has no "${name}".`);
    const copies: number[] = [];
    try {
      return exported(...args.flatMap((argument) => this.#lower(argument, copies)));
    } finally {
      for (const pointer of copies) this.#exports.release(pointer);
    }
  }

  /** Calls an export that returns a new object, or NULL when memory ran out. */
  create(name: string, ...args: Argument[]): number {
    const pointer = this.call(name, ...args);
    if (pointer === 0) throw new OutOfMemoryError();
    return pointer;
  }

  bytes(name: string, ...args: Argument[]): Uint8Array<ArrayBuffer> {
    return this.#reply(name, args).slice();
  }

  text(name: string, ...args: Argument[]): string {
    return decoder.decode(this.#reply(name, args));
  }

  json<T>(name: string, ...args: Argument[]): T {
    return JSON.parse(this.text(name, ...args)) as T;
  }

  #reply(name: string, args: Argument[]): Uint8Array {
    this.call(name, ...args);
    const length = this.#exports.reply_length();
    if (length < 0) throw new OutOfMemoryError();
    return this.#view(this.#exports.reply_data(), length);
  }

  #lower(argument: Argument, copies: number[]): number[] {
    if (typeof argument === 'number' || typeof argument === 'boolean') return [Number(argument)];
    const bytes = typeof argument === 'string' ? encoder.encode(argument) : argument;
    const pointer = this.#exports.allocate(bytes.length);
    if (pointer === 0) throw new OutOfMemoryError();
    copies.push(pointer);
    this.#view(pointer, bytes.length).set(bytes);
    return [pointer, bytes.length];
  }

  // Made anew each time: growth empties the old views.
  #view(pointer: number, length: number): Uint8Array {
    return new Uint8Array(this.#exports.memory.buffer, pointer >>> 0, length);
  }
}

async function readWasm(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  if (url.protocol !== 'file:') {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`Could not fetch ${url} (status ${response.status}).`);
    return new Uint8Array(await response.arrayBuffer());
  }
  // Not an import, so that a bundler for the page never sees a Node module.
  const fs = process.getBuiltinModule('node:fs');
  if (!fs.existsSync(url)) {
    throw new Error(
      `${decodeURIComponent(url.pathname)} is missing: the package was not built, as happens ` +
        'with --ignore-scripts. Run "npm run build" in its folder.',
    );
  }
  return fs.readFileSync(url);
}

export async function loadCore(url: URL): Promise<Core> {
  const imports = { env: { emscripten_notify_memory_growth: () => {} } };
  const { instance } = await WebAssembly.instantiate(await readWasm(url), imports);
  return new Core(instance);
}
