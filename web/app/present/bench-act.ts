/** The first act: one organism on the bench, from its first instruction to its first child. */

import { Session } from '../../bridge/debug/session.ts';
import type { Goal } from '../../bridge/debug/session-types.ts';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';

export type BenchScene = 'organism' | 'body' | 'byte' | 'copy' | 'birth';

const MOST_STEPS = 100_000;
const UNITS_BUILT = 3;
const BYTES_SHOWN_SLOWLY = 2;

/** It lasts some thousand instructions, so any moment of it can be had at once, with no worker. */
export class BenchAct {
  readonly machine: Machine;
  readonly assembly: Assembly;
  /** Instructions in one turn of the copy loop. */
  readonly loopSteps: number;
  /** The steps that each scene passes through, with equal time from each to the next. */
  readonly #waypoints: Record<BenchScene, number[]>;
  readonly #session: Session;

  /** `source` has the ancestor's labels, `build` and `copy`. */
  constructor(machine: Machine, source: string) {
    this.machine = machine;
    this.assembly = machine.assemble(source);
    const { image, definitions, listing } = this.assembly;
    this.#session = new Session(machine, image, { definitions });
    const [build, copy] = ['build', 'copy'].map(
      (label) => definitions.find(({ name }) => name === label)?.value,
    );
    const loopEnd = listing.find(({ target }) => target?.address === copy);
    if (!loopEnd || build === undefined || copy === undefined) {
      throw new Error('The demonstration needs a program with the labels "build" and "copy".');
    }
    const visits = (address: number, times: number): number[] =>
      Array.from({ length: times }, () => this.#reach({ kind: 'address', address }));

    const jobs = visits(build, UNITS_BUILT);
    const [built = 0] = visits(this.#afterLastCallTo(build), 1);
    const turns = visits(copy, BYTES_SHOWN_SLOWLY + 1);
    const [copied = 0] = visits(loopEnd.address + loopEnd.length, 1);
    const [firstTurn = 0, secondTurn = 0] = turns;
    this.loopSteps = secondTurn - firstTurn;
    this.#waypoints = {
      organism: [0],
      body: [0, ...jobs.slice(1), built],
      byte: turns,
      copy: [...turns.slice(-1), copied],
      birth: [copied, this.#reach({ kind: 'birth' })],
    };
  }

  /** `progress` runs from 0 to 1. */
  stepAt(scene: BenchScene, progress: number): number {
    const waypoints = this.#waypoints[scene];
    const position = progress * (waypoints.length - 1);
    const [from = 0, to = from] = waypoints.slice(Math.floor(position));
    return Math.floor(from + (to - from) * (position % 1));
  }

  snapshotAt(step: number): Snapshot {
    this.#session.seek(step);
    return this.#session.snapshot();
  }

  dispose(): void {
    this.#session.dispose();
  }

  #afterLastCallTo(address: number): number {
    const call = this.assembly.listing.findLast(({ target }) => target?.address === address);
    return call ? call.address + call.length : address;
  }

  #reach(goal: Goal): number {
    this.#session.aim(goal);
    if (this.#session.run(MOST_STEPS) === 'goal') return this.#session.steps;
    throw new Error(`The demonstration's program never reached ${JSON.stringify(goal)}.`);
  }
}
