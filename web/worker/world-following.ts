/** The organism that is followed, which stays so while the timeline leaves and enters its life. */
import type { Snapshot } from '../bridge/debug/snapshot-types.ts';
import type { AnyWorld, Following, StepOutcome, WorldEngine } from '../bridge/world/any-world.ts';
import { BODY, BODY_STRIDE } from '../bridge/world/world-frame.ts';
import type { Organism } from '../bridge/world/world-types.ts';
import type { Followed, Target } from './world-types.ts';

/** The dominant organism itself is the oldest of its genotype, and so about to die. */
function youngestOfDominant(world: AnyWorld): Organism | null {
  const dominant = world.dominant();
  if (!dominant) return null;
  const bodies = world.bodies();
  const records = Array.from(
    { length: bodies.length / BODY_STRIDE },
    (_, body) => body * BODY_STRIDE,
  );
  const own = records.find((at) => bodies[at + BODY.id] === dominant.id) ?? 0;
  const youngest =
    records.findLast((at) => bodies[at + BODY.genotype] === bodies[own + BODY.genotype]) ?? own;
  return world.organism(bodies[youngest + BODY.id] ?? dominant.id);
}

export function findOrganism(world: AnyWorld, target: Target): Organism | null {
  if (target === 'dominant') return youngestOfDominant(world);
  const id = target === 'firstReplicator' ? world.firstReplicator() : target;
  return id === null ? null : world.organism(id);
}

export class FollowedOrganism {
  readonly #engine: WorldEngine;
  /** Both as last seen. */
  #organism: Organism;
  #snapshot: Snapshot;
  /** Absent after a jump, until the organism is found in the new world. */
  #following: Following | undefined;

  private constructor(engine: WorldEngine, organism: Organism, following: Following) {
    this.#engine = engine;
    this.#organism = organism;
    this.#following = following;
    this.#snapshot = following.snapshot();
  }

  static of(
    engine: WorldEngine,
    world: AnyWorld,
    organism: Organism,
  ): FollowedOrganism | undefined {
    const following = engine.follow(world, organism.id);
    return following ? new FollowedOrganism(engine, organism, following) : undefined;
  }

  see(world: AnyWorld): Followed {
    const present = world.organism(this.#organism.id);
    if (present) {
      this.#organism = present;
      this.#following ??= this.#engine.follow(world, present.id) ?? undefined;
    }
    const organism = this.#organism;
    const snapshot = this.#following?.snapshot() ?? { ...this.#snapshot, stopped: undefined };
    this.#snapshot = snapshot;
    const alive = this.#following !== undefined && !snapshot.stopped;
    const unborn = !present && world.tick <= organism.birthTick;
    return { organism, alive, unborn, snapshot, infection: present && world.infection(present.id) };
  }

  /** At most one tick, so that none of the scenario's events is passed over. */
  step(): StepOutcome {
    return this.#following?.step(1) ?? 'gone';
  }

  /** Before its world is disposed of. */
  release(): void {
    this.#following?.dispose();
    this.#following = undefined;
  }
}
