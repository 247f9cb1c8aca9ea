/** The demonstration's main story: one ancestor, its colony, and what radiation makes of it. */
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { World } from '../../bridge/world/world.ts';
import { BODY } from '../../bridge/world/world-frame.ts';
import type { Organism } from '../../bridge/world/world-types.ts';
import { type Frame, REELS, record, setApart } from './reels.ts';

/**
 * Small, so that each body can be seen from the back of a room and evolution takes seconds. The
 * seed is chosen for a descendant whose changes fit on one slide; a test holds it to the captions.
 */
export const DISH = { seed: 32, laws: { width: 24, height: 18, current: 0 } };
/** The class counts the first family, so this close-up holds every member. In cells. */
export const FAMILY_SHOT = { x: 11.3, y: 11.4, across: 14 };
export const RADIATION = 1000;
export const REMATCH_COPIES = 10;

function* evolve(world: World, ancestor: Image): Generator<Frame, Organism> {
  const middle = { x: DISH.laws.width / 2, y: DISH.laws.height / 2 };
  world.place(world.addFounder(ancestor, ''), middle);
  const founder = world.bodies();
  const isMutant = (genotype: number): boolean => genotype !== founder[BODY.genotype];
  const isFaster = (clock: number): boolean => clock > (founder[BODY.clock] as number);
  yield* record(world, 'family', { x: 0, y: 0, ...DISH.laws });
  yield* record(world, 'colony');
  world.setLaw('radiation', RADIATION);
  for (const frame of record(world, 'radiation')) yield setApart(frame, BODY.genotype, isMutant);
  for (const frame of record(world, 'evolution')) {
    const descendant = frame.index === REELS.evolution.frames ? world.dominant() : null;
    yield { ...setApart(frame, BODY.clock, isFaster), descendant: descendant ?? undefined };
    if (descendant) return descendant;
  }
  throw new Error('The demonstration’s colony died out.');
}

/** Every frame, in order; the same on every machine. */
export function* recordEvolution(machine: Machine, ancestor: Image): Generator<Frame> {
  const dish = World.create(machine, DISH);
  const arena = World.create(machine, DISH);
  try {
    const descendant = yield* evolve(dish, ancestor);
    const rivals = [ancestor, descendant.genome].map((image) => arena.addFounder(image, ''));
    for (let copy = 0; copy < REMATCH_COPIES; copy++) {
      for (const rival of rivals) arena.place(rival);
    }
    yield* record(arena, 'rematch');
  } finally {
    dish.dispose();
    arena.dispose();
  }
}
