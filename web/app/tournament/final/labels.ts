/** Where names stand on a map of colonies. All lengths are in cells. */

import type { Point } from '../../../bridge/world/world-types.ts';

interface Size {
  width: number;
  height: number;
}

export interface Colony extends Size {
  /** Its size is that of its label. */
  id: number;
  bodies: Point[];
}

/** `x` and `y` are its middle. */
export interface Label extends Point, Size {
  id: number;
  /** How many placings it has stayed here for. */
  age: number;
}

/** How far from a label's middle a body still counts as under it. */
const REACH = 3;
const GAP = 0.3;
/** A label moves only after so many placings, and to a place with so many times the bodies. */
const LEAST_AGE = 8;
const WORTH_MOVING = 3;
const MOST_CANDIDATES = 60;

export const overlap = (a: Label, b: Label): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + GAP &&
  Math.abs(a.y - b.y) < (a.height + b.height) / 2 + GAP;

const bodiesUnder = ({ bodies }: Colony, { x, y }: Point): number =>
  bodies.filter((body) => (body.x - x) ** 2 + (body.y - y) ** 2 <= REACH ** 2).length;

function bestFreePlace(colony: Colony, others: Label[], world: Size): Label | undefined {
  const { id, width, height, bodies } = colony;
  const within = (at: number, size: number, length: number): number =>
    Math.min(Math.max(at, size / 2), length - size / 2);
  const stride = Math.ceil(bodies.length / MOST_CANDIDATES);
  const places = bodies
    .filter((_, at) => at % stride === 0)
    .map(({ x, y }) => ({
      id,
      width,
      height,
      age: 0,
      x: within(x, width, world.width),
      y: within(y, height, world.height),
    }))
    .filter((label) => !others.some((other) => overlap(label, other)))
    .map((label) => ({ label, under: bodiesUnder(colony, label) }));
  return places.filter(({ under }) => under > 0).sort((a, b) => b.under - a.under)[0]?.label;
}

/**
 * `colonies` come largest first. A label stays exactly where it was while its colony is under it,
 * and none overlap: a colony with no free place goes without.
 */
export function placeLabels(colonies: Colony[], before: Label[], world: Size): Label[] {
  let labels = before.flatMap((label) => {
    const colony = colonies.find(({ id }) => id === label.id);
    return colony && bodiesUnder(colony, label) > 0 ? { ...label, age: label.age + 1 } : [];
  });
  for (const colony of colonies) {
    const own = labels.find(({ id }) => id === colony.id);
    if (own && own.age < LEAST_AGE) continue;
    const others = labels.filter((label) => label !== own);
    const best = bestFreePlace(colony, others, world);
    if (!best || (own && bodiesUnder(colony, best) < WORTH_MOVING * bodiesUnder(colony, own)))
      continue;
    labels = [...others, best];
  }
  return labels;
}
