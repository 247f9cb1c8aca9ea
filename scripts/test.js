/** `npm test` runs every stage; `npm test -- c browser:share` runs some, or some files of one. */
import { basename } from 'node:path';
import { inspect } from 'node:util';
import { buildWithCMake, PARTS } from './build.js';
import { choose, filesIn, packaged, ScriptError, typescript } from './commands.js';
import { buildFuzzers, fuzzTargets, shortFuzz } from './fuzz.js';
import { countTests, onFreeCore, Report, timed } from './report.js';
import { setUp } from './setup.js';
import { BROWSER_TOOLS, FUZZ_TOOLS, llvmTool, NATIVE_TOOLS, WASM_TOOLS } from './tools.js';

/** @typedef {import('./commands.js').Command} Command */
/** @typedef {(items: string[]) => string[]} Pick keeps what was asked for, and throws on nothing */

const report = new Report();
const clangFormat = llvmTool('clang-format');
const clangTidy = llvmTool('clang-tidy');

/** Several stages, or one asked for twice, share a build. @param {() => Promise<unknown>} build */
function once(build) {
  /** @type {Promise<unknown> | undefined} */
  let built;
  return () => {
    built ??= onFreeCore(build);
    return built;
  };
}

const buildProduct = once(async () => {
  for (const build of Object.values(PARTS)) await build();
});
const buildCTests = once(() => buildWithCMake('build/native', ['cmake', '-DSYNTHETICA_TESTS=ON']));
const buildFuzzTargets = once(buildFuzzers);

/** @param {RegExp} pattern */
const cFiles = (pattern) => [...filesIn('c-core', pattern), ...filesIn('tests', pattern)];

/** @param {string} name @param {Command} command */
async function check(name, command) {
  report.add(name, await timed(command));
}

/** @param {string[]} files @param {(file: string) => Command} command */
function runTestFiles(files, command) {
  return Promise.all(
    files.map(async (file) => {
      const outcome = await timed(command(file));
      report.add(file, outcome, countTests(outcome));
    }),
  );
}

/** One process a file, so that a file in which no test ran is noticed. */
function uvuStage(/** @type {RegExp} */ pattern) {
  return async (/** @type {Pick} */ pick) => {
    const files = pick(filesIn('tests', /\.test\.tsx?$/).filter((path) => pattern.test(path)));
    await buildProduct();
    await runTestFiles(files, (file) => typescript(file));
  };
}

/** @param {Pick} pick */
async function tidy(pick) {
  // Flags of its own, since no one build holds the wasm exports, the tests and the fuzz targets.
  const flags = [
    '-std=c11',
    '-Ic-core/include',
    '-Ic-core',
    '-DPROJECT_ROOT="."',
    '-Wno-unknown-attributes',
  ];
  const program = String(clangTidy.find());
  const files = pick(cFiles(/\.c$/));
  const outcomes = await Promise.all(
    files.map((file) => timed([program, '--quiet', file, '--', ...flags])),
  );
  const failures = outcomes.filter(({ ok }) => !ok);
  report.add('clang-tidy', {
    ok: failures.length === 0,
    output: failures.map(({ output }) => output).join(''),
    seconds: outcomes.reduce((sum, { seconds }) => sum + seconds, 0),
  });
}

/** @param {Pick} pick */
async function cTests(pick) {
  const files = pick(filesIn('tests/core', /_test\.c$/));
  await buildCTests();
  await runTestFiles(files, (file) => [`build/native/tests/core/${basename(file, '.c')}`]);
}

/** @param {Pick} pick */
async function fuzz(pick) {
  const names = pick(fuzzTargets());
  await buildFuzzTargets();
  await Promise.all(names.map((name) => check(`fuzz ${name}`, shortFuzz(name))));
}

/** @type {Record<string, { tools: import('./tools.js').Tool[], run(pick: Pick): Promise<unknown> }>} */
const STAGES = {
  unit: { tools: WASM_TOOLS, run: uvuStage(/^tests\/(?!browser\/|package\/)/) },
  browser: { tools: [...WASM_TOOLS, ...BROWSER_TOOLS], run: uvuStage(/^tests\/browser\//) },
  package: { tools: [...WASM_TOOLS, ...NATIVE_TOOLS], run: uvuStage(/^tests\/package\//) },
  format: {
    tools: [clangFormat],
    run: (pick) =>
      check('clang-format', [
        String(clangFormat.find()),
        '--dry-run',
        '--Werror',
        ...pick(cFiles(/\.[ch]$/)),
      ]),
  },
  biome: { tools: [], run: () => check('biome', packaged('biome', 'ci', '--error-on-warnings')) },
  tsc: { tools: [], run: () => check('tsc', packaged('tsc')) },
  imports: { tools: [], run: () => check('imports', packaged('depcruise', 'web')) },
  c: { tools: NATIVE_TOOLS, run: cTests },
  fuzz: { tools: FUZZ_TOOLS, run: fuzz },
  tidy: { tools: [clangTidy], run: tidy },
};

/** @param {string} request STAGE or STAGE:PART-OF-A-FILE-NAME */
function readRequest(request) {
  const [name = '', part = ''] = request.split(':');
  const stage = /** @type {(typeof STAGES)[string]} */ (STAGES[choose(name, STAGES, 'stage')]);
  /** @type {Pick} */
  const pick = (items) => {
    const picked = items.filter((item) => item.includes(part));
    if (picked.length === 0) throw new ScriptError(`"${request}" found nothing to run.`);
    return picked;
  };
  return { name, tools: stage.tools, run: () => stage.run(pick) };
}

/** @param {string} name @param {() => Promise<unknown>} work */
async function reportingFailure(name, work) {
  try {
    await work();
  } catch (error) {
    report.add(name, {
      ok: false,
      output: error instanceof ScriptError ? error.message : inspect(error),
    });
  }
}

/** @param {string[]} requests */
export async function test(requests) {
  const stages = (requests.length > 0 ? requests : Object.keys(STAGES)).map(readRequest);
  await reportingFailure('set-up', async () => {
    await setUp(stages.flatMap(({ tools }) => tools));
    await Promise.all(stages.map(({ name, run }) => reportingFailure(name, run)));
  });
  return report.finish();
}
