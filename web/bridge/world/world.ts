/** An open world of Synthetica organisms. Call `dispose` when done: it lives in wasm memory. */

import { imageArguments } from '../program/assembly.ts';
import type { Image } from '../program/assembly-types.ts';
import type { Machine } from '../program/machine.ts';
import type { Core } from '../wasm/core.ts';
import {
  memberOf,
  SYN_UNTIL_BIRTH,
  SYN_UNTIL_EXTINCT,
  SYN_UNTIL_LIFE,
  SynLoadResult,
  SynWorldStop,
} from '../wasm/enums.ts';
import type { MachineExports } from '../wasm/exports.ts';
import { WorldError, type WorldErrorCode } from './world-error.ts';
import type { Fields } from './world-frame.ts';
import type {
  History,
  Infection,
  LawInfo,
  Laws,
  Organism,
  Point,
  Rectangle,
  Until,
  WorldAudit,
  WorldRules,
  WorldStop,
  WorldSummary,
} from './world-types.ts';

export const MAX_SEED = 0xffff_ffff;
export const MAX_WORLD_FILE_BYTES = 512 * 2 ** 20;

/** Success and yet no world means that memory ran out afterwards. */
const LOAD_ERRORS: Record<(typeof SynLoadResult)[number], WorldErrorCode> = {
  ok: 'noMemory',
  notAWorld: 'notAWorld',
  newer: 'newerVersion',
  damaged: 'damaged',
  noMemory: 'noMemory',
};
/** V8 optimises wasm only between calls, so a long run is cut into slices of about this much. */
const BODY_TICKS_IN_A_SLICE = 500_000;

export function worldRules(machine: Machine): WorldRules {
  return machine.wasm.json('world_rules');
}

/** Throws a WorldError unless the law exists and allows the value. */
export function checkLaw({ laws }: WorldRules, name: string, value: number): LawInfo {
  const law = laws.find((candidate) => candidate.name === name);
  if (!law) throw new WorldError('unknownLaw', name, laws.map((each) => each.name).join(', '));
  if (!Number.isInteger(value) || value < law.least || value > law.most) {
    throw new WorldError('lawRange', name, value, law.least, law.most);
  }
  return law;
}

/** Only such a machine has random founders, and memory that others can change. */
export function hasContact({ laws }: WorldRules): boolean {
  return laws.some(({ name }) => name === 'contact');
}

const IN_THOUSANDTHS = [
  'meanClock',
  'meanMemory',
  'diversity',
  'meanHull',
  'meanAssembler',
  'meanDisassembler',
  'order',
] as const;
type Scaled = (typeof IN_THOUSANDTHS)[number];

function scaleMeans<T extends Partial<Record<Scaled, number | null>>>(figures: T): T {
  const scaled: Partial<Record<Scaled, number>> = {};
  for (const name of IN_THOUSANDTHS) {
    const value = figures[name];
    if (typeof value === 'number') scaled[name] = value / 1000;
  }
  return { ...figures, ...scaled };
}

function typedImage({ bytes, settings }: Image): Image {
  return { bytes: Uint8Array.from(bytes), settings };
}

export class World {
  readonly machine: Machine;
  readonly rules: WorldRules;
  readonly #wasm: Core<MachineExports>;
  #pointer: number;

  private constructor(machine: Machine, pointer: number) {
    this.machine = machine;
    this.rules = worldRules(machine);
    this.#wasm = machine.wasm;
    this.#pointer = pointer;
  }

