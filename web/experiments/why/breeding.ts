/** What a program breeds: its line is raised on the bench until a child is like its parent. */

import { firstChildren, imageOfChild } from '../../bridge/debug/birth.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import { plainGenome } from '../../bridge/program/genome.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { Follower } from '../../bridge/world/follower.ts';
import { World } from '../../bridge/world/world.ts';
import type { Laws } from '../../bridge/world/world-types.ts';
import { isSameProgram } from '../genome/founder.ts';
import { bodyChanges } from './body.ts';

const MOST_GENERATIONS = 6;
/** For each birth. No rematch lasts longer. */
export const PATIENCE_TICKS = 40_000;

/** Nothing is lost, worn or short here, so all that is spent is spent by the organism. */
const PLENTY: Laws = {
  width: 4,
  height: 4,
  endowment: 10_000,
  sunlight: 0,
  decay: 0,
  intake: 255,
  lifespan: 0,
};

export interface Breeding {
  /** `barren`: it has a child, but the line ends. `restless`: each generation differs from the last. */
  kind: 'true' | 'restless' | 'barren' | 'childless';
  /** The last child that was raised, and what it took its parent. */
  child?: { image: Image; ticks: number; energy?: number };
  /** That child's body is not the program's own. */
  isUnlike: boolean;
  /** Its parent has no second child. */
  isOnlyChild: boolean;
}

export const breeds = ({ kind }: Breeding): boolean => kind === 'true' || kind === 'restless';

/** In a world of plenty, with the ledger's reading of all that it holds. */
function alone<Result>(
  machine: Machine,
  image: Image,
  laws: Laws,
  look: (world: World, id: number, held: number) => Result,
): Result {
  const world = World.create(machine, { laws: { ...laws, ...PLENTY } });
  try {
    const before = world.audit().ledger.held;
    const id = world.place(world.addFounder(image, ''));
    return look(world, id, world.audit().ledger.held - before);
  } finally {
    world.dispose();
  }
}

/** In E: what is burnt up to the birth, and what is built into the child. Not what is in its store. */
function energyOfBirth(
  machine: Machine,
  parent: Image,
  child: Image,
  laws: Laws,
): number | undefined {
  const burnt = alone(machine, parent, laws, (world) =>
    world.run(PATIENCE_TICKS, { birth: true }) === 'birth' ? world.audit().ledger.spent : undefined,
  );
  const structure = alone(machine, child, laws, (world, id, held) => {
    const follower = Follower.of(world, id);
    const store = follower?.snapshot().body?.store ?? 0;
    follower?.dispose();
    return held - store;
  });
  return burnt === undefined ? undefined : (burnt + structure) / 100;
}

/** With `laws`, energy is measured too. Of them only `swimming` matters: strokes cost energy. */
export function breedingOf(machine: Machine, image: Image, laws?: Laws): Breeding {
  let found: Breeding = { kind: 'childless', isUnlike: false, isOnlyChild: false };
  let [parent, next] = [image, image];
  for (let generation = 0; generation < MOST_GENERATIONS && found.kind !== 'true'; generation++) {
    const [first, second] = firstChildren(machine, next, 2, PATIENCE_TICKS);
    if (!first) {
      if (found.child) found.kind = 'barren';
      break;
    }
    [parent, next] = [next, imageOfChild(first)];
    const isAlike = isSameProgram(
      machine,
      plainGenome(machine, parent),
      plainGenome(machine, next),
    );
    found = {
      kind: isAlike ? 'true' : 'restless',
      child: { image: next, ticks: first.tick },
      isUnlike: bodyChanges(image, next).length > 0,
      isOnlyChild: !second,
    };
  }
  if (found.child && laws) {
    found.child.energy = energyOfBirth(machine, parent, next, { swimming: laws.swimming ?? 0 });
  }
  return found;
}
