/** One world inside the worker, with its scenario and the organism that is followed. */

import { DEFAULT_MACHINE, loadMachine } from '../bridge/machines/index.ts';
import { loadWorldKind } from '../bridge/machines/worlds.ts';
import { OutOfMemoryError } from '../bridge/wasm/core.ts';
import type {
  Following,
  Habitat,
  StepOutcome,
  WorldDescription,
  WorldKind,
} from '../bridge/world/habitat.ts';
import {
  type Change,
  readScenario,
  type Scenario,
  scenarioFromJson,
  scenarioToJson,
} from '../bridge/world/scenario.ts';
import { ScenarioRun } from '../bridge/world/scenario-run.ts';
import { WorldError } from '../bridge/world/world-error.ts';
import { BODY, BODY_STRIDE } from '../bridge/world/world-frame.ts';
import type { Organism } from '../bridge/world/world-types.ts';
import type { Followed, WorldSetup } from './world-types.ts';

/** The run that a saved world's note describes, if it has one and that fits the world. */
function notedRun(world: Habitat): ScenarioRun<Habitat> | undefined {
  try {
    const scenario = scenarioFromJson(world.note ?? '');
    const run = new ScenarioRun(world, scenario);
    const fits =
      scenario.machine === world.machine.id &&
      run.programs.length === world.summary().founders.length;
    return fits ? run : undefined;
  } catch (error) {
    if (error instanceof WorldError) return undefined;
    throw error;
  }
}

function unnotedRun(world: Habitat): ScenarioRun<Habitat> {
  const { laws, founders } = world.summary();
  const programs = founders.map(({ name }) => ({ name, source: '', copies: 0 }));
  return new ScenarioRun(world, readScenario({ machine: world.machine.id, laws, programs }));
}

/** The dominant organism itself is the oldest of its genotype, and so about to die. */
function youngestOfDominant(world: Habitat): Organism | null {
  const dominant = world.dominant();
  if (!dominant) return null;
  const bodies = world.bodies();
  const records = Array.from(
    { length: bodies.length / BODY_STRIDE },
    (_, body) => body * BODY_STRIDE,
  );
  const own = records.find((at) => bodies[at + BODY.id] === dominant.id) ?? 0;
  const youngest =
    records.findLast((at) => bodies[at + BODY.genotype] === bodies[own + BODY.genotype]) ?? own;
  return world.organism(bodies[youngest + BODY.id] ?? dominant.id);
}

export class OpenWorld {
  readonly run: ScenarioRun<Habitat>;
  readonly world: Habitat;
  readonly description: WorldDescription;
  readonly #kind: WorldKind;
  readonly #replayable: boolean;
  #followed: { following: Following; organism: Organism } | undefined;

  private constructor(kind: WorldKind, run: ScenarioRun<Habitat>, replayable: boolean) {
    this.run = run;
    this.world = run.world;
    this.description = kind.description;
    this.#kind = kind;
    this.#replayable = replayable;
    this.#keepNote();
  }

  static async start(scenario: Scenario): Promise<OpenWorld> {
    const id = scenario.machine;
    const [kind, machine] = await Promise.all([loadWorldKind(id), loadMachine(id)]);
    return new OpenWorld(kind, ScenarioRun.start(machine, scenario, kind), true);
  }

  static async load(saved: Uint8Array): Promise<OpenWorld> {
    const [kind, machine] = await Promise.all([loadWorldKind(DEFAULT_MACHINE), loadMachine()]);
    if (!kind.files) throw new WorldError('notAWorld');
    const world = kind.files.load(machine, saved);
    const run = notedRun(world);
    return new OpenWorld(kind, run ?? unnotedRun(world), run !== undefined);
  }

  setup(serial: number): WorldSetup {
    const { scenario, programs } = this.run;
    const { description } = this;
    const { rules } = this.world;
    return { serial, description, rules, scenario, programs, replayable: this.#replayable };
  }

  change(change: Change): void {
    try {
      this.run.change(change);
    } finally {
      this.#keepNote();
    }
  }

  /** If there is no such organism, the one that was followed still is. */
  follow(id: number | 'dominant'): boolean {
    const organism = id === 'dominant' ? youngestOfDominant(this.world) : this.world.organism(id);
    if (!organism) return false;
    this.unfollow();
    const following = this.#kind.follow(this.world, organism.id);
    if (following) this.#followed = { following, organism };
    return following !== null;
  }

  unfollow(): void {
    this.#followed?.following.dispose();
    this.#followed = undefined;
  }

  followed(): Followed | undefined {
    const followed = this.#followed;
    if (!followed) return undefined;
    followed.organism = this.world.organism(followed.organism.id) ?? followed.organism;
    const snapshot = followed.following.snapshot();
    return { organism: followed.organism, alive: !snapshot.stopped, snapshot };
  }

  /** At most one tick, so that none of the scenario's events is passed over. */
  stepFollowed(): StepOutcome {
    const outcome = this.#followed?.following.step(1) ?? 'gone';
    this.run.run(0);
    return outcome;
  }

  /** Links, files and hashes are of whole ticks, so one that stepping left open is ended. */
  settled(): Habitat {
    this.world.run(0);
    return this.world;
  }

  save(): Uint8Array<ArrayBuffer> | undefined {
    const world = this.settled();
    this.#keepNote();
    return this.#kind.files?.save(world);
  }

  dispose(): void {
    this.unfollow();
    this.world.dispose();
  }

  /** Ahead of saving too: once memory has run out, the note that the world has is all it gets. */
  #keepNote(): void {
    if (!this.#kind.files || !this.#replayable) return;
    try {
      this.world.note = scenarioToJson(this.run.scenario);
    } catch (error) {
      if (!(error instanceof OutOfMemoryError || error instanceof WorldError)) throw error;
    }
  }
}