  /** Laws that are left out have their defaults. Throws a WorldError, as the other calls do. */
  static create(
    machine: Machine,
    { laws = {}, seed = 1 }: { laws?: Laws; seed?: number } = {},
  ): World {
    const rules = worldRules(machine);
    for (const [name, value] of Object.entries(laws)) checkLaw(rules, name, value);
    if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED) {
      throw new WorldError('seedRange', seed, MAX_SEED);
    }
    const values = Int32Array.from(rules.laws, (law) => laws[law.name] ?? law.default);
    const pointer = machine.wasm.call('world_new', new Uint8Array(values.buffer), seed);
    if (pointer === 0) throw new WorldError('noMemory');
    return new World(machine, pointer);
  }

  static load(machine: Machine, saved: Uint8Array): World {
    if (saved.length > MAX_WORLD_FILE_BYTES) {
      throw new WorldError('fileTooLarge', MAX_WORLD_FILE_BYTES / 2 ** 20);
    }
    const pointer = machine.wasm.call('world_load', saved);
    if (pointer !== 0) return new World(machine, pointer);
    const result = memberOf(SynLoadResult, machine.wasm.call('world_load_result'));
    throw new WorldError(LOAD_ERRORS[result]);
  }

  /** For other exports that take a SynWorld. */
  get pointer(): number {
    if (this.#pointer === 0) throw new Error('This world has been disposed of.');
    return this.#pointer;
  }

  get tick(): number {
    return this.#wasm.call('world_tick', this.pointer);
  }

  get population(): number {
    return this.#wasm.call('world_population', this.pointer);
  }

  /** Returns the founder's number, for `place`. */
  addFounder(image: Image, name: string): number {
    const { maxFounders } = this.rules;
    if (this.#wasm.call('world_founder_count', this.pointer) === maxFounders) {
      throw new WorldError('tooManyFounders', maxFounders);
    }
    const checked = this.machine.imageOf(image.bytes, image.settings);
    const founder = this.#wasm.call(
      'world_add_founder',
      this.pointer,
      ...imageArguments(checked),
      name,
    );
    if (founder < 0) throw new WorldError('noMemory');
    return founder;
  }

  /** One copy of a founder, at a point or anywhere, with its own memory or a random one. Returns the body's id. */
  place(founder: number, at?: Point, { random = false }: { random?: boolean } = {}): number {
    if (random && !hasContact(this.rules)) throw new WorldError('noRandomFounders');
    if (
      !(
        Number.isInteger(founder) &&
        founder >= 0 &&
        founder < this.#wasm.call('world_founder_count', this.pointer)
      )
    ) {
      throw new WorldError('noSuchFounder', founder);
    }
    const [x, y] = at ? [this.#steps(Math.max(at.x, 0)), this.#steps(at.y)] : [-1, -1];
    const id =
      this.#wasm.call(
        random ? 'world_place_random' : 'world_place',
        this.pointer,
        founder,
        x,
        y,
      ) >>> 0;
    if (id !== 0) return id;
    const capacity = this.#wasm.call('world_capacity', this.pointer);
    const isFull = this.#wasm.call('world_body_count', this.pointer) >= capacity;
    throw isFull ? new WorldError('full', capacity) : new WorldError('noMemory');
  }

  setLaw(name: string, value: number): void {
    const law = this.rules.laws.indexOf(checkLaw(this.rules, name, value));
    if (!this.#wasm.call('world_set_law', this.pointer, law, value))
      throw new WorldError('lawFixed', name);
  }

  /** Stops early, at the end of a tick, for what `until` asks or when the world has no room. */
  run(ticks: number, until: Until = {}): WorldStop {
    if (!Number.isSafeInteger(ticks) || ticks < 0) throw new WorldError('tickRange', ticks);
    const flags =
      (until.birth ? SYN_UNTIL_BIRTH : 0) |
      (until.extinct ? SYN_UNTIL_EXTINCT : 0) |
      (until.life ? SYN_UNTIL_LIFE : 0);
    let left = ticks;
    let stop: WorldStop;
    do {
      const bodies = this.#wasm.call('world_body_count', this.pointer);
      const slice = Math.min(left, Math.ceil(BODY_TICKS_IN_A_SLICE / (bodies + 500)));
      const given = memberOf(
        SynWorldStop,
        this.#wasm.call('world_run', this.pointer, slice, flags),
      );
      // Those two belong to stepping, and a run never gives them.
      stop = given === 'gone' || given === 'waiting' ? 'done' : given;
      left -= slice;
    } while (left > 0 && stop === 'done');
    return stop;
  }

  summary(): WorldSummary {
    return scaleMeans(this.#wasm.json<WorldSummary>('world_summary', this.pointer));
  }

  /** Reads the whole state, so it is slow in a large world. */
  audit(): WorldAudit {
    return this.#wasm.json('world_audit', this.pointer);
  }

  history(): History {
    const { lines, samples } = this.#wasm.json<History>('world_history', this.pointer);
    return { lines, samples: samples.map(scaleMeans) };
  }

  /** Null once the body has no COMPUTER. */
  organism(id: number): Organism | null {
    const organism = this.#wasm.json<Organism | null>('world_organism', this.pointer, id);
    if (!organism) return null;
    return {
      ...organism,
      genome: typedImage(organism.genome),
      parentGenome: organism.parentGenome && typedImage(organism.parentGenome),
      founderGenome: typedImage(organism.founderGenome),
    };
  }

  /** Null unless it is an organism, in a world where strangers can write or have written. */
  infection(id: number): Infection | null {
    return hasContact(this.rules) ? this.#wasm.json('world_infection', this.pointer, id) : null;
  }

  /** Its memory and body as they are now. Null once it has no COMPUTER. */
  presentGenome(id: number): Image | null {
    if (!hasContact(this.rules)) return this.organism(id)?.genome ?? null;
    const genome = this.#wasm.json<Image | null>('world_present_genome', this.pointer, id);
    return genome && typedImage(genome);
  }

  /**
   * The id of the body in which life was found, while it still copies itself; after that, of one
   * that runs the commonest code that does. It tries code out, so it is too slow for every frame.
   */
  firstReplicator(): number | null {
    if (!hasContact(this.rules)) return null;
    return this.#wasm.call('world_first_replicator', this.pointer) >>> 0 || null;
  }

  /** Of the commonest genotype that has a living parent, the oldest such parent; else the first replicator. */
  dominant(): Organism | null {
    return this.organism(this.#wasm.call('world_dominant', this.pointer));
  }

  /** The genome that began a line, even an extinct one. Null if a file of version 1 brought it. */
  lineGenome(id: number): Image | null {
    const genome = this.#wasm.json<Image | null>('world_line_genome', this.pointer, id);
    return genome && typedImage(genome);
  }

  /** See BODY. */
  bodies(): Int32Array {
    return new Int32Array(this.#wasm.bytes('world_bodies', this.pointer).buffer);
  }

  /** Of the bodies whose centres lie in a rectangle, which may wrap round. See UNIT. */
  units({ x, y, width, height }: Rectangle): Int32Array {
    const steps = [
      this.#steps(x),
      this.#steps(y),
      this.#steps(width),
      this.#steps(height),
    ] as const;
    return new Int32Array(this.#wasm.bytes('world_units', this.pointer, ...steps).buffer);
  }

  fields(): Fields {
    const both = this.#wasm.bytes('world_fields', this.pointer);
    return { energy: both.subarray(0, both.length / 2), heat: both.subarray(both.length / 2) };
  }

  /** Text of the host's own that is saved with the world, and is no part of its hash. */
  get note(): string {
    return this.#wasm.text('world_note', this.pointer);
  }

  set note(text: string) {
    if (!this.#wasm.call('world_set_note', this.pointer, text)) throw new WorldError('noMemory');
  }

  /** Works even after the world has run out of memory. */
  save(): Uint8Array<ArrayBuffer> {
    const pieces: Uint8Array[] = [];
    do {
      pieces.push(this.#wasm.bytes('world_save_piece', this.pointer, pieces.length === 0));
    } while (pieces.at(-1)?.length);
    const saved = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
    let offset = 0;
    for (const piece of pieces) {
      saved.set(piece, offset);
      offset += piece.length;
    }
    return saved;
  }

  dispose(): void {
    this.#wasm.call('world_free', this.#pointer);
    this.#pointer = 0;
  }

  #steps(cells: number): number {
    return Math.round(cells * this.rules.stepsPerCell);
  }
}
