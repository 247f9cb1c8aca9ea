/** The layout of what the core packs for drawing. -1 stands for "none". */
import { SynKind } from '../wasm/enums.ts';

/**
 * One record a body, in order of id. Lengths count `stepsPerCell` to a cell; fullness is 0 to 255
 * and the clock in thousandths. From `line` on, all are -1 for a body with no COMPUTER.
 */
export const BODY = {
  id: 0,
  x: 1,
  y: 2,
  radius: 3,
  fullness: 4,
  founder: 5,
  line: 6,
  genotype: 7,
  generation: 8,
  clock: 9,
  parent: 10,
} as const;
export const BODY_STRIDE = 11;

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
