/** What is said to a Session, and what it answers. All plain data, fit for a worker. */
import type { Definition, Image } from '../program/assembly-types.ts';

/** State that is set before the first step, such as the inputs of an exercise. */
export interface Preload {
  /** By the names in the machine's description. */
  registers?: Record<string, number | bigint>;
  /** `address` counts cells. */
  memory?: { address: number; bytes: number[] }[];
  input?: string;
}

export interface SessionOptions {
  /** The COMPUTER alone on its bus, without a body. */
  bare?: boolean;
  /**
   * `run` goes at full speed and records nothing: no going back, activity, breakpoints or watchpoints.
   * The only goal is `birth`. `step` still explains itself.
   */
  plain?: boolean;
  preload?: Preload;
  /**
   * A second program, in a body that touches this one's under the law `contact`. It runs as this
   * one is stepped, and a tick for which it stalls this one counts as a step. Synthetica only.
   */
  neighbour?: Image;
  /** The assembly's, so that the live listing has labels. */
  definitions?: Pick<Definition, 'name' | 'kind' | 'value'>[];
}

export type Goal =
  | { kind: 'birth' }
  | { kind: 'address'; address: number }
  /** One instruction, or a whole call. */
  | { kind: 'over' }
  | { kind: ContactGoal };

/**
 * With a neighbour: a write lands in the other body; a COMPUTER first runs an instruction that the
 * other body wrote; either body gives birth.
 */
export type ContactGoal = 'foreignWrite' | 'infection' | 'eitherBirth';

export type StopReason =
  /** It ran all the steps that were asked for. */
  | 'budget'
  | 'goal'
  | 'breakpoint'
  | 'watchpoint'
  /** The program asked the debugger to pause. Plain runs pass over this. */
  | 'yield'
  /** With the last three, the snapshot's `stopped` says more. */
  | 'ended'
  | 'fault'
  | 'input';

/** Stops the run after a step that writes there, or with `reads` one that reads there too. */
export type Watchpoint = (
  | { kind: 'memory'; role: 'own' | 'child'; address: number; ofNeighbour?: boolean }
  /** `unit` is a kind's name, such as "ASSEMBLER"; `index` is as the program numbers it. */
  | { kind: 'bus'; unit: string; index: number; address: number }
) & { reads?: boolean };

export interface LastWrite {
  /** Seek here to see the moment just after the write. */
  step: number;
  /** `program` is the one being debugged, also when it wrote to its child. */
  by: 'program' | 'other' | 'neighbour' | 'hand';
  /** Of the instruction, when the program wrote it. */
  address?: number;
}

/** Marks are steps, ascending. Where they crowd, only the first of each stretch is kept. */
export interface Timeline {
  /** The furthest step reached. */
  length: number;
  births: number[];
  /** By the program, to its own memory or its child's. */
  writes: number[];
  edits: number[];
  /** Where a COMPUTER first ran what the other body wrote. Left out while there are none. */
  infections?: number[];
}

/** The part of a large memory that a snapshot shows; by default, the first 256 cells. */
export interface MemoryWindow {
  start: number;
  cells: number;
}
