/** Keeps every core busy, and decides what runs next. */
import { attempt, CORES } from './commands.js';

/** Builds hold others up, linters answer soonest, and short jobs at the end leave no core idle. */
export const TURN = { build: 0, linter: 1, long: 2, usual: 3, short: 4 };

/** One more than the cores, since a browser test spends part of its time waiting. */
let freeSlots = CORES + 1;
/** @type {{ turn: number, start(value?: unknown): void }[]} */
const waiting = [];

function startNext() {
  waiting.sort((a, b) => a.turn - b.turn);
  for (; freeSlots > 0 && waiting.length > 0; freeSlots--) waiting.shift()?.start();
}

/** @template T @param {number} turn one of TURN @param {() => Promise<T>} work @returns {Promise<T>} */
export async function inTurn(turn, work) {
  // Choosing a moment later lets all the jobs that become ready together compete.
  await new Promise((start) => {
    waiting.push({ turn, start });
    setImmediate(startNext);
  });
  try {
    return await work();
  } finally {
    freeSlots++;
    setImmediate(startNext);
  }
}

/** @param {number} turn @param {import('./commands.js').Command} command */
export function timed(turn, command) {
  return inTurn(turn, async () => {
    const start = performance.now();
    const outcome = await attempt(command);
    return { ...outcome, seconds: (performance.now() - start) / 1000 };
  });
}
