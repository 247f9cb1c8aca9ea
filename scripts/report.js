/** Counts results as they arrive, and keeps every core busy but no more. */
import { stripVTControlCharacters } from 'node:util';
import { attempt, CORES } from './commands.js';

/** @typedef {import('./commands.js').Outcome} Outcome */

let freeCores = CORES;
/** @type {((value?: unknown) => void)[]} */
const waiting = [];

/** @template T @param {() => Promise<T>} work @returns {Promise<T>} */
export async function onFreeCore(work) {
  if (freeCores > 0) freeCores--;
  else await new Promise((start) => waiting.push(start));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else freeCores++;
  }
}

/** @param {import('./commands.js').Command} command @returns {Promise<Outcome & { seconds: number }>} */
export function timed(command) {
  return onFreeCore(async () => {
    const start = performance.now();
    const outcome = await attempt(command);
    return { ...outcome, seconds: (performance.now() - start) / 1000 };
  });
}

/**
 * Reads the totals that uvu and the C harness print. A program that ran no test, skipped one or
 * ended badly has failed, whatever its totals or its exit status say.
 * @param {Outcome} outcome
 */
export function countTests({ ok, output }) {
  const text = stripVTControlCharacters(output);
  const figure = (/** @type {string} */ label) =>
    Number([...text.matchAll(new RegExp(`^ *${label}: +(\\d+)$`, 'gm'))].at(-1)?.[1] ?? 0);
  const passed = figure('Passed');
  const failed = figure('Total') - passed + figure('Skipped');
  return { passed, failed: failed || Number(!ok || passed === 0) };
}

export class Report {
  passed = 0;
  failed = 0;
  /** @type {string[]} */
  #failures = [];

  /**
   * @param {string} name
   * @param {Outcome & { seconds?: number }} outcome
   * @param {{ passed: number, failed: number }} [counts] one check, unless given
   */
  add(name, { ok, output, seconds }, { passed, failed } = { passed: +ok, failed: +!ok }) {
    this.passed += passed;
    this.failed += failed;
    const time = seconds === undefined ? '' : `, ${seconds.toFixed(1)} s`;
    console.log(`${failed ? 'FAIL' : 'ok  '} ${name} (${passed}/${passed + failed}${time})`);
    if (!failed) return;
    this.#failures.push(name);
    console.log(`${output.trimEnd() || 'It ran no test.'}\n`);
  }

  /** Prints the last line, and says whether all was well. */
  finish() {
    if (this.failed > 0) console.log(`\nFailures in: ${this.#failures.join(', ')}`);
    console.log(`${this.passed} passed, ${this.failed} failed`);
    return this.failed === 0 && this.passed > 0;
  }
}
