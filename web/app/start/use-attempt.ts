/** One program at one step: running it, on the bench or in a world, and what came of that. */
import { useEffect, useMemo } from 'preact/hooks';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { Build, FrontEnd } from '../../bridge/program/front-end.ts';
import { compiledOf } from '../../bridge/world/compiled.ts';
import type { WorldPicture } from '../../bridge/world/world-picture.ts';
import { dishFor, type Ending, endingOf, TICKS } from '../../experiments/first-hour/dishes.ts';
import { type Failure, judge } from '../../experiments/first-hour/judge.ts';
import { goalOf, isWorldStep, STARTER, type Step } from '../../experiments/first-hour/steps.ts';
import { type Dish, useDish } from '../dish/use-dish.ts';
import { useReplay } from './use-replay.ts';
import { changeWork } from './work.ts';

export interface Kit {
  frontEnd: FrontEnd;
  /** The source of the rival in the race. */
  ancestor: string;
}

export interface Attempt extends Pick<Dish, 'state' | 'play' | 'pause'> {
  build: Build;
  /** One of these two is the picture. */
  snapshot?: Snapshot;
  world?: WorldPicture;
  /** The block that is running. */
  line?: number;
  /** These three only once the run is over. */
  failure?: Failure;
  ending?: Ending;
  isPassed: boolean;
  /** Only on the bench. */
  stepOneBlock?(): void;
}

export function useAttempt({ frontEnd, ancestor }: Kit, step: Step, source: string): Attempt {
  const { machine } = frontEnd;
  const build = useMemo(() => frontEnd.build(source), [source]);
  // Blocks that do not build still have a body to show. A copy, so that each step starts afresh.
  const runnable = useMemo(
    () => (build.ok ? { ...build } : frontEnd.build(STARTER)),
    [build, step],
  );
  const bench = useReplay(machine, runnable, goalOf(step).births ?? 1);
  const isJudged = isWorldStep(step) || bench.state === 'over';
  const failure = useMemo(
    () => (isJudged ? judge(machine, step, source, build) : undefined),
    [isJudged, build, step],
  );

  // A creature that cannot breed goes back to the bench, where the cause can be shown.
  const worldStep = isWorldStep(step) && !failure ? step : undefined;
  const scenario = useMemo(() => {
    if (!worldStep) return undefined;
    const own = { name: '', language: 'blocks', source, compiled: compiledOf(source, build.image) };
    return dishFor(worldStep, own, { name: '', source: ancestor });
  }, [worldStep, build]);
  const dish = useDish(scenario, worldStep ? TICKS[worldStep] : 0);

  const isOver = (worldStep ? dish : bench).state === 'over';
  const ending =
    worldStep && isOver && dish.world ? endingOf(worldStep, dish.world.summary) : undefined;
  const isPassed = isOver && (worldStep ? !!ending?.isPassed : !failure);
  useEffect(() => {
    if (!isPassed) return;
    changeWork((now) => ({ ...now, passed: [...new Set([...now.passed, step])] }));
  }, [isPassed, step]);

  const cause = isOver && failure?.kind === 'ran' ? failure.cause : undefined;
  // With no block to blame, the end of the run shows best what is missing.
  const shown = cause?.line ? cause.step : bench.moment.step;
  const snapshot = useMemo(() => bench.replay.snapshotAt(shown), [bench.replay, shown]);
  if (worldStep) return { ...dish, build, ending, isPassed };
  const { state, play, pause, stepOneBlock, moment } = bench;
  const line = build.ok ? moment.line : undefined;
  const controls = { state, play, pause, stepOneBlock };
  return { ...controls, build, snapshot, line, isPassed, failure: isOver ? failure : undefined };
}
