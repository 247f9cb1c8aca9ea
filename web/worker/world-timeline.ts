/**
 * A world's whole history, any tick of which can be made the present: by loading the waypoint before
 * it, or else by starting again, and replaying from there. The world at a tick has seen that tick's
 * events, as it has at the end of a link's replay.
 */
import type { AnyWorld, WorldEngine } from '../bridge/world/any-world.ts';
import type { Change, Scenario, ScenarioEvent } from '../bridge/world/scenario.ts';
import { ScenarioRun } from '../bridge/world/scenario-run.ts';
import type { Until, WorldStop } from '../bridge/world/world-types.ts';
import { pastEvents } from './world-checkpoint.ts';
import { withoutLaterChanges } from './world-script.ts';
import { Trail } from './world-trail.ts';
import type { Span, WorldPast } from './world-types.ts';
import {
  WAYPOINT_LIMITS,
  type Waypoint,
  type WaypointLimits,
  Waypoints,
} from './world-waypoints.ts';

/** A world that opens at a late tick has its past replayed beside it, within these limits. */
const MOST_SCOUTING_MILLISECONDS = 30_000;
const FEWEST_SCOUTED_WAYPOINTS = 16;

export interface TimelineOptions extends Partial<WorldPast> {
  /** False if the scenario holds only what was changed since the world came from a file. */
  replayable: boolean;
  /** The state that the world was loaded from, if it was. */
  loaded?: Waypoint;
  limits?: WaypointLimits;
  /** The present world is about to be disposed of. */
  onLeave(): void;
}

interface Scout {
  /** Made when it first has time. */
  run?: ScenarioRun<AnyWorld>;
  trail: Trail;
  /** The tick from which the history has waypoints anyway. */
  goal: number;
  /** How long it has run. */
  milliseconds: number;
}

export class Timeline {
  readonly #engine: WorldEngine;
  readonly #replayable: boolean;
  readonly #script: ScenarioEvent[];
  readonly #onLeave: () => void;
  readonly #waypoints: Waypoints;
  readonly #trail: Trail;
  #run: ScenarioRun<AnyWorld>;
  /** The furthest tick that is known, but for the present. */
  #end: number;
  /** The history as it was before the last change in the past, at the tick of that change. */
  #replaced: { scenario: Scenario; end: number } | undefined;
  #scout: Scout | undefined;

  constructor(engine: WorldEngine, run: ScenarioRun<AnyWorld>, options: TimelineOptions) {
    const { replayable, loaded, limits = WAYPOINT_LIMITS } = options;
    this.#engine = engine;
    this.#run = run;
    this.#replayable = replayable;
    this.#script = options.script ?? run.scenario.events;
    this.#end = options.end ?? 0;
    this.#onLeave = options.onLeave;
    this.#waypoints = new Waypoints(limits, !replayable);
    this.#trail = new Trail(engine, this.#waypoints);
    if (!loaded) return;
    this.#waypoints.add(loaded);
    if (replayable && loaded.saved.length * FEWEST_SCOUTED_WAYPOINTS <= limits.bytes) {
      const trail = new Trail(engine, this.#waypoints);
      this.#scout = { trail, goal: loaded.tick, milliseconds: 0 };
    }
  }

  /** It, and its world, are others after a jump. */
  get run(): ScenarioRun<AnyWorld> {
    return this.#run;
  }

  get span(): Span {
    const { tick } = this.#run.world;
    const replaced = this.#replaced && {
      from: this.#replaced.scenario.tick,
      to: this.#replaced.end,
    };
    return {
      start: this.#replayable ? 0 : (this.#waypoints.first?.tick ?? tick),
      end: Math.max(this.#end, tick),
      replaced,
      bytes: this.#waypoints.bytes,
    };
  }

  advance(ticks: number, until?: Until): WorldStop {
    return this.#trail.advance(this.#run, ticks, until);
  }

  /** Makes the present the nearest state from which `advance` reaches a tick of the span. */
  jumpTowards(tick: number): void {
    const { world } = this.#run;
    world.run(0);
    const waypoint = this.#waypoints.at(tick);
    if (world.tick <= tick && world.tick >= (waypoint?.tick ?? 0)) return;
    // So that the way back to the end is no replay at all.
    if (world.tick >= this.#end) this.#trail.mark(this.#run);
    this.#end = this.span.end;
    this.#enter(this.#runFrom(waypoint, this.#run.scenario));
  }

  /** In the past, it replaces the future. One that is refused replaces nothing. */
  change(change: Change): void {
    const before = this.#run.scenario;
    try {
      this.#run.change(change);
    } finally {
      const isMade = this.#run.scenario.events.length > before.events.length;
      if (isMade && before.tick < this.#end) this.#replaceFuture(before);
    }
  }

  /** Takes back the last change in the past, and all since. Gives the tick to `advance` to. */
  restoreFuture(): number | undefined {
    if (!this.#replaced) return undefined;
    const { scenario, end } = this.#replaced;
    const { tick } = scenario;
    const eventsDone = pastEvents(scenario).length;
    const last = this.#waypoints.at(tick);
    const waypoint = last && last.eventsDone > eventsDone ? this.#waypoints.at(tick - 1) : last;
    this.#enter(this.#runFrom(waypoint, scenario));
    this.#waypoints.restore(tick, eventsDone);
    this.#end = end;
    this.#replaced = undefined;
    return tick;
  }

  /** Leaves waypoints in the past that a loaded world came with. False once no more will come. */
  scout(ticks: number): boolean {
    const scout = this.#scout;
    if (!scout) return false;
    const began = performance.now();
    scout.run ??= this.#runFrom(undefined, this.#run.scenario);
    const left = scout.goal - scout.run.world.tick;
    const stop = left > 0 && scout.trail.advance(scout.run, Math.min(ticks, left));
    scout.milliseconds += performance.now() - began;
    if (!stop || stop === 'noMemory' || scout.milliseconds > MOST_SCOUTING_MILLISECONDS)
      this.stopScouting();
    return this.#scout !== undefined;
  }

  stopScouting(): void {
    this.#scout?.run?.world.dispose();
    this.#scout = undefined;
  }

  dispose(): void {
    this.stopScouting();
    this.#run.world.dispose();
  }

  #replaceFuture(before: Scenario): void {
    const { world, scenario } = this.#run;
    this.#replaced = { scenario: before, end: this.#end };
    this.#run = new ScenarioRun(world, withoutLaterChanges(scenario, this.#script));
    this.#end = world.tick;
    this.#waypoints.setAsideAfter(world.tick);
    if (this.#scout) this.#scout.goal = Math.min(this.#scout.goal, world.tick);
  }

  #runFrom(waypoint: Waypoint | undefined, scenario: Scenario): ScenarioRun<AnyWorld> {
    const { machine } = this.#run.world;
    const { files } = this.#engine;
    if (!waypoint || !files) return ScenarioRun.start(machine, scenario, this.#engine);
    const run = new ScenarioRun(files.load(machine, waypoint.saved), scenario, waypoint.eventsDone);
    run.run(0);
    return run;
  }

  #enter(run: ScenarioRun<AnyWorld>): void {
    this.#onLeave();
    this.#run.world.dispose();
    this.#run = run;
  }
}
