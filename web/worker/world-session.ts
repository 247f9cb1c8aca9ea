/** One world inside the worker, with its timeline and the organism that is followed. */

import { DEFAULT_MACHINE, loadTextlessMachine } from '../bridge/machines/index.ts';
import { worldEngine } from '../bridge/machines/worlds.ts';
import { OutOfMemoryError } from '../bridge/wasm/core.ts';
import type { AnyWorld, StepOutcome, WorldEngine } from '../bridge/world/any-world.ts';
import {
  type Change,
  readScenario,
  type Scenario,
  scenarioFromJson,
  scenarioToJson,
} from '../bridge/world/scenario.ts';
import { ScenarioRun } from '../bridge/world/scenario-run.ts';
import { WorldError } from '../bridge/world/world-error.ts';
import { type Checkpoint, pastEvents } from './world-checkpoint.ts';
import { FollowedOrganism, findOrganism } from './world-following.ts';
import { Timeline, type TimelineOptions } from './world-timeline.ts';
import type { Followed, Target, WorldFacts } from './world-types.ts';

type Options = Pick<TimelineOptions, 'script' | 'end' | 'limits'>;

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

export class WorldSession {
  readonly timeline: Timeline;
  readonly #engine: WorldEngine;
  readonly #replayable: boolean;
  #followed: FollowedOrganism | undefined;
  /** The tick that stepping may have left open. */
  #steppedTick: number | undefined;

  private constructor(
    engine: WorldEngine,
    run: ScenarioRun<AnyWorld>,
    options: Omit<TimelineOptions, 'onLeave'>,
  ) {
    const onLeave = (): void => {
      this.#followed?.release();
      this.#steppedTick = undefined;
    };
    this.timeline = new Timeline(engine, run, { ...options, onLeave });
    this.#engine = engine;
    this.#replayable = options.replayable;
    this.#keepNote();
  }

  static async start(scenario: Scenario, options: Options = {}): Promise<WorldSession> {
    const engine = worldEngine(scenario.machine);
    const machine = await loadTextlessMachine(scenario.machine);
    const run = ScenarioRun.start(machine, scenario, engine);
    return new WorldSession(engine, run, { ...options, replayable: true });
  }

  static async load(saved: Uint8Array, options: Options = {}): Promise<WorldSession> {
    const { engine, world } = await loadSaved(saved);
    const noted = notedRun(world);
    const run = noted ?? unnotedRun(world);
    const loaded = { tick: world.tick, eventsDone: pastEvents(run.scenario).length, saved };
    return new WorldSession(engine, run, { ...options, loaded, replayable: noted !== undefined });
  }

  static async resume(
    { saved, scenario: then, replayable }: Checkpoint,
    scenario: Scenario,
    options: Options = {},
  ): Promise<WorldSession> {
    const { engine, world } = await loadSaved(saved);
    const loaded = { tick: world.tick, eventsDone: pastEvents(then).length, saved };
    const run = new ScenarioRun(world, scenario, loaded.eventsDone);
    run.run(0);
    return new WorldSession(engine, run, { ...options, loaded, replayable });
  }

  get run(): ScenarioRun<AnyWorld> {
    return this.timeline.run;
  }

  get world(): AnyWorld {
    return this.run.world;
  }

  setup(serial: number): WorldFacts {
    const { scenario, programs } = this.run;
    const { rules } = this.world;
    return { serial, rules, scenario, programs, replayable: this.#replayable };
  }

  change(change: Change): void {
    const { end } = this.timeline.span;
    try {
      this.timeline.change(change);
    } finally {
      this.#keepNote();
      if (this.timeline.span.end < end) this.#unfollowIfBornAfter(this.world.tick);
    }
  }

  /** As the timeline's own. */
  restoreFuture(): number | undefined {
    this.#unfollowIfBornAfter(this.timeline.span.replaced?.from ?? Infinity);
    return this.timeline.restoreFuture();
  }

  /** If there is no such organism, the one that was followed still is. */
  follow(target: Target): boolean {
    const organism = findOrganism(this.world, target);
    if (!organism) return false;
    this.unfollow();
    this.#followed = FollowedOrganism.of(this.#engine, this.world, organism);
    return this.#followed !== undefined;
  }

  unfollow(): void {
    this.#followed?.release();
    this.#followed = undefined;
  }

  followed(): Followed | undefined {
    return this.#followed?.see(this.world);
  }

  stepFollowed(): StepOutcome {
    const outcome = this.#followed?.step() ?? 'gone';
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
    this.timeline.dispose();
  }

  /** Where two histories part, the same id goes to different organisms. */
  #unfollowIfBornAfter(tick: number): void {
    const followed = this.followed();
    if (followed && (followed.unborn || followed.organism.birthTick > tick)) this.unfollow();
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
