/** One world inside the worker, with its scenario and the organism that is followed. */

import { DEFAULT_MACHINE, loadTextlessMachine } from '../bridge/machines/index.ts';
import { worldEngine } from '../bridge/machines/worlds.ts';
import { OutOfMemoryError } from '../bridge/wasm/core.ts';
import type { AnyWorld, Following, StepOutcome, WorldEngine } from '../bridge/world/any-world.ts';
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
import { type Checkpoint, pastEvents } from './world-checkpoint.ts';
import type { Followed, WorldFacts } from './world-types.ts';

/** The run that a saved world's note describes, if it has one and that fits the world. */
function notedRun(world: AnyWorld): ScenarioRun<AnyWorld> | undefined {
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

function unnotedRun(world: AnyWorld): ScenarioRun<AnyWorld> {
  const { laws, founders } = world.summary();
  const programs = founders.map(({ name }) => ({ name, source: '', copies: 0 }));
  return new ScenarioRun(world, readScenario({ machine: world.machine.id, laws, programs }));
}

async function loadSaved(saved: Uint8Array): Promise<{ engine: WorldEngine; world: AnyWorld }> {
  const engine = worldEngine(DEFAULT_MACHINE);
  const machine = await loadTextlessMachine();
  if (!engine.files) throw new WorldError('notAWorld');
  return { engine, world: engine.files.load(machine, saved) };
}

/** The dominant organism itself is the oldest of its genotype, and so about to die. */
function youngestOfDominant(world: AnyWorld): Organism | null {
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

export class WorldSession {
  readonly run: ScenarioRun<AnyWorld>;
  readonly world: AnyWorld;
  readonly #engine: WorldEngine;
  readonly #replayable: boolean;
  #followed: { following: Following; organism: Organism } | undefined;
  /** The tick that stepping may have left open. */
  #steppedTick: number | undefined;

  private constructor(engine: WorldEngine, run: ScenarioRun<AnyWorld>, replayable: boolean) {
    this.run = run;
    this.world = run.world;
    this.#engine = engine;
    this.#replayable = replayable;
    this.#keepNote();
  }

  static async start(scenario: Scenario): Promise<WorldSession> {
    const engine = worldEngine(scenario.machine);
    const machine = await loadTextlessMachine(scenario.machine);
    return new WorldSession(engine, ScenarioRun.start(machine, scenario, engine), true);
  }

  static async load(saved: Uint8Array): Promise<WorldSession> {
    const { engine, world } = await loadSaved(saved);
    const run = notedRun(world);
    return new WorldSession(engine, run ?? unnotedRun(world), run !== undefined);
  }

  static async resume(checkpoint: Checkpoint, scenario: Scenario): Promise<WorldSession> {
    const { engine, world } = await loadSaved(checkpoint.saved);
    const run = new ScenarioRun(world, scenario, pastEvents(checkpoint.scenario).length);
    run.run(0);
    return new WorldSession(engine, run, checkpoint.replayable);
  }

  setup(serial: number): WorldFacts {
    const { scenario, programs } = this.run;
    const { rules } = this.world;
    return { serial, rules, scenario, programs, replayable: this.#replayable };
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
    const following = this.#engine.follow(this.world, organism.id);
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
    this.#steppedTick = this.world.tick;
    return outcome;
  }

  /** Links, files and hashes are of whole ticks, so one that stepping left open is ended. */
  atWholeTick(): AnyWorld {
    this.world.run(0);
    return this.world;
  }

  save(): Uint8Array<ArrayBuffer> | undefined {
    const world = this.atWholeTick();
    this.#keepNote();
    return this.#engine.files?.save(world);
  }

  checkpoint(): Checkpoint | undefined {
    const saved = this.#steppedTick === this.world.tick ? undefined : this.save();
    return saved && { saved, scenario: this.run.scenario, replayable: this.#replayable };
  }

  dispose(): void {
    this.unfollow();
    this.world.dispose();
  }

  /** Ahead of saving too: once memory has run out, the note that the world has is all it gets. */
  #keepNote(): void {
    if (!this.#engine.files || !this.#replayable) return;
    try {
      this.world.note = scenarioToJson(this.run.scenario);
    } catch (error) {
      if (!(error instanceof OutOfMemoryError || error instanceof WorldError)) throw error;
    }
  }
}
