import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { buildWithCMake, remove } from './build.js';
import { filesIn, ROOT } from './commands.js';

const FOLDER = 'build/fuzz';

/** NAME for each tests/fuzz/NAME_fuzz.c. */
export function fuzzTargets() {
  return filesIn('tests/fuzz', /_fuzz\.c$/).map((path) => basename(path, '_fuzz.c'));
}

export function buildFuzzers() {
  return buildWithCMake(FOLDER, ['cmake', '-DCMAKE_C_COMPILER=clang', '-DSYNTHETICA_FUZZ=ON']);
}

/** A target's own seeds, and the examples with an extension in its `// Seeds: .syn` line. */
function seedsOf(/** @type {string} */ name) {
  const source = readFileSync(join(ROOT, `tests/fuzz/${name}_fuzz.c`), 'utf8');
  /** @type {string[]} */
  const extensions = /\/\/ Seeds:(.*)/.exec(source)?.[1]?.match(/\.\w+/g) ?? [];
  const examples = filesIn('examples', /./).filter((path) => extensions.includes(extname(path)));
  return [...examples, ...filesIn(`tests/fuzz/seeds/${name}`, /./)];
}

/** @param {string} name @param {string} corpus @param {string[]} flags @returns {import('./commands.js').Command} */
function fuzzCommand(name, corpus, flags) {
  mkdirSync(join(ROOT, corpus), { recursive: true });
  for (const seed of seedsOf(name))
    copyFileSync(join(ROOT, seed), join(ROOT, corpus, basename(seed)));
  const findings = `-artifact_prefix=${FOLDER}/${name}-`;
  return [`${FOLDER}/tests/fuzz/${name}_fuzz`, findings, '-timeout=60', ...flags, corpus];
}

/** The same inputs each time, from the seeds alone; a slow target stops early. */
export function shortFuzz(/** @type {string} */ name) {
  const corpus = `${FOLDER}/short/${name}`;
  remove(corpus);
  return fuzzCommand(name, corpus, [
    '-seed=1',
    '-runs=20000',
    '-max_total_time=10',
    '-verbosity=0',
  ]);
}

/** Goes on from what earlier long runs found. @param {string} name @param {number} seconds */
export function longFuzz(name, seconds) {
  return fuzzCommand(name, `${FOLDER}/corpus/${name}`, [`-max_total_time=${seconds}`]);
}
