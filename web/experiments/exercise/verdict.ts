/** What is asked of the checker, and what it answers. Plain data, fit for a worker. */
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Notice } from '../../bridge/program/machine-types.ts';
import type { Program } from '../../bridge/program/program.ts';
import type { Scenario } from '../../bridge/world/scenario.ts';
import type { BenchCase, SCORES, WorldCase } from './schema.ts';

/** A later lesson's program that takes in parts, and what it must then still do. */
export interface Reuse {
  /** That lesson's id. */
  lesson: string;
  /** With its `[use name]` lines. */
  template: string;
  cases: BenchCase[];
  worlds: WorldCase[];
}

export interface Attempt extends Program {
  /** What gives the expected values for drawn inputs. */
  solution: string;
  /** Of the drawn inputs. */
  seed: number;
  /** The names of the parts that are written in this lesson. */
  ownParts: string[];
  /** The course's text of every part, by name. */
  standardParts: Record<string, string>;
  reuses: Reuse[];
  /** What `flippedBits` and `smallerThanStarter` compare with. */
  starter: string;
  cases: BenchCase[];
  worlds: WorldCase[];
  /** Sources, by the names that `worlds` give. */
  rivals: Record<string, string>;
}

export interface Unit {
  kind: string;
  parameters: number[];
}

/** Energy is in E, and a share in per cent. */
export type Score = Partial<Record<(typeof SCORES)[number], number>>;

type Differs<Value> = { expected: Value; actual: Value };

/** One way in which a run was not as expected. */
export type Miss =
  | { kind: 'error'; line: number; notice: Notice }
  | { kind: 'noLabel' | 'noRoom'; place: string }
  | { kind: 'noVariable'; name: string; count: number }
  | { kind: 'neverStops' | 'neverReturns'; steps: number }
  | { kind: 'neverReaches' | 'neverWritten'; place: string; steps: number }
  | { kind: 'fault'; notice: Notice }
  | { kind: 'noChild' | 'stackFull' }
  | ({ kind: 'register' | 'variable' | 'offspring'; name: string } & Differs<number | undefined>)
  /** A KIND is given by its unit's name, if it has one. */
  | ({ kind: 'bus'; name: string } & Differs<number | string | undefined>)
  | ({ kind: 'returns' } & Differs<number | undefined>)
  | { kind: 'notSmaller'; starter: number; actual: number }
  | ({ kind: 'memory' | 'child' | 'exact'; place: string; address: number } & Differs<
      number | undefined
    >)
  | ({ kind: 'output' } & Differs<string>)
  | ({ kind: 'built' } & Differs<Unit[]>)
  | ({ kind: 'births' | 'flippedBits' | 'spent' | 'population' | 'share' } & Differs<number>)
  | ({ kind: 'infected' | 'passedOn' | 'steering' } & Differs<number>)
  | ({ kind: 'score'; name: 'bytes' | 'ticks' | 'energy' } & Differs<number>)
  | ({ kind: 'birthsOfChild'; number: number; child: Image } & Differs<number>)
  | { kind: 'sterile' | 'untrue'; child: Image };

export interface Failure {
  miss: Miss;
  /** The case that it was, written or drawn. */
  benchCase?: BenchCase;
  /** Or the world that it was, to be replayed. */
  scenario?: Scenario;
  worldCase?: WorldCase;
  /** Or the later lesson whose program, `source`, missed once it had the attempt's `part`. */
  reuse?: { part: string; lesson: string; source: string };
}

export interface Verdict {
  /** The first one. Without it, the attempt has passed. */
  failure?: Failure;
  /** Cases and worlds that passed, and that there are. */
  passed: number;
  total: number;
  /** Of a replicator that passed. */
  score?: Score;
}
