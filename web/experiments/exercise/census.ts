/** Counts what a world case asks about, by looking at the bodies every so often. */
import type { World } from '../../bridge/world/world.ts';
import { BODY, BODY_STRIDE } from '../../bridge/world/world-frame.ts';

/** Of the learner's founder, at the end. Shares are in per cent. */
export interface Counts {
  /** Its descendants that run their own code. */
  population: number;
  share: number;
  /** Its descendants that run a stranger's. */
  infected: number;
  /** Bodies of other descent that run its code, and had it from another such body. */
  passedOn: number;
  /** The share of its descendants that have been seen on two headings. */
  steering: number;
}

export class Census {
  readonly #founder: number;
  /** For each of the founder's bodies, living or dead, the headings that it was seen on. */
  readonly #headings = new Map<number, Set<number>>();
  #living: Int32Array[] = [];

  constructor(founder: number) {
    this.#founder = founder;
  }

  look(world: World): void {
    const bodies = world.bodies();
    this.#living = Array.from({ length: bodies.length / BODY_STRIDE }, (_, index) =>
      bodies.subarray(index * BODY_STRIDE, (index + 1) * BODY_STRIDE),
    ).filter((body) => body[BODY.line] !== -1);
    for (const { [BODY.id]: id = 0, [BODY.heading]: heading = 0 } of this.#own) {
      const seen = this.#headings.get(id) ?? new Set();
      this.#headings.set(id, heading > 0 ? seen.add(heading) : seen);
    }
  }

  get counts(): Counts {
    const own = this.#own;
    const infected = own.filter((body) => body[BODY.infected] === 1).length;
    const passedOn = this.#living.filter(
      (body) =>
        body[BODY.infected] === 1 &&
        body[BODY.code] === this.#founder &&
        body[BODY.founder] !== this.#founder &&
        !this.#headings.has(body[BODY.writer] ?? 0),
    );
    const steering = own.filter((body) => (this.#headings.get(body[BODY.id] ?? 0)?.size ?? 0) > 1);
    const percent = (part: number, whole: number) => Math.floor((100 * part) / (whole || 1));
    return {
      population: own.length - infected,
      share: percent(own.length - infected, this.#living.length),
      infected,
      passedOn: passedOn.length,
      steering: percent(steering.length, own.length),
    };
  }

  get #own(): Int32Array[] {
    return this.#living.filter((body) => body[BODY.founder] === this.#founder);
  }
}
