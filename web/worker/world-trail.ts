/** Runs a world, and leaves waypoints behind it. */
import type { AnyWorld, WorldEngine } from '../bridge/world/any-world.ts';
import type { ScenarioRun } from '../bridge/world/scenario-run.ts';
import type { Until, WorldStop } from '../bridge/world/world-types.ts';
import { pastEvents } from './world-checkpoint.ts';
import type { Waypoints } from './world-waypoints.ts';

export class Trail {
  readonly #files: WorldEngine['files'];
  readonly #waypoints: Waypoints;
  /** Milliseconds of running since the last waypoint, and how many make the next one due. */
  #worked = 0;
  #rest: number;
  /** The quickest seen, since a save that was held up says nothing of the next. */
  #millisecondsPerByte = Infinity;
  /** With more organisms than this, the world has proved too large for a waypoint. */
  #mostOrganisms = Infinity;

  constructor({ files }: WorldEngine, waypoints: Waypoints) {
    this.#files = files;
    this.#waypoints = waypoints;
    this.#rest = waypoints.limits.leastMilliseconds;
  }

  advance(run: ScenarioRun<AnyWorld>, ticks: number, until?: Until): WorldStop {
    const from = run.world.tick;
    const began = performance.now();
    const stop = run.run(ticks, until);
    const isPastOne = (this.#waypoints.at(run.world.tick)?.tick ?? -1) >= from;
    this.#worked = (isPastOne ? 0 : this.#worked) + performance.now() - began;
    if (stop !== 'noMemory' && ticks > 0 && this.#worked >= this.#rest) this.mark(run);
    return stop;
  }

  /** Leaves a waypoint here, if the world allows it. No tick may be open. */
  mark({ world, scenario }: ScenarioRun<AnyWorld>): void {
    this.#worked = 0;
    const { tick } = world;
    if (!this.#files || world.population > this.#mostOrganisms) return;
    if (this.#waypoints.at(tick)?.tick === tick) return;
    const began = performance.now();
    const saved = this.#files.save(world);
    const pace = (performance.now() - began) / saved.length;
    this.#millisecondsPerByte = Math.min(this.#millisecondsPerByte, pace);
    const { leastMilliseconds, restFactor } = this.#waypoints.limits;
    this.#rest = Math.max(leastMilliseconds, restFactor * this.#millisecondsPerByte * saved.length);
    if (!this.#waypoints.add({ tick, eventsDone: pastEvents(scenario).length, saved }))
      this.#mostOrganisms = world.population / 2;
  }
}
