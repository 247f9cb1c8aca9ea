/** Runs any machine's world, on the main thread or in a worker. */
import type { AnyWorldSummary } from '../../bridge/world/any-world.ts';
import type { WorldAudit, WorldStop, WorldSummary } from '../../bridge/world/world-types.ts';
import type { WorldSession } from '../../worker/world-session.ts';

export const GOALS = ['birth', 'extinct', 'life'] as const;
export type Goal = (typeof GOALS)[number];

/** Synthetica's world has them all. */
type OptionalFigures = Partial<Omit<WorldSummary & WorldAudit, keyof AnyWorldSummary>>;

/** What `--json` prints. */
export type Outcome = AnyWorldSummary & OptionalFigures & { seed?: number; stopped: WorldStop };

const BODY_TICKS_BETWEEN_REPORTS = 1_000_000;

/** Runs `ticks` more, and tells `report` how far it is, from 0 to 1. */
export function play(
  { run, world }: WorldSession,
  ticks: number,
  goal: Goal | undefined,
  report: (fraction: number) => void,
): WorldStop {
  const end = world.tick + ticks;
  while (world.tick < end) {
    const slice = Math.ceil(BODY_TICKS_BETWEEN_REPORTS / (world.population + 1000));
    const stop = run.run(Math.min(slice, end - world.tick), goal && { [goal]: true });
    if (stop !== 'done') return stop;
    report(1 - (end - world.tick) / ticks);
  }
  return 'done';
}

export function outcomeOf(session: WorldSession, stopped: WorldStop): Outcome {
  const { world } = session;
  const { replayable, scenario } = session.setup(0);
  const seed = replayable ? scenario.seed : undefined;
  return { seed, ...world.summary(), ...world.audit(), stopped };
}
