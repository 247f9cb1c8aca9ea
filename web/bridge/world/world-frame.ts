/** The layout of what the core packs for drawing. -1 stands for "none". */
import { SynKind } from '../wasm/enums.ts';

/**
 * One record a body, in order of id. Lengths count `stepsPerCell` to a cell; fullness is 0 to 255
 * and the clock in thousandths. For a body with no COMPUTER, `line` to `parent`, `code` and the
 * sizes are -1.
 */
export const BODY = {
  id: 0,
  x: 1,
  y: 2,
  radius: 3,
  fullness: 4,
  founder: 5,
  line: 6,
  /** Of its genome or, if it is infected, of the code that it runs. */
  genotype: 7,
  generation: 8,
  clock: 9,
  parent: 10,
  /** The id of the body that it is linked to. */
  link: 11,
  /** 0 at rest; 1 is north, and so clockwise to 8. */
  heading: 12,
  /** The number of the founder whose code it runs now. */
  code: 13,
  /** 1 or 0, as in an Infection. */
  infected: 14,
  /** The id of the last stranger to write to it, and how many ticks ago that was. */
  writer: 15,
  writtenAgo: 16,
  /** Sizes, of its oldest COMPUTER and of the parts that it was born with; 0 for none. */
  memory: 17,
  hull: 18,
  assembler: 19,
  disassembler: 20,
} as const;
export const BODY_STRIDE = 21;

/**
 * One record a unit, a body's together and oldest first. `fixedTo` and `site` (the HULL on which
 * an ASSEMBLER is building) count from the body's first record. `size` is the first parameter.
 */
export const UNIT = {
  body: 0,
  kind: 1,
  fixedTo: 2,
  size: 3,
  health: 4,
  site: 5,
  productKind: 6,
  progress: 7,
} as const;
export const UNIT_STRIDE = 8;

export const UNIT_KINDS = SynKind;

/** A byte a cell, row by row, as a HULL senses them: in steps of 2 E. */
export interface Fields {
  energy: Uint8Array;
  heat: Uint8Array;
}
