/**
 * Not every organism is born. Founders are placed, and a body that has no COMPUTER comes to life
 * if its ASSEMBLER finishes one. Their deaths count like any other, so with these figures:
 *
 *     placed + revived + births - deaths = population
 */
import type { AnyWorldSummary } from './any-world.ts';
import type { Scenario } from './scenario.ts';

export interface Arrivals {
  /** Without the scenario, the two below cannot be told apart and are left out. */
  unborn: number;
  placed?: number;
  revived?: number;
}

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

export const deathCount = ({ deaths }: AnyWorldSummary): number => sum(Object.values(deaths));

function placedBy({ programs, events }: Scenario, tick: number): number {
  const added = events
    .filter((event) => event.tick <= tick)
    .map((event) => ('add' in event ? event.add.copies : Number('place' in event)));
  return sum([...programs.map(({ copies }) => copies), ...added]);
}

export function arrivalsOf(summary: AnyWorldSummary, scenario?: Scenario): Arrivals {
  const unborn = summary.population + deathCount(summary) - summary.births;
  const placed = scenario && placedBy(scenario, summary.tick);
  if (placed === undefined || placed > unborn) return { unborn };
  return { unborn, placed, revived: unborn - placed };
}
