/** One program running on one machine, under the debugger. Call `dispose` when done with it. */

import { imageArguments, labelsArgument } from '../program/assembly.ts';
import type { Image } from '../program/assembly-types.ts';
import type { CState } from '../program/debug-readers.ts';
import { canHaveNeighbour, type Machine } from '../program/machine.ts';
import { type Argument, OutOfMemoryError } from '../wasm/core.ts';
import { memberOf, SynEditResult, SynGoal, SynStop } from '../wasm/enums.ts';
import type { AfterHandle, MachineExports } from '../wasm/exports.ts';
import type {
  Goal,
  LastWrite,
  MemoryWindow,
  Preload,
  SessionOptions,
  StopReason,
  Timeline,
  Watchpoint,
} from './session-types.ts';
import type { Snapshot } from './snapshot-types.ts';

/** The exports that begin with "debugger_", and their arguments after the debugger itself. */
type Command = {
  [Name in keyof MachineExports]: Name extends `debugger_${infer Rest}` ? Rest : never;
}[keyof MachineExports];
type ArgumentsOf<Name extends Command> = AfterHandle<MachineExports[`debugger_${Name}`]>;

/** JavaScript engines optimise wasm only between calls, so one long call would stay slow. */
const STEPS_A_CALL = 1 << 18;

const NO_IMAGE: Image = { bytes: new Uint8Array(), settings: {} };

function stopReason(code: number): StopReason {
  const stop = memberOf(SynStop, code);
  if (stop === 'noMemory') throw new OutOfMemoryError();
  // A birth is a reason only as a goal.
  return stop === 'birth' ? 'budget' : stop;
}

function inSlices(steps: number, call: (budget: number) => number): StopReason {
  if (!(steps >= 0)) throw new RangeError(`Cannot run ${steps} steps.`);
  let left = Math.floor(steps);
  for (;;) {
    const reason = stopReason(call(Math.min(left, STEPS_A_CALL)));
    left -= STEPS_A_CALL;
    if (reason !== 'budget' || left <= 0) return reason;
  }
}

export class Session {
  readonly machine: Machine;
  readonly #plain: boolean;
  #debugger: number;

  /** Throws an ImageError for an image that the machine cannot run. */
  constructor(machine: Machine, image: Image, options: SessionOptions = {}) {
    const { bare = false, plain = false, preload = {}, definitions, neighbour } = options;
    this.machine = machine;
    this.#plain = plain;
    if (neighbour && (bare || !canHaveNeighbour(machine))) {
      throw new RangeError('Only a Synthetica program in a body can have a neighbour.');
    }
    this.#debugger = machine.wasm.call(
      'debugger_create',
      ...imageArguments(image),
      bare,
      plain,
      !!neighbour,
      ...imageArguments(neighbour ?? NO_IMAGE),
    );
    if (this.#debugger === 0) {
      machine.imageOf(image.bytes, image.settings); // names the defect, if there is one
      if (neighbour) machine.imageOf(neighbour.bytes, neighbour.settings);
      throw new OutOfMemoryError();
    }
    try {
      if (definitions && !this.#call('set_labels', labelsArgument(definitions))) {
        throw new OutOfMemoryError();
      }
      this.#preload(preload);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Instructions run so far. */
  get steps(): number {
    return this.#call('steps');
  }

  /** Where `run` should stop. It lasts until reached or replaced, or until a step or a seek. */
  aim(goal?: Goal): void {
    if (goal && goal.kind !== 'birth') this.#needHistory(`aim at "${goal.kind}"`);
    this.#call(
      'aim',
      SynGoal.indexOf(goal?.kind ?? 'none'),
      goal?.kind === 'address' ? goal.address : 0,
    );
  }

