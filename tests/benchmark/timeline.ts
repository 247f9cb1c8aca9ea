/** Going back in a default world, and in one that evolves, at tick 400,000. */
import { WorldSession } from '../../web/worker/world-session.ts';
import { scenarioWith } from '../support/world-page.ts';
import { cpuSeconds, median, report } from './measure.ts';

const TICKS = 400_000;
/** The worker's slices are about this long. */
const CHUNK = 100;
const SEEKS = 100;

async function measure(what: string, laws: object): Promise<void> {
  const session = await WorldSession.start(scenarioWith({ laws }));
  const { timeline } = session;
  const runTo = (tick: number): void => {
    while (session.world.tick < tick) timeline.advance(Math.min(CHUNK, tick - session.world.tick));
  };
  runTo(TICKS);
  const { bytes } = timeline.span;
  // Backwards, so that no seek gains from the waypoints that an earlier one left.
  const seconds = Array.from({ length: SEEKS }, (_, seek) => {
    const tick = TICKS - 1 - (seek * TICKS) / SEEKS;
    return cpuSeconds(() => {
      timeline.jumpTowards(tick);
      runTo(tick);
    });
  });
  session.dispose();
  report(`going back from tick 400,000, ${what}: slowest`, 1000 * Math.max(...seconds), 'ms', 0);
  report(`  median of ${SEEKS}`, 1000 * median(seconds), 'ms', 0);
  report('  waypoints', bytes / 2 ** 20, 'MiB');
}

export async function measureTimeline(): Promise<void> {
  await measure('default laws', {});
  await measure('radiation 500', { radiation: 500 });
}
