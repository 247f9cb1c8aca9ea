/** An open world of Synthetica organisms. Call `dispose` when done: it lives in wasm memory. */
import { imageArguments } from '../program/assembly.ts';
import type { Image } from '../program/assembly-types.ts';
import type { Machine } from '../program/machine.ts';
import { WorldError, type WorldErrorCode } from './world-error.ts';
import type { Fields } from './world-frame.ts';
import type {
  History,
  LawInfo,
  Laws,
  Means,
  Organism,
  Point,
  Rectangle,
  WorldAudit,
  WorldRules,
  WorldStop,
  WorldSummary,
} from './world-types.ts';

export const MAX_SEED = 0xffff_ffff;
export const MAX_WORLD_FILE_BYTES = 512 * 2 ** 20;

/** In the order of SynWorldStop; a run never gives the two that belong to stepping. */
const STOPS = ['done', 'birth', 'extinct', 'done', 'done', 'full', 'noMemory'] as const;
/** In the order of SynLoadResult; success and no world means that memory ran out afterwards. */
const LOAD_ERRORS = ['noMemory', 'notAWorld', 'newerVersion', 'damaged', 'noMemory'] as const;
/** V8 optimises wasm only between calls, so a long run is cut into slices of about this much. */
const BODY_TICKS_IN_A_SLICE = 500_000;