  /** Runs at most `steps` more instructions; Infinity is allowed. */
  run(steps: number): StopReason {
    return inSlices(steps, (budget) => this.#call('run', budget));
  }

  step(): StopReason {
    return stopReason(this.#call('step'));
  }

  /**
   * Goes to a step, backwards or forwards, past any breakpoint, and gives `goal` on arrival. After
   * `budget` steps of replay it gives `budget`, and goes on when called again.
   */
  seek(step: number, budget = Infinity): StopReason {
    this.#needHistory('seek');
    const target = step > 0 ? Math.min(Math.floor(step), Number.MAX_SAFE_INTEGER) : 0;
    return inSlices(budget, (slice) => this.#call('seek', target, slice));
  }

  setBreakpoints(addresses: number[]): void {
    if (addresses.length > 0) this.#needHistory('have breakpoints');
    this.#call('clear_breakpoints');
    for (const address of addresses) this.#call('add_breakpoint', address);
  }

  setWatchpoints(watchpoints: Watchpoint[]): void {
    if (watchpoints.length > 0) this.#needHistory('have watchpoints');
    this.#call('clear_watchpoints');
    for (const point of watchpoints) {
      const { address, reads = false } = point;
      if (point.kind === 'memory') {
        this.#edit(
          `${point.role} memory`,
          'watch_memory',
          !!point.ofNeighbour,
          point.role === 'child',
          address,
          reads,
        );
      } else {
        this.#edit(`unit "${point.unit}"`, 'watch_bus', point.unit, point.index, address, reads);
      }
    }
  }

  /** The name may be in any case. The value is cut to the register's width. */
  setRegister(name: string, value: number | bigint): void {
    const index = this.machine.description.registers.findIndex(
      (register) => register.name.toLowerCase() === name.toLowerCase(),
    );
    const bits = BigInt.asUintN(64, BigInt(value));
    const halves = [Number(bits >> 32n), Number(bits & 0xffff_ffffn)] as const;
    this.#edit(`register "${name}"`, 'set_register', index, ...halves);
  }

  /** The machine's own memory has the id 0. `address` counts cells. */
  setMemory(memoryId: number, address: number, bytes: ArrayLike<number>): void {
    const place = `room for ${bytes.length} bytes at ${address} in memory ${memoryId}`;
    this.#edit(place, 'set_memory', memoryId, address, Uint8Array.from(bytes));
  }

  input(data: string | Uint8Array): void {
    this.#edit('console', 'input', data);
  }

  /** From now on, a program that wants more input meets its end and does not wait. */
  closeInput(): void {
    this.#edit('console', 'close_input');
  }

  /** What was printed since the last call. Only a plain session keeps more than the last 16 KiB. */
  takeOutput(): Uint8Array<ArrayBuffer> {
    return this.machine.wasm.bytes('debugger_take_output', this.#handle());
  }

  /** Null if nothing has written there, up to the present step. */
  lastWrite(memoryId: number, address: number): LastWrite | null {
    this.#needHistory('tell who wrote a byte');
    return this.machine.wasm.json('debugger_last_write', this.#handle(), memoryId, address);
  }

  snapshot({ start, cells }: MemoryWindow = { start: 0, cells: 256 }): Snapshot {
    return this.machine.wasm.json('debugger_snapshot', this.#handle(), Math.max(start, 0), cells);
  }

  /** Synthetica's registers and own memory, at a small part of the cost of a snapshot. */
  peek(): CState {
    const bytes = this.machine.wasm.bytes('debugger_peek', this.#handle());
    const { registers } = this.machine.description;
    const value = (name: string) => bytes[registers.findIndex((each) => each.name === name)] ?? 0;
    const memory = bytes.subarray(registers.length);
    return { pc: value('PC'), a: value('A'), b: value('B'), c: value('C'), d: value('D'), memory };
  }

  timeline(): Timeline {
    return this.machine.wasm.json('debugger_timeline', this.#handle());
  }

  dispose(): void {
    this.machine.wasm.call('debugger_free', this.#debugger);
    this.#debugger = 0;
  }

  #preload({ registers = {}, memory = [], input }: Preload): void {
    for (const [name, value] of Object.entries(registers)) this.setRegister(name, value);
    for (const { address, bytes } of memory) this.setMemory(0, address, bytes);
    if (input !== undefined) this.input(input);
  }

  #handle(): number {
    if (this.#debugger === 0) throw new Error('This session has been disposed of.');
    return this.#debugger;
  }

  #call<Name extends Command>(name: Name, ...args: ArgumentsOf<Name>): number {
    return this.machine.core.call(`debugger_${name}`, this.#handle(), ...(args as Argument[]));
  }

  #edit<Name extends Command>(place: string, name: Name, ...args: ArgumentsOf<Name>): void {
    const result = memberOf(SynEditResult, this.#call(name, ...args));
    if (result === 'noSuchPlace') throw new RangeError(`There is no ${place}.`);
    if (result === 'noMemory') throw new OutOfMemoryError();
  }

  #needHistory(action: string): void {
    if (this.#plain) throw new Error(`A plain session cannot ${action}.`);
  }
}
