/** A picture of a match, told by who is playing. */

import { BODY, BODY_STRIDE } from '../../../bridge/world/world-frame.ts';
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Point } from '../../../bridge/world/world-types.ts';
import type { Match } from '../../../experiments/match/match.ts';
import type { Team } from '../../../experiments/tournament/teams.ts';

/** A team, by the name of its first member. Sides are numbered from the best, for the clearest colours. */
export interface Side {
  name: string;
  team: Team;
}

export interface Tally {
  /** With each body's side in place of its founder, so that the canvas colours by side. */
  picture: WorldPicture;
  /** Largest first, and only the living. `share` is each member's, as in the standings. */
  colonies: { id: number; share: number; bodies: Point[] }[];
}

export function tallyOf(picture: WorldPicture, sides: Side[], { order }: Match): Tally {
  const sideOf = order.map((entrant) => sides.findIndex(({ team }) => team.includes(entrant)));
  const { stepsPerCell } = picture.setup.rules;
  const bodies = picture.bodies.slice();
  const places = sides.map((): Point[] => []);
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    const side = sideOf[bodies[at + BODY.code] as number];
    if (side === undefined) continue;
    bodies[at + BODY.founder] = side;
    const [x = 0, y = 0] = [bodies[at + BODY.x], bodies[at + BODY.y]];
    places[side]?.push({ x: x / stepsPerCell, y: y / stepsPerCell });
  }
  const total = places.flat().length;
  const colonies = places
    .map((own, id) => ({
      id,
      bodies: own,
      share: own.length / (sides[id] as Side).team.length / total,
    }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share || a.id - b.id);
  return { picture: { ...picture, bodies }, colonies };
}
