/** Finds an organism's nearest living relative, from the pictures that the page has seen. */
import { type BodyRecord, bodyAt } from '../../bridge/world/body-records.ts';
import { BODY, BODY_STRIDE } from '../../bridge/world/world-frame.ts';
import type { Line } from '../../bridge/world/world-types.ts';

export type Person = Pick<BodyRecord, 'id' | 'parent' | 'line' | 'generation'>;
export type Relation = 'child' | 'parent' | 'sibling' | 'family' | 'line' | 'otherLine';

/** By id, how many branchings lie between a line and each other line of its founder. */
function stepsFromLine(lines: Line[], id: number): Map<number, number> {
  const steps = new Map([[id, 0]]);
  for (const [reached, count] of steps) {
    for (const { id: own, parent } of lines) {
      const next = own === reached ? parent : parent === reached ? own : null;
      if (next !== null && !steps.has(next)) steps.set(next, count + 1);
    }
  }
  return steps;
}

export class Kin {
  readonly #of: Person;
  /** By id, how many births lie between it and the subject. */
  #steps = new Map<number, number>();

  constructor(of: Person) {
    this.#of = of;
  }

  /** A body names only its parent, so the family is traced while its members are there to ask. */
  see(bodies: Int32Array): void {
    const known = this.#steps.set(this.#of.id, 0);
    if (this.#of.parent) known.set(this.#of.parent, 1);
    const kept = new Map<number, number>();
    for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
      const [id, parent] = [bodies[at + BODY.id] as number, bodies[at + BODY.parent] as number];
      const above = kept.get(parent) ?? known.get(parent);
      const steps = known.get(id) ?? (above === undefined ? undefined : above + 1);
      if (steps === undefined) continue;
      kept.set(id, steps);
      if (parent > 0) kept.set(parent, above ?? steps + 1);
    }
    this.#steps = kept;
  }

  /** Failing any of the family, one of the nearest line. Of equals the youngest, who lasts longest. */
  nearest(bodies: Int32Array, lines: Line[]): { relative: Person; relation: Relation } | undefined {
    this.see(bodies);
    const subject = this.#of;
    const branchings = stepsFromLine(lines, subject.line);
    let best: { index: number; distance: number } | undefined;
    for (let index = 0, at = 0; at < bodies.length; index++, at += BODY_STRIDE) {
      const id = bodies[at + BODY.id] as number;
      if (id === subject.id || bodies[at + BODY.generation] === -1) continue;
      const apart = branchings.get(bodies[at + BODY.line] as number) ?? Infinity;
      const distance = this.#steps.get(id) ?? 2 ** 32 + apart;
      if (distance <= (best?.distance ?? Number.MAX_VALUE)) best = { index, distance };
    }
    if (!best) return undefined;
    const relative = bodyAt(bodies, best.index);
    return { relative, relation: this.#relationTo(relative) };
  }

  #relationTo({ id, parent, line }: Person): Relation {
    const subject = this.#of;
    if (parent === subject.id) return 'child';
    if (id === subject.parent) return 'parent';
    if (parent > 0 && parent === subject.parent) return 'sibling';
    if (this.#steps.has(id)) return 'family';
    return line === subject.line ? 'line' : 'otherLine';
  }
}
