/** One instance of a wasm module, and the few ways in which data crosses into it. */

import type { Bytes, MemoryExports, Reply } from './exports.ts';

type NumericCall = (...args: number[]) => number;

type RawExports = MemoryExports & { memory: WebAssembly.Memory; _initialize(): void };

export type Argument = number | boolean | Bytes;

/** The name and arguments of any one of the exports that give a `Result`. */
export type Call<Exports, Result> = {
  [Name in keyof Exports]: Exports[Name] extends (...args: infer Args) => infer Given
    ? Given extends Result
      ? [name: Name, ...args: Args]
      : never
    : never;
}[keyof Exports];

/** For the package's users, who may call anything. */
type AnyExports = Record<string, (...args: Argument[]) => number | Reply>;

export class OutOfMemoryError extends Error {
  constructor() {
    super('The machine ran out of memory.');
    this.name = 'OutOfMemoryError';
  }
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** `Exports` is an interface of exports.ts. */
export class Core<Exports = AnyExports> {
  readonly #exports: RawExports & Record<string, NumericCall>;

  constructor(instance: WebAssembly.Instance) {
    this.#exports = instance.exports as unknown as RawExports & Record<string, NumericCall>;
    this.#exports._initialize();
  }

  /** The size of the module's memory, which never shrinks. */
  get memoryBytes(): number {
    return this.#exports.memory.buffer.byteLength;
  }

  has(name: keyof Exports & string): boolean {
    return name in this.#exports;
  }

  // biome-ignore lint/suspicious/noConfusingVoidType: it selects the exports that return nothing
  call(...call: Call<Exports, number | void>): number {
    return this.#invoke(call);
  }

  /** Calls an export that returns a new object, or NULL when memory ran out. */
  create(...call: Call<Exports, number>): number {
    const pointer = this.#invoke(call);
    if (pointer === 0) throw new OutOfMemoryError();
    return pointer;
  }

  bytes(...call: Call<Exports, Reply>): Uint8Array<ArrayBuffer> {
    return this.#reply(call).slice();
  }

  text(...call: Call<Exports, Reply>): string {
    return decoder.decode(this.#reply(call));
  }

  json<T>(...call: Call<Exports, Reply>): T {
    return JSON.parse(this.text(...call)) as T;
  }

  #invoke(call: unknown): number {
    const [name, ...args] = call as [string, ...Argument[]];
    const exported = this.#exports[name];
    if (!exported) throw new Error(`This machine has no "${name}".`);
    const copies: number[] = [];
    try {
      return exported(...args.flatMap((argument) => this.#lower(argument, copies)));
    } finally {
      for (const pointer of copies) this.#exports.release(pointer);
    }
  }

  #reply(call: unknown): Uint8Array {
    this.#invoke(call);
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

export async function loadCore<Exports = AnyExports>(url: URL): Promise<Core<Exports>> {
  const imports = { env: { emscripten_notify_memory_growth: () => {} } };
  const { instance } = await WebAssembly.instantiate(await readWasm(url), imports);
  return new Core<Exports>(instance);
}
