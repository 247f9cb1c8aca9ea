/** The World view with 10,000 organisms, flat out, against the command line on the same ticks. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { scenarioToJson } from '../../web/bridge/world/scenario.ts';
import { inBrowser } from '../support/browser.ts';
import { worldJson } from '../support/cli.ts';
import { temporaryFolder } from '../support/project.ts';
import {
  ANCESTOR_SOURCE,
  aimFlatOut,
  populationOf,
  replayedHash,
  scenarioWith,
} from '../support/world-page.ts';

export interface PageFigures {
  /** When the timing began and when it ended. */
  populations: [number, number];
  /** Ticks a second of wall time. */
  pageRate: number;
  commandLineRate: number;
  /** Main-thread tasks of over 50 ms, in milliseconds, as the browser reports them. */
  longTasks: number[];
  /** The longest that a 4 ms timer was kept waiting. No task can have been longer. */
  longestStall: number;
}

/** Until then the founders are all in step, and V8 is still optimising. */
const WARM_UP_TICKS = 4000;
/** Its population swings round the 10,000 that its sunlight supports. */
const CROWD = scenarioWith({
  laws: { width: 144, height: 108, endowment: 0 },
  programs: [{ name: 'Ancestor', source: ANCESTOR_SOURCE, copies: 7000 }],
});

/** Runs in the page: presses Run, and watches the main thread until the world pauses by itself. */
function timeRun(
  lastTick: number,
): Promise<{ seconds: number; longTasks: number[]; longestStall: number }> {
  const longTasks: number[] = [];
  new PerformanceObserver((list) => {
    longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  const began = performance.now();
  let [last, longestStall] = [began, 0];
  document.querySelector<HTMLElement>('.world-run')?.click();
  return new Promise((resolve) => {
    const timer = setInterval(() => {
      const now = performance.now();
      longestStall = Math.max(longestStall, now - last);
      last = now;
      if (!document.querySelector(`[data-world-tick="${lastTick}"]`)) return;
      clearInterval(timer);
      resolve({ seconds: (now - began) / 1000, longTasks, longestStall });
    }, 4);
  });
}

/** Needs the built site and package. The command line's start and warm-up are subtracted. */
export async function measurePage(ticks = 20_000): Promise<PageFigures> {
  const lastTick = WARM_UP_TICKS + ticks;
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'crowd.json'), scenarioToJson(CROWD));
  const [warm, whole] = [WARM_UP_TICKS, lastTick].map((until) => {
    const began = performance.now();
    const { population } = worldJson(`crowd.json --ticks ${until}`, { cwd });
    return { population, seconds: (performance.now() - began) / 1000 };
  });

  let timed: Awaited<ReturnType<typeof timeRun>>;
  const route = scenarioLink({ ...CROWD, tick: WARM_UP_TICKS }, '');
  await inBrowser({ route, everyFrame: true }, async ({ page }) => {
    page.setDefaultTimeout(0);
    await replayedHash(page);
    await aimFlatOut(page, lastTick);
    timed = await page.evaluate(timeRun, lastTick);
    if ((await populationOf(page)) !== whole.population) {
      throw new Error('The page and the command line did not run the same world.');
    }
  })();
  return {
    populations: [warm.population, whole.population],
    pageRate: ticks / timed.seconds,
    commandLineRate: ticks / (whole.seconds - warm.seconds),
    longTasks: timed.longTasks,
    longestStall: timed.longestStall,
  };
}
