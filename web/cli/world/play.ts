/** Starts and runs a world, on the main thread or in a worker. */
import { loadMachine } from '../../bridge/machines/index.ts';
import type { Scenario } from '../../bridge/scenario.ts';
import { ScenarioRun } from '../../bridge/scenario-run.ts';
import type { World } from '../../bridge/world.ts';
import type { WorldAudit, WorldStop, WorldSummary } from '../../bridge/world-types.ts';

export const GOALS = ['birth', 'extinct'] as const;
export type Goal = (typeof GOALS)[number];

/** What `--json` prints. */
export type Outcome = WorldSummary & WorldAudit & { seed: number; stopped: WorldStop };

const BODY_TICKS_BETWEEN_REPORTS = 1_000_000;

export async function startWorld(scenario: Scenario): Promise<ScenarioRun> {
  return ScenarioRun.start(await loadMachine(scenario.machine), scenario);
}

/** Runs `ticks` more, and tells `report` how far it is, from 0 to 1. */
export function play(
  run: ScenarioRun,
  ticks: number,
  goal: Goal | undefined,
  report: (fraction: number) => void,
): WorldStop {
  const { world } = run;
  const end = world.tick + ticks;
  while (world.tick < end) {
    const slice = Math.ceil(BODY_TICKS_BETWEEN_REPORTS / (world.population + 1000));
    const stop = run.run(Math.min(slice, end - world.tick), goal && { [goal]: true });
    if (stop !== 'done') return stop;
    report(1 - (end - world.tick) / ticks);
  }
  return 'done';
}

export function outcomeOf(world: World, seed: number, stopped: WorldStop): Outcome {
  return { seed, ...world.summary(), ...world.audit(), stopped };
}
