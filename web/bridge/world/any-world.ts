/**
 * What the World view needs of any machine's world, and how a machine describes its own. A machine
 * with a world lists a WorldEngine in `machines/worlds.ts` and a WorldDescription in
 * `machines/world-descriptions.ts`.
 */
import type { Catalog } from '../../i18n/language.ts';
import type { Snapshot } from '../debug/snapshot-types.ts';
import type { Image } from '../program/assembly-types.ts';
import type { Machine } from '../program/machine.ts';
import type { ScenarioTarget, TargetFactory } from './scenario-run.ts';
import type { BODY } from './world-frame.ts';
import type { Infection, Laws, Line, Organism, Point, Rectangle, Sample } from './world-types.ts';

export interface AnyWorldSummary {
  tick: number;
  population: number;
  births: number;
  exactBirths?: number;
  maxGeneration: number;
  /** By the names of the description's `deaths`, as is `extinctBy`. */
  deaths: Record<string, number>;
  extinctBy?: string;
  /** Only of a machine with the law `contact`. */
  lifeTick?: number | null;
  /** `width` and `height` are among them. */
  laws: Laws;
  /** Cells to mark on the map. */
  springs?: Point[];
  founders: { name: string; population: number }[];
}

/** It also holds a number for each series of the description's charts. */
export type AnyWorldSample = Pick<Sample, 'tick' | 'founders' | 'lines'>;

export interface AnyWorldHistory {
  /** A machine that does not track descent leaves these, and each sample's, empty. */
  lines: Line[];
  samples: AnyWorldSample[];
}

export interface AnyWorld extends ScenarioTarget {
  readonly population: number;
  /** Text that is kept in its file. */
  note?: string;
  summary(): AnyWorldSummary;
  history(): AnyWorldHistory;
  audit(): { hash: string };
  /** See BODY. A position is that of a body's centre. */
  bodies(): Int32Array;
  /** See UNIT. For bodies that have parts. */
  units?(area: Rectangle): Int32Array;
  /** By the names of the description's layers: a byte a cell, row by row. */
  fields?(): object;
  organism(id: number): Organism | null;
  dominant(): Organism | null;
  infection(id: number): Infection | null;
  presentGenome(id: number): Image | null;
  firstReplicator(): number | null;
  /** Only for a line that the history lists. */
  lineGenome(id: number): Image | null;
}

export type StepOutcome = 'done' | 'waiting' | 'gone' | 'full' | 'noMemory';

export interface Following {
  /** Runs the world until the organism has run one instruction, beginning at most `mostTicks`. */
  step(mostTicks: number): StepOutcome;
  /** Once the organism is gone: as it last was, with `stopped`. */
  snapshot(): Snapshot;
  dispose(): void;
}

export interface Named {
  name: string;
  label: Catalog<string>;
}

/** A colouring or a chart, as the view lists it. */
export interface Offer extends Named {
  /** Those that share this object are listed as one entry, with a second choice among them. */
  group?: Catalog<string>;
  /** To be offered: that law on; random founders; anything but a soup in which none was born. */
  needs?: ('contact' | 'soup' | 'breeding')[];
}

export interface Layer extends Named {
  tone: 'energy' | 'heat';
  /** What a byte of 255 stands for. */
  most: string;
}

/**
 * `founder`, `line` and `code` use those columns. A `group` gives the commonest values of a column
 * a colour each. A `scale` puts the column, over `divisor`, into at most six ranges, parted at `edges`.
 */
export type Colouring = Offer &
  (
    | { kind: 'founder' | 'line' | 'code' }
    | { kind: 'group'; column: keyof typeof BODY }
    | { kind: 'scale'; column: keyof typeof BODY; divisor?: number; edges?: number[] }
  );

export interface ChartSeries extends Named {
  /** The samples hold a running total, to be shown as a rate per so many ticks. */
  perTicks?: number;
  /** It has its own axis, on the right. */
  ownAxis?: boolean;
}

/** `founders` is the population by founder, and `lines` the lineage view. */
export interface Chart extends Offer {
  about: Catalog<string>;
  series: 'founders' | 'lines' | ChartSeries[];
  /** What to write at the tick at which life appeared. */
  lifeMark?: Catalog<string>;
}

export interface LawText {
  label: string;
  unit: string;
  about: string;
}

/** Plain data. The first colouring, layer and chart are shown first. */
export interface WorldDescription {
  shape: 'disc' | 'square';
  /** To begin with: ticks a second, and copies of a released program. */
  speed: number;
  copies: number;
  layers: Layer[];
  colourings: Colouring[];
  charts: Chart[];
  /** The samples' figures that lead its CSV, if they are not the usual ones. */
  figures?: string[];
  /** `why` is the sentence for a population that has died out that way. */
  deaths: (Named & { why: Catalog<string> })[];
  /** By name, in the order in which to offer them. */
  laws: Catalog<Record<string, LawText>>;
}

/** How one machine's worlds are made, followed and saved. */
export interface WorldEngine<H extends AnyWorld = AnyWorld> extends TargetFactory<H> {
  /** Null if there is no such organism. */
  follow(world: H, id: number): Following | null;
  /** Without these, a world is saved as the scenario that replays it. */
  files?: {
    save(world: H): Uint8Array<ArrayBuffer>;
    load(machine: Machine, saved: Uint8Array): H;
  };
}
