/** One moment of a running machine, on the bench or followed in a world. Plain data. */
import type { ListingRow } from '../program/assembly-types.ts';
import type { Notice } from '../program/machine-types.ts';

export type Touch = 'run' | 'read' | 'write' | 'outside';

export interface MemoryView {
  /** Stays the same while this memory exists. */
  id: number;
  /** `born` is the newest child on the shelf, shown until another is built. */
  role: 'own' | 'child' | 'born';
  /** Cells in the whole memory. `bytes` and `touched` cover a window of it, from `start`. */
  size: number;
  start: number;
  bytes: number[];
  pc: number;
  /** For each cell, the step at which it was last touched in that way, or 0 for never. */
  touched: Record<Touch, number[]>;
  /** Once another body has written to it: the addresses that still hold what that one wrote. */
  foreign?: number[];
  /** A foreign write keeps its COMPUTER from running, in this tick or the next. */
  stalled?: true;
  /** The step at which it first ran an instruction that another body wrote. */
  infectedAt?: number;
  /** Against writes from outside. Told only on a bench with a neighbour. */
  locked?: true;
}

export interface UnitView {
  id: number;
  kind: string;
  /** As the followed COMPUTER numbers it. */
  index: number;
  /** The id of the HULL that it is fixed to; null for the root. */
  fixedTo: number | null;
  parameters: number[];
  /** 0 to 255, as is a job's progress. */
  health: number;
  job?: { kind: string; repair: boolean; progress: number };
  registers: { name: string; address: number; value: number }[];
}

export interface Offspring {
  /** From 1. */
  number: number;
  step: number;
  tick: number;
  exact: boolean;
  genome: number[];
  settings: Record<string, number>;
  /**
   * If another body wrote to it, in a session that is not plain: how often, which addresses still
   * held those bytes at its birth, and where it was running then.
   */
  stranger?: { writes: number; addresses: number[]; pc: number };
}

export interface BodyView {
  /** In hundredths of 1 E; null where energy is endless. */
  store: number | null;
  capacity: number;
  units: UnitView[];
  births: number;
  /** The newest few. */
  shelf: Offspring[];
}

export interface BusAccess {
  /** The same access several times running is one entry, with the step of the latest. */
  count: number;
  step: number;
  write: boolean;
  kind: string;
  index: number;
  address: number;
  /** The register's name, if it has one. */
  name?: string;
  value: number;
  outcome: 'done' | 'absent' | 'ignored';
}

/** A write from one body of the bench to the other, or the first run of what it wrote. */
export interface Contact {
  /** A write is `refused` by a memory that is locked. */
  kind: 'landed' | 'refused' | 'infected';
  /** Refusals that go on between the same two COMPUTERs are one entry, which tells of the latest. */
  count: number;
  step: number;
  /** Whether the bytes came from the neighbour's body. */
  byNeighbour: boolean;
  /** Whether the writer, and the COMPUTER written to, is an unborn child. */
  byChild: boolean;
  toChild: boolean;
  address: number;
  value: number;
}

export interface NeighbourView {
  /** Its own first. Their ids serve for `setMemory` and `lastWrite` too. */
  memories: MemoryView[];
  /** Without units once it has been eaten. */
  body: BodyView;
  /** The newest, oldest first. A plain session records none. */
  contacts: Contact[];
}

export interface Snapshot {
  /** Instructions run so far. */
  step: number;
  tick?: number;
  /** In the order of the description's registers; decimal text, since some have 64 bits. */
  registers: string[];
  /** Spent on instructions, in hundredths of 1 E, in all and by the address of the opcode. */
  energy?: { spent: number; byAddress: number[] };
  /** The machine's own memory first. */
  memories: MemoryView[];
  /** What will really run: memory as it is now, decoded so that a row starts at the PC. */
  listing: ListingRow[];
  last?: {
    address: number;
    explanation: Notice;
    /** It scanned `distance` cells, starting at `from`. `match` is the match's first address. */
    search?: { from: number; distance: number; backwards: boolean; length: number; match?: number };
  };
  /** Why it cannot go on, if so. */
  stopped?: { reason: 'ended' | 'fault' | 'input'; notice: Notice };
  body?: BodyView;
  neighbour?: NeighbourView;
  /** The newest accesses, oldest first. */
  bus?: BusAccess[];
  output?: string;
  /** The start of the input that the program has yet to read. */
  unread?: string;
}
