/** The worlds of the guided demonstration, recorded frame by frame so that any moment can be shown. */
import type { Image } from '../bridge/program/assembly-types.ts';
import type { Machine } from '../bridge/program/machine.ts';
import { World } from '../bridge/world/world.ts';
import { BODY, BODY_STRIDE } from '../bridge/world/world-frame.ts';
import type { Organism, WorldSummary } from '../bridge/world/world-types.ts';

/**
 * Small, so that each body can be seen from the back of a room and evolution takes seconds. The
 * seed is chosen for a descendant whose changes fit on one slide; a test holds it to the captions.
 */
export const DISH = { seed: 32, laws: { width: 24, height: 18, current: 0 } };
/** The class counts the first family, so this close-up holds every member. In cells. */
export const FAMILY_SHOT = { x: 11.3, y: 11.4, across: 14 };
export const RADIATION = 1000;
export const REMATCH_COPIES = 10;

/** In order. All but the last continue one world. */
export const REELS = {
  family: { ticks: 6000, frames: 200 },
  colony: { ticks: 18_000, frames: 200 },
  radiation: { ticks: 16_000, frames: 200 },
  evolution: { ticks: 160_000, frames: 250 },
  rematch: { ticks: 30_000, frames: 200 },
};

export type ReelName = keyof typeof REELS;

export interface Frame {
  reel: ReelName;
  /** From 0, before the reel's first tick, to its `frames`. */
  index: number;
  summary: WorldSummary;
  bodies: Int32Array;
  units?: Int32Array;
  energy: Uint8Array;
  /** On the last frame of evolution. */
  descendant?: Organism;
}

/** Shows the living that pass a test on one column as if they had a second founder. */
function setApart(frame: Frame, column: number, test: (value: number) => boolean): Frame {
  const { bodies, summary } = frame;
  let apart = 0;
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    if (bodies[at + BODY.generation] === -1 || !test(bodies[at + column] as number)) continue;
    bodies[at + BODY.founder] = 1;
    apart++;
  }
  const populations = [summary.population - apart, apart];
  summary.founders = populations.map((population) => ({ name: '', population }));
  return frame;
}

function* record(world: World, reel: ReelName): Generator<Frame> {
  const { ticks, frames } = REELS[reel];
  for (let index = 0; index <= frames; index++) {
    if (index > 0) world.run(ticks / frames);
    yield {
      reel,
      index,
      summary: world.summary(),
      bodies: world.bodies(),
      units: reel === 'family' ? world.units({ x: 0, y: 0, ...DISH.laws }) : undefined,
      energy: world.fields().energy,
    };
  }
}

function* evolve(world: World, ancestor: Image): Generator<Frame, Organism> {
  const middle = { x: DISH.laws.width / 2, y: DISH.laws.height / 2 };
  world.place(world.addFounder(ancestor, ''), middle);
  const founder = world.bodies();
  const isMutant = (genotype: number): boolean => genotype !== founder[BODY.genotype];
  const isFaster = (clock: number): boolean => clock > (founder[BODY.clock] as number);
  yield* record(world, 'family');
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
export function* recordDemonstration(machine: Machine, ancestor: Image): Generator<Frame> {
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