export function worldRules(machine: Machine): WorldRules {
  return machine.core.json('world_rules');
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

/** The core counts these in thousandths. */
function scaleMeans<T extends Means>(means: T): T {
  const { meanClock, meanMemory, diversity } = means;
  return {
    ...means,
    meanClock: meanClock / 1000,
    meanMemory: meanMemory / 1000,
    diversity: diversity / 1000,
  };
}

function typedImage({ bytes, settings }: Image): Image {
  return { bytes: Uint8Array.from(bytes), settings };
}

export class World {
  readonly machine: Machine;
  readonly rules: WorldRules;
  #pointer: number;

  private constructor(machine: Machine, pointer: number) {
    this.machine = machine;
    this.rules = worldRules(machine);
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
    const pointer = machine.core.call('world_new', new Uint8Array(values.buffer), seed);
    if (pointer === 0) throw new WorldError('noMemory');
    return new World(machine, pointer);
  }

  static load(machine: Machine, saved: Uint8Array): World {
    if (saved.length > MAX_WORLD_FILE_BYTES) {
      throw new WorldError('fileTooLarge', MAX_WORLD_FILE_BYTES / 2 ** 20);
    }
    const pointer = machine.core.call('world_load', saved);
    if (pointer !== 0) return new World(machine, pointer);
    throw new WorldError(LOAD_ERRORS[machine.core.call('world_load_result')] as WorldErrorCode);
  }

  /** For other exports that take a SynWorld. */
  get pointer(): number {
    if (this.#pointer === 0) throw new Error('This world has been disposed of.');
    return this.#pointer;
  }

  get tick(): number {
    return this.#call('world_tick');
  }

  get population(): number {
    return this.#call('world_population');
  }

  /** Returns the founder's number, for `place`. */
  addFounder(image: Image, name: string): number {
    const { maxFounders } = this.rules;
    if (this.#call('world_founder_count') === maxFounders) {
      throw new WorldError('tooManyFounders', maxFounders);
    }
    const checked = this.machine.imageOf(image.bytes, image.settings);
    const founder = this.machine.core.call(
      'world_add_founder',
      this.pointer,
      ...imageArguments(checked),
      name,
    );
    if (founder < 0) throw new WorldError('noMemory');
    return founder;
  }

  /** One copy of a founder, at a point or anywhere. Returns the body's id. */
  place(founder: number, at?: Point): number {
    if (
      !(Number.isInteger(founder) && founder >= 0 && founder < this.#call('world_founder_count'))
    ) {
      throw new WorldError('noSuchFounder', founder);
    }
    const [x, y] = at ? [this.#steps(Math.max(at.x, 0)), this.#steps(at.y)] : [-1, -1];
    const id = this.#call('world_place', founder, x, y) >>> 0;
    if (id !== 0) return id;
    const capacity = this.#call('world_capacity');
    const isFull = this.#call('world_body_count') >= capacity;
    throw isFull ? new WorldError('full', capacity) : new WorldError('noMemory');
  }

  setLaw(name: string, value: number): void {
    const law = this.rules.laws.indexOf(checkLaw(this.rules, name, value));
    if (!this.#call('world_set_law', law, value)) throw new WorldError('lawFixed', name);
  }

  /** Stops early, at the end of a tick, for what `until` asks or when the world has no room. */
  run(ticks: number, until: { birth?: boolean; extinct?: boolean } = {}): WorldStop {
    if (!Number.isSafeInteger(ticks) || ticks < 0) throw new WorldError('tickRange', ticks);
    const flags = (until.birth ? 1 : 0) | (until.extinct ? 2 : 0);
    let left = ticks;
    let stop: WorldStop;
    do {
      const bodies = this.#call('world_body_count');
      const slice = Math.min(left, Math.ceil(BODY_TICKS_IN_A_SLICE / (bodies + 500)));
      stop = STOPS[this.#call('world_run', slice, flags)] as WorldStop;
      left -= slice;
    } while (left > 0 && stop === 'done');
    return stop;
  }

  summary(): WorldSummary {
    return scaleMeans(this.#json<WorldSummary>('world_summary'));
  }

  /** Reads the whole state, so it is slow in a large world. */
  audit(): WorldAudit {
    return this.#json('world_audit');
  }

  history(): History {
    const { lines, samples } = this.#json<History>('world_history');
    return { lines, samples: samples.map(scaleMeans) };
  }

  /** Null once the body has no COMPUTER. */
  organism(id: number): Organism | null {
    const organism = this.#json<Organism | null>('world_organism', id);
    if (!organism) return null;
    return {
      ...organism,
      genome: typedImage(organism.genome),
      parentGenome: organism.parentGenome && typedImage(organism.parentGenome),
      founderGenome: typedImage(organism.founderGenome),
    };
  }

  /** Of the commonest genotype that has a living parent, the oldest such parent. */
  dominant(): Organism | null {
    return this.organism(this.#call('world_dominant'));
  }

  /** See BODY. */
  bodies(): Int32Array {
    return new Int32Array(this.machine.core.bytes('world_bodies', this.pointer).buffer);
  }

  /** Of the bodies whose centres lie in a rectangle, which may wrap round. See UNIT. */
  units({ x, y, width, height }: Rectangle): Int32Array {
    const steps = [x, y, width, height].map((cells) => this.#steps(cells));
    return new Int32Array(this.machine.core.bytes('world_units', this.pointer, ...steps).buffer);
  }

  fields(): Fields {
    const both = this.machine.core.bytes('world_fields', this.pointer);
    return { energy: both.subarray(0, both.length / 2), heat: both.subarray(both.length / 2) };
  }

  /** Text of the host's own that is saved with the world, and is no part of its hash. */
  get note(): string {
    return this.machine.core.text('world_note', this.pointer);
  }

  set note(text: string) {
    if (!this.machine.core.call('world_set_note', this.pointer, text))
      throw new WorldError('noMemory');
  }

  /** Works even after the world has run out of memory. */
  save(): Uint8Array<ArrayBuffer> {
    const pieces: Uint8Array[] = [];
    do {
      pieces.push(this.machine.core.bytes('world_save_piece', this.pointer, pieces.length === 0));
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
    this.machine.core.call('world_free', this.#pointer);
    this.#pointer = 0;
  }

  #steps(cells: number): number {
    return Math.round(cells * this.rules.stepsPerCell);
  }

  #call(name: string, ...args: number[]): number {
    return this.machine.core.call(name, this.pointer, ...args);
  }

  #json<T>(name: string, ...args: number[]): T {
    return this.machine.core.json<T>(name, this.pointer, ...args);
  }
}
