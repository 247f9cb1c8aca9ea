/** The demonstration's optional ending. Its two reels meet just before life appears in the soup. */
import type { Machine } from '../../bridge/program/machine.ts';
import { bodyRecords, columnOf } from '../../bridge/world/body-records.ts';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { ScenarioRun } from '../../bridge/world/scenario-run.ts';
import type { World } from '../../bridge/world/world.ts';
import { BODY } from '../../bridge/world/world-frame.ts';
import { type Frame, REELS, record, setApart } from './reels.ts';

function memoryOf(world: World, id: number): Uint8Array {
  return world.presentGenome(id)?.bytes ?? new Uint8Array();
}

/** The ids of the infected bodies that run the commonest code. */
function largestStrain(bodies: Int32Array): number[] {
  const strains = new Map<number, number[]>();
  for (const { id, infected, genotype } of bodyRecords(bodies)) {
    if (infected === 1) strains.set(genotype, [...(strains.get(genotype) ?? []), id]);
  }
  return [...strains.values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

/** Every frame, in order; the same on every machine. */
export function* recordSoup(machine: Machine, soup: Scenario): Generator<Frame> {
  const { world } = ScenarioRun.start(machine, soup);
  try {
    const ids = columnOf(world.bodies(), 'id');
    const first = new Map(Array.from(ids, (id) => [id, memoryOf(world, id)]));
    for (const reel of ['soup', 'life'] as const) {
      for (const frame of record(world, reel)) {
        if (reel === 'life' && frame.index === REELS.life.frames) {
          frame.specimens = largestStrain(frame.bodies).map((id) => ({
            before: first.get(id) ?? new Uint8Array(),
            after: memoryOf(world, id),
          }));
        }
        yield setApart(frame, BODY.infected, (infected) => infected === 1);
      }
    }
  } finally {
    world.dispose();
  }
}
