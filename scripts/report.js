/** Counts results as they arrive. */
import { stripVTControlCharacters } from 'node:util';

/** @typedef {import('./commands.js').Outcome} Outcome */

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
