/** The worlds of the guided demonstration, recorded frame by frame so that any moment can be shown. */
import type { World } from '../../bridge/world/world.ts';
import { BODY, BODY_STRIDE } from '../../bridge/world/world-frame.ts';
import type { Organism, Rectangle, WorldSummary } from '../../bridge/world/world-types.ts';

export type Story = 'evolution' | 'soup';

/** In order. Within a story, all but the rematch continue one world. */
export const REELS = {
  family: { story: 'evolution', ticks: 6000, frames: 200 },
  colony: { story: 'evolution', ticks: 18_000, frames: 200 },
  radiation: { story: 'evolution', ticks: 16_000, frames: 200 },
  evolution: { story: 'evolution', ticks: 160_000, frames: 250 },
  rematch: { story: 'evolution', ticks: 30_000, frames: 200 },
  soup: { story: 'soup', ticks: 20_400, frames: 200 },
  life: { story: 'soup', ticks: 1000, frames: 200 },
} satisfies Record<string, { story: Story; ticks: number; frames: number }>;

export type ReelName = keyof typeof REELS;

/** One body's memory, when the soup began and once life has spread. */
export interface Specimen {
  before: Uint8Array;
  after: Uint8Array;
}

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
  /** On the last frame of life: the bodies that run the commonest code. */
  specimens?: Specimen[];
}

export function framesIn(story: Story): number {
  const reels = Object.values(REELS).filter((reel) => reel.story === story);
  return reels.reduce((sum, { frames }) => sum + frames + 1, 0);
}

/** Shows the living that pass a test on one column as if they had a second founder. */
export function setApart(frame: Frame, column: number, test: (value: number) => boolean): Frame {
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

/** With the units of the bodies in `closeUp`, if there is one. */
export function* record(world: World, reel: ReelName, closeUp?: Rectangle): Generator<Frame> {
  const { ticks, frames } = REELS[reel];
  for (let index = 0; index <= frames; index++) {
    if (index > 0) world.run(ticks / frames);
    yield {
      reel,
      index,
      summary: world.summary(),
      bodies: world.bodies(),
      units: closeUp && world.units(closeUp),
      energy: world.fields().energy,
    };
  }
}
