/** `npm test` runs every stage; `npm test -- c browser:share` runs some, or some files of one. */
import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inspect } from 'node:util';
import { buildWithCMake, PARTS } from './build.js';
import { choose, filesIn, packaged, ROOT, ScriptError, typescript } from './commands.js';
import { buildFuzzers, fuzzTargets, shortFuzz } from './fuzz.js';
import { inTurn, TURN, timed } from './queue.js';
import { countTests, Report } from './report.js';
import { setUp } from './setup.js';
import {
  BROWSER_TOOLS,
  FUZZ_TOOLS,
  GIT,
  llvmTool,
  NATIVE_TOOLS,
  WASM_TOOLS,
  WEBKIT_TOOLS,
} from './tools.js';

/** @typedef {import('./commands.js').Command} Command */
/** @typedef {(items: string[]) => string[]} Pick keeps what was asked for, and throws on nothing */

const report = new Report();
const clangFormat = llvmTool('clang-format');
const clangTidy = llvmTool('clang-tidy');

/**
 * Several stages, or one asked for twice, share a build.
 * @param {() => Promise<unknown>} build @param {(() => Promise<unknown>)[]} needs
 */
function once(build, ...needs) {
  /** @type {Promise<unknown> | undefined} */
  let built;
  return () => {
    built ??= Promise.all(needs.map((need) => need())).then(() => inTurn(TURN.build, build));
    return built;
  };
}

const buildWasm = once(PARTS.wasm);
const buildPackage = once(PARTS.package, buildWasm);
const buildProduct = once(PARTS.site, buildPackage);
const buildCTests = once(() => buildWithCMake('build/native', ['cmake', '-DSYNTHETICA_TESTS=ON']));
const buildFuzzTargets = once(buildFuzzers);

/** A test file that takes over ten seconds says why in a line that starts `// Slow:`. */
const isSlow = (/** @type {string} */ file) =>
  /[._]test\.\w+$/.test(file) && /^\/\/ Slow:/m.test(readFileSync(join(ROOT, file), 'utf8'));

// The cases are Synthetica C: the compiler's input, and no code of ours.
/** @param {RegExp} pattern */
const cFiles = (pattern) =>
  [...filesIn('c-core', pattern), ...filesIn('tests', pattern)].filter(
    (path) => !path.startsWith('tests/cases/'),
  );

/** @param {string} name @param {Command} command @param {number} turn */
async function check(name, command, turn = TURN.linter) {
  report.add(name, await timed(turn, command));
}

/** @param {string[]} files @param {(file: string) => Command} command @param {number} turn */
function runTestFiles(files, command, turn = TURN.usual) {
  const size = (/** @type {string} */ file) => statSync(join(ROOT, file)).size;
  const largestFirst = files.toSorted((a, b) => size(b) - size(a));
  return Promise.all(
    largestFirst.map(async (file) => {
      const outcome = await timed(isSlow(file) ? TURN.long : turn, command(file));
      report.add(file, outcome, countTests(outcome));
    }),
  );
}

/**
 * One process a file, so that a file in which no test ran is noticed.
 * @param {RegExp} pattern @param {() => Promise<unknown>} build @param {number} [turn]
 */
function uvuStage(pattern, build, turn) {
  return async (/** @type {Pick} */ pick) => {
    const files = pick(filesIn('tests', /\.test\.tsx?$/).filter((path) => pattern.test(path)));
    await build();
    await runTestFiles(files, (file) => typescript(file), turn);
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
    files.map((file) => timed(TURN.short, [program, '--quiet', file, '--', ...flags])),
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
  await Promise.all(names.map((name) => check(`fuzz ${name}`, shortFuzz(name), TURN.usual)));
}

/** @typedef {{ tools: import('./tools.js').Tool[], run(pick: Pick): Promise<unknown> }} Stage */

/** @satisfies {Record<string, Stage>} */
const STAGES = {
  unit: {
    tools: WASM_TOOLS,
    run: uvuStage(/^tests\/(?!(cli|browser|webkit|package)\/)/, buildPackage),
  },
  cli: { tools: WASM_TOOLS, run: uvuStage(/^tests\/cli\//, buildProduct) },
  browser: {
    tools: [...WASM_TOOLS, ...BROWSER_TOOLS],
    run: uvuStage(/^tests\/browser\//, buildProduct, TURN.long),
  },
  webkit: {
    tools: [...WASM_TOOLS, ...WEBKIT_TOOLS],
    run: uvuStage(/^tests\/webkit\//, buildProduct, TURN.long),
  },
  package: {
    tools: [...WASM_TOOLS, ...NATIVE_TOOLS, GIT],
    run: uvuStage(/^tests\/package\//, buildProduct, TURN.long),
  },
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
  biome: {
    tools: [],
    run: () => check('biome', packaged('biome', 'ci', '--error-on-warnings', '--colors=off')),
  },
  tsc: { tools: [], run: () => check('tsc', packaged('tsc')) },
  imports: { tools: [], run: () => check('imports', packaged('depcruise', 'web')) },
  c: { tools: NATIVE_TOOLS, run: cTests },
  fuzz: { tools: FUZZ_TOOLS, run: fuzz },
  tidy: { tools: [clangTidy], run: tidy },
};

/** What needs no site, browser or fuzzer, less the slow files. */
const QUICK_STAGES = [
  STAGES.format,
  STAGES.biome,
  STAGES.tsc,
  STAGES.imports,
  STAGES.c,
  STAGES.unit,
];

/** @type {Record<string, Stage>} */
const REQUESTS = {
  quick: {
    tools: QUICK_STAGES.flatMap(({ tools }) => tools),
    run: (pick) => {
      /** @type {Pick} */
      const pickQuick = (files) => pick(files).filter((file) => !isSlow(file));
      return Promise.all(
        QUICK_STAGES.map(({ run }) => reportingFailure('quick', () => run(pickQuick))),
      );
    },
  },
  ...STAGES,
};

/** @param {string} request STAGE or STAGE:PART-OF-A-FILE-NAME */
function readRequest(request) {
  const [name = '', part = ''] = request.split(':');
  const stage = /** @type {Stage} */ (REQUESTS[choose(name, REQUESTS, 'stage')]);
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
  // WebKitGTK exists only there.
  const all = Object.keys(STAGES).filter(
    (name) => name !== 'webkit' || process.platform === 'linux',
  );
  const stages = (requests.length > 0 ? requests : all).map(readRequest);
  await reportingFailure('set-up', async () => {
    await setUp(stages.flatMap(({ tools }) => tools));
    await Promise.all(stages.map(({ name, run }) => reportingFailure(name, run)));
  });
  return report.finish();
}
