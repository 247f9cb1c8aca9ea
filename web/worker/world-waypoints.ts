/** Saved states along a world's history, from which any tick is a short replay. Their size is bounded. */

export interface Waypoint {
  tick: number;
  /** How many of the scenario's events it has seen. More may have been added at its tick since. */
  eventsDone: number;
  /** As in a `.world` file. */
  saved: Uint8Array;
}

export interface WaypointLimits {
  /** The most that all of a world's waypoints hold. */
  bytes: number;
  /** The world runs for at least this long between two of them... */
  leastMilliseconds: number;
  /** ...and for this many times as long as saving one takes. */
  restFactor: number;
}

export const WAYPOINT_LIMITS: WaypointLimits = {
  bytes: 64 * 2 ** 20,
  leastMilliseconds: 80,
  restFactor: 40,
};

const bytesOf = (waypoints: Waypoint[]): number =>
  waypoints.reduce((total, { saved }) => total + saved.length, 0);

export class Waypoints {
  readonly limits: WaypointLimits;
  /** The world cannot be replayed from tick 0, so nothing could take the first one's place. */
  readonly #keepsFirst: boolean;
  /** In order of time, at most one a tick. */
  #all: Waypoint[] = [];
  /** Those of a future that was replaced. They are the first to make room. */
  #setAside: Waypoint[] = [];

  constructor(limits: WaypointLimits, keepsFirst: boolean) {
    this.limits = limits;
    this.#keepsFirst = keepsFirst;
  }

  get bytes(): number {
    return bytesOf(this.#all) + bytesOf(this.#setAside);
  }

  get first(): Waypoint | undefined {
    return this.#all[0];
  }

  /** The last that is not after `tick`. */
  at(tick: number): Waypoint | undefined {
    return this.#all.findLast((waypoint) => waypoint.tick <= tick);
  }

  /** False if it alone is over the limit. */
  add(waypoint: Waypoint): boolean {
    if (waypoint.saved.length > this.limits.bytes) return false;
    const before = this.#all.findLastIndex(({ tick }) => tick <= waypoint.tick);
    if (this.#all[before]?.tick !== waypoint.tick) this.#all.splice(before + 1, 0, waypoint);
    while (this.bytes > this.limits.bytes) {
      if (this.#setAside.length > 0) dropLeastMissed(this.#setAside, 0);
      else dropLeastMissed(this.#all, this.#keepsFirst ? 1 : 0);
    }
    return true;
  }

  setAsideAfter(tick: number): void {
    this.#setAside = this.#all.filter((waypoint) => waypoint.tick > tick);
    this.#all = this.#all.filter((waypoint) => waypoint.tick <= tick);
  }

  /** Undoes `setAsideAfter`, and forgets those that have seen more than that moment had. */
  restore(tick: number, eventsDone: number): void {
    const shared = this.#all.filter((each) => each.tick <= tick && each.eventsDone <= eventsDone);
    this.#all = [...shared, ...this.#setAside];
    this.#setAside = [];
  }
}

/** The one that leaves the shortest gap, so that the rest stay evenly spread. The last goes last. */
function dropLeastMissed(waypoints: Waypoint[], from: number): void {
  const gap = (at: number): number =>
    (waypoints[at + 1]?.tick ?? Infinity) - (waypoints[at - 1]?.tick ?? 0);
  let least = from;
  for (let at = from + 1; at < waypoints.length; at++) if (gap(at) < gap(least)) least = at;
  waypoints.splice(least, 1);
}
