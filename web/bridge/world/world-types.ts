/** What the core says of a world. Plain data. Energy is in hundredths of 1 E, places in cells. */
import type { Image } from '../program/assembly-types.ts';

export type Laws = Record<string, number>;

export interface LawInfo {
  name: string;
  default: number;
  least: number;
  most: number;
  /** It cannot change once the world exists. */
  fixed: boolean;
  unit: string;
}

export interface WorldRules {
  laws: LawInfo[];
  maxFounders: number;
  maxBodies: number;
  /** How finely the core counts positions. */
  stepsPerCell: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

/** `full` and `noMemory` leave a whole world, in which an action has had to wait. */
export type WorldStop = 'done' | 'birth' | 'extinct' | 'life' | 'full' | 'noMemory';

/** What a run is to stop for. */
export type Until = Partial<Record<'birth' | 'extinct' | 'life', boolean>>;

export type DeathCause = 'age' | 'starved' | 'mutated' | 'heat' | 'eaten' | 'self';

export interface Means {
  meanClock: number;
  meanMemory: number;
  genotypes: number;
  /** Simpson's reciprocal index: how many equally common genotypes would be as diverse. */
  diversity: number;
}

/** The mean sizes of the parts that the living were born with. A missing part counts as 0. */
export interface PartMeans {
  meanHull: number;
  meanAssembler: number;
  meanDisassembler: number;
}

export interface ContactCounts {
  /** Together they are the population. See Infection. */
  hosts: number;
  infected: number;
  /** Bytes that have landed in another body, since the world began. */
  foreignWrites: number;
}

export interface WorldSummary extends Means, PartMeans, ContactCounts {
  /**
   * The share of all addresses, from 0 to 1, at which four different bytes begin that three bodies
   * or more have. Null while the law `contact` is off.
   */
  order: number | null;
  /** When code that copies itself had first spread through bodies. */
  lifeTick: number | null;
  tick: number;
  /** With a COMPUTER or without; `population` counts those with one. */
  bodies: number;
  population: number;
  births: number;
  exactBirths: number;
  firstBirthTick: number | null;
  maxGeneration: number;
  instructions: number;
  deaths: Record<DeathCause, number>;
  /** Once all have died: the commonest cause among the last deaths. */
  extinctBy?: DeathCause;
  laws: Laws;
  /** The cells that they feed. */
  springs: Point[];
  founders: { name: string; population: number }[];
}

export interface WorldAudit {
  hash: string;
  ledger: { supplied: number; held: number; spent: number };
}

/** A founder's own line has the founder's number; a branch begins when a genotype grows common. */
export interface Line {
  id: number;
  founder: number;
  parent: number | null;
  tick: number;
  genotype: string;
}

/** The optional figures are absent from the samples that a file of version 1 brought. */
export interface Sample extends Means, Partial<PartMeans & ContactCounts> {
  tick: number;
  /** Since the world began. */
  births: number;
  deaths: number;
  exactBirths?: number;
  /** Absent too while the law `contact` was off. */
  order?: number;
  /** Populations, in the order of the summary's founders and of the history's lines. */
  founders: number[];
  lines: number[];
}

/** At most 512 evenly spaced samples, and then the present. */
export interface History {
  lines: Line[];
  samples: Sample[];
}

export interface Organism {
  id: number;
  founder: number;
  line: number;
  /** A body's id; 0 for a founder. */
  parent: number;
  generation: number;
  birthTick: number;
  children: number;
  genotype: string;
  /** Memory and body at birth. */
  genome: Image;
  parentGenome: Image | null;
  founderGenome: Image;
}

/** What an organism's oldest COMPUTER runs now, and who wrote it there. */
export interface Infection {
  /** The founder that the code comes from, through however many bodies. */
  code: number;
  /** Strangers wrote most of that code, and it is not what the body had; or it is a carrier. */
  infected: boolean;
  /** It runs its own code, and that is a founder's which copies itself into others. */
  carrier: boolean;
  /** A stranger's write is holding it up. */
  stalled: boolean;
  /** The id of the body that it is linked to. */
  link: number | null;
  /** For each address, the id of the stranger that wrote the byte now there. It may have died. */
  writers: (number | null)[];
}
