/** Checks the text of a `.blocks` file. Nothing else ever sees blocks that have not passed here. */
import type { Notice } from '../bridge/program/machine-types.ts';
import { MAX_SOURCE_BYTES } from '../bridge/program/source-text.ts';
import {
  ARITHMETIC,
  type BlockType,
  COMPARISONS,
  type Role,
  type Script,
  SHAPES,
  type Slot,
} from './shapes.ts';

export const FORMAT_VERSION = 1;

export const LIMITS = {
  /** A program that fills the largest memory has about 100. */
  blocks: 1000,
  depth: 24,
  parameters: 4,
  /** These two are in UTF-16 units. */
  name: 40,
  text: 200,
  unitIndex: 15,
  setting: 256,
  /** Of a script from the origin, in either direction. */
  distance: 1_000_000,
};

export type Reading = { scripts: Script[]; fault?: never } | { scripts?: never; fault: Notice };

class Fault {
  readonly notice: Notice;

  constructor(code: string, ...args: (string | number)[]) {
    this.notice = { code, args: args.map(String) };
  }
}

const isWhole = (value: unknown, most: number, least = 0): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
const isText = (value: unknown, most: number): value is string =>
  typeof value === 'string' && value.length <= most;
const isName = (value: unknown): boolean => isText(value, LIMITS.name) && value.trim() !== '';
const isUnit = (value: unknown): boolean => isWhole(value, LIMITS.unitIndex);
const isShortList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length <= LIMITS.parameters;

const VALUES: Role[] = ['value', 'test'];

class Checker {
  #count = 0;

  script(script: unknown): void {
    const [x, y, first, ...rest] = Array.isArray(script) ? script : [];
    const isPlaced = [x, y].every((value) => isWhole(value, LIMITS.distance, -LIMITS.distance));
    if (!isPlaced || !first) throw new Fault('not-blocks');
    this.#block(first, 1, rest.length > 0 ? ['hat', 'statement'] : ['hat', 'statement', ...VALUES]);
    for (const block of rest) this.#block(block, 1, ['statement']);
  }

  #block(block: unknown, depth: number, roles: Role[]): true {
    if (++this.#count > LIMITS.blocks) throw new Fault('too-many-blocks', LIMITS.blocks);
    if (depth > LIMITS.depth) throw new Fault('blocks-too-deep', LIMITS.depth);
    const [type, ...held] = Array.isArray(block) ? block : [];
    if (typeof type !== 'string') throw new Fault('not-blocks');
    if (!Object.hasOwn(SHAPES, type)) throw new Fault('unknown-block', type.slice(0, LIMITS.name));
    const { role, slots } = SHAPES[type as BlockType];
    if (!roles.includes(role)) throw new Fault('misplaced-block', type);
    const fits = (slot: Slot, index: number) => this.#fits(slot, held[index], depth + 1);
    if (held.length !== slots.length || !slots.every(fits)) throw new Fault('bad-block', type);
    return true;
  }

  #fits(slot: Slot, held: unknown, depth: number): boolean {
    switch (slot) {
      case 'value':
      case 'condition':
        if (Array.isArray(held)) return this.#block(held, depth, VALUES);
        return held === null || isWhole(held, 255);
      case 'values':
        return isShortList(held) && held.every((value) => this.#fits('value', value, depth));
      case 'blocks':
        return Array.isArray(held) && held.every((one) => this.#block(one, depth, ['statement']));
      case 'byte':
        return isWhole(held, 255);
      case 'setting':
        return isWhole(held, LIMITS.setting);
      case 'hull':
      case 'computer':
      case 'index':
        return isUnit(held);
      case 'switch':
        return isWhole(held, 1);
      case 'arithmetic':
        return ARITHMETIC.some((operator) => operator === held);
      case 'comparison':
        return COMPARISONS.some((operator) => operator === held);
      case 'sense':
      case 'variable':
      case 'function':
        return isName(held);
      case 'parameters':
        return isShortList(held) && held.every(isName);
      case 'text':
        return isText(held, LIMITS.text);
    }
  }
}

function parse(source: string): Record<string, unknown> {
  if (source.length > MAX_SOURCE_BYTES) throw new Fault('blocks-file-too-large', MAX_SOURCE_BYTES);
  try {
    return Object(JSON.parse(source.replace(/^\ufeff/, '')));
  } catch {
    throw new Fault('not-blocks');
  }
}

/** Never throws for bad text. */
export function readBlocks(source: string): Reading {
  try {
    const { blocks: version, scripts } = parse(source);
    if (isWhole(version, Infinity, FORMAT_VERSION + 1)) throw new Fault('newer-blocks');
    if (version !== FORMAT_VERSION || !Array.isArray(scripts)) throw new Fault('not-blocks');
    const checker = new Checker();
    for (const script of scripts) checker.script(script);
    return { scripts };
  } catch (error) {
    if (error instanceof Fault) return { fault: error.notice };
    throw error;
  }
}
