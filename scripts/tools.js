/** The programs that building and testing need: how to find each, and how to get it. */
import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import {
  BROWSERS,
  findChromium,
  findExecutable,
  findFirefox,
  findMiniBrowser,
} from './executables.js';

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

/**
 * A compiler can be there without the C library's headers or its sanitizers' runtimes.
 * @param {string} compiler @param {string} sanitizers @param {string} entry
 */
function links(compiler, sanitizers, entry) {
  const flags = [`-fsanitize=${sanitizers}`, '-x', 'c', '-', '-o', devNull];
  const input = `#include <stdlib.h>\nint ${entry} { return 0; }`;
  return spawnSync(compiler, flags, { input }).status === 0;
}

/** @param {string} name @param {string} pattern fontconfig's @param {string} debian @returns {Tool} */
function font(name, pattern, debian) {
  return {
    name,
    // macOS has fonts enough, and no fontconfig to ask.
    find: () => process.platform !== 'linux' || spawnSync('fc-list', [pattern]).stdout?.length,
    packages: [debian],
    elsewhere: `your system's package like ${debian}, and fontconfig`,
  };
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
    name: 'a C compiler (cc) with its sanitizers',
    find: () => links('cc', 'address,undefined', 'main(void)'),
    packages: ['build-essential'],
    elsewhere: 'GCC with libasan and libubsan, or Clang',
  },
];

/** @type {Tool[]} */
export const FUZZ_TOOLS = [
  ...CMAKE,
  program('clang', LLVM),
  {
    name: "Clang's libFuzzer and sanitizer runtimes",
    find: () =>
      links('clang', 'fuzzer,address,undefined', 'LLVMFuzzerTestOneInput(char *a, size_t n)'),
    packages: ['libclang-rt-dev'],
    elsewhere: `the compiler-rt package, or ${LLVM}`,
  },
];

/** @type {Tool[]} */
const FONTS = [
  font('a Japanese font', ':lang=ja', 'fonts-noto-cjk'),
  // Tests of the layout measure text, so it is set in the same letters everywhere.
  font('DejaVu Sans Mono', 'DejaVu Sans Mono', 'fonts-dejavu-core'),
  {
    name: 'fontconfig',
    find: () => process.platform !== 'linux' || findExecutable('fc-list'),
    packages: ['fontconfig'],
    elsewhere: "your system's fontconfig package",
  },
];

/** @type {Tool[]} */
export const BROWSER_TOOLS = [
  {
    name: 'Chromium',
    find: findChromium,
    packages: ['chromium-headless-shell', 'chromium'],
    download: [['playwright-core', 'install', '--with-deps', '--only-shell', 'chromium']],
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
  ...FONTS,
];

/** @type {Tool[]} */
export const WEBKIT_TOOLS = [
  {
    name: 'WebKit with its WebDriver',
    find: () => findExecutable('WebKitWebDriver') && findMiniBrowser(),
    packages: ['webkit2gtk-driver'],
    elsewhere: "your system's WebKitGTK 4.1 packages, with WebKitWebDriver and MiniBrowser",
  },
  {
    name: 'Xvfb',
    find: () => findExecutable('Xvfb'),
    packages: ['xvfb'],
    elsewhere: "your system's Xvfb package",
  },
  ...FONTS,
];

export const GIT = program('git', 'https://git-scm.com/downloads');
