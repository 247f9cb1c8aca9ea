/** The programs that building and testing need: how to find each, and how to get it. */
import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { BROWSERS, findChromium, findExecutable, findFirefox } from './executables.js';

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {() => unknown} find truthy when it is there
 * @property {string[]} packages Debian packages that hold it; the first that apt offers is taken
 * @property {string[][]} [download] `npm exec` commands for where apt offers none
 * @property {string} elsewhere how to get it without apt
 */

/** @param {string} name @param {string} elsewhere @returns {Tool} */
function program(name, elsewhere) {
  return { name, find: () => findExecutable(name), packages: [name], elsewhere };
}

const LLVM = 'https://releases.llvm.org, or "brew install llvm"';

/** Versions differ in how they format and what they warn of, so one is preferred. */
export function llvmTool(/** @type {string} */ name) {
  const packages = [`${name}-14`, name];
  return { name, find: () => findExecutable(...packages), packages, elsewhere: LLVM };
}

function linksFuzzer() {
  const flags = ['-fsanitize=fuzzer,address,undefined', '-x', 'c', '-', '-o', devNull];
  const input = 'int LLVMFuzzerTestOneInput(const char *data, unsigned long size) { return 0; }';
  return spawnSync('clang', flags, { input }).status === 0;
}

const CMAKE = [
  program('cmake', 'https://cmake.org/download, or "brew install cmake"'),
  program('make', 'your system\'s developer tools, such as "xcode-select --install"'),
];

/** @type {Tool[]} */
export const WASM_TOOLS = [
  ...CMAKE,
  {
    name: 'Emscripten (emcc)',
    find: () => findExecutable('emcc'),
    packages: ['emscripten'],
    elsewhere:
      'https://emscripten.org/docs/getting_started/downloads.html, or "brew install emscripten"',
  },
];

/** @type {Tool[]} */
export const NATIVE_TOOLS = [
  ...CMAKE,
  {
    name: 'a C compiler (cc)',
    find: () => findExecutable('cc'),
    packages: ['build-essential'],
    elsewhere: 'GCC or Clang, with its sanitizers',
  },
];

/** @type {Tool[]} */
export const FUZZ_TOOLS = [
  ...CMAKE,
  program('clang', LLVM),
  {
    name: "Clang's libFuzzer and sanitizer runtimes",
    find: linksFuzzer,
    packages: ['libclang-rt-dev'],
    elsewhere: `the compiler-rt package, or ${LLVM}`,
  },
];

/** @type {Tool[]} */
export const BROWSER_TOOLS = [
  {
    name: 'Chromium',
    find: findChromium,
    packages: ['chromium'],
    download: [['playwright-core', 'install', '--with-deps', '--no-shell', 'chromium']],
    elsewhere: 'install Chromium or Chrome, and set CHROMIUM to its path',
  },
  {
    name: 'Firefox',
    find: findFirefox,
    packages: ['firefox-esr'],
    download: [
      ['playwright-core', 'install-deps', 'firefox'],
      ['browsers', 'install', 'firefox@esr', '--path', BROWSERS],
    ],
    elsewhere: 'install Firefox, and set FIREFOX to its path',
  },
  {
    name: 'a Japanese font',
    // macOS has one, and no fontconfig to ask.
    find: () => process.platform !== 'linux' || spawnSync('fc-list', [':lang=ja']).stdout?.length,
    packages: ['fonts-noto-cjk'],
    elsewhere: "your system's package of Noto Sans CJK, and fontconfig",
  },
  {
    name: 'fontconfig',
    find: () => process.platform !== 'linux' || findExecutable('fc-list'),
    packages: ['fontconfig'],
    elsewhere: "your system's fontconfig package",
  },
];
