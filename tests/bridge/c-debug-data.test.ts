import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, Session } from '../../web/bridge/index.ts';
import {
  callStack,
  globalVariables,
  hasReturned,
  instructionAt,
  rangeAt,
  stackOverflows,
  statementsStartedBy,
  variableAt,
} from '../../web/bridge/program/debug-readers.ts';
import { loadCore } from '../../web/bridge/wasm/core.ts';
import { ROOT, readProjectFile } from '../support/project.ts';
import { randomProgram } from '../support/random-c.ts';

const machine = await loadMachine();
const compiler = await loadCore(pathToFileURL(`${ROOT}/build/wasm/cc.wasm`));
const compile = (source, optimise = true) =>
  compiler.json('compile', new TextEncoder().encode(source), optimise);

/** The state at each arrival at one of the addresses, until main returns. */
function* statesAt({ assembly, debug }, addresses) {
  const session = new Session(machine, machine.assemble(assembly).image, { bare: true });
  session.setBreakpoints([...addresses, ...debug.exits]);
  try {
    while (session.run(200_000) === 'breakpoint') {
      const { registers, memories } = session.snapshot();
      const [a, b, c, d] = registers.map(Number);
      const state = { a, b, c, d, pc: memories[0].pc, memory: memories[0].bytes };
      if (addresses.includes(state.pc)) yield state;
      if (hasReturned(debug, state)) return;
    }
    assert.unreachable('main did not return');
  } finally {
    session.dispose();
  }
}

function checkpoints({ assembly, debug }) {
  const lines = assembly.split('\n');
  return debug.instructions
    .filter(({ assemblyLine }) => lines[assemblyLine - 1].includes('UNIT_MEM_WRITE'))
    .map(({ address }) => address);
}

/** The random programs go three calls deep. */
const hasRoomForRecursion = ({ stack }) =>
  !stack || stack.top - stack.limit >= 3 * stack.growth[0].bytes;

const shown = (values) => values.map(({ name, text }) => `${name}=${text ?? '?'}`).join(' ');
const framesOf = (debug, state) =>
  callStack(debug, state).map(
    (frame) => `${frame.name}:${frame.range.line} ${shown(frame.variables)}`,
  );

test('optimised code shows the call stack of plain code, and no value that differs', () => {
  const [first = 1, last = 50] = (process.env.SEEDS?.split('-') ?? []).map(Number);
  const counts = { kept: 0, lost: 0 };
  for (let seed = first; seed <= last; seed++) {
    const source = randomProgram(seed);
    const builds = [compile(source, false), compile(source)];
    if (!builds.every(({ debug }) => debug && hasRoomForRecursion(debug))) continue;
    const [plain, optimised] = builds.map((build) =>
      [...statesAt(build, checkpoints(build))].map((state) => callStack(build.debug, state)),
    );
    const outline = (stacks) => stacks.map((frames) => frames.map((f) => [f.name, f.range.line]));
    assert.equal(outline(optimised), outline(plain), `seed ${seed}`);
    const truths = plain.flat();
    optimised.flat().forEach((frame, index) => {
      for (const { name, number } of frame.variables) {
        const truth = truths[index].variables.find((variable) => variable.name === name);
        // A variable whose initialiser is still being worked out has no value yet.
        const line = source.split('\n')[frame.range.line - 1];
        if (line.startsWith(`unsigned ${name} =`)) continue;
        counts[number === undefined ? 'lost' : 'kept']++;
        if (number !== undefined) assert.is(number, truth.number, `${name}, seed ${seed}`);
      }
    });
  }
  assert.ok(counts.kept > 300 && counts.kept > counts.lost, JSON.stringify(counts));
});

for (const optimise of [true, false]) {
  const mode = optimise ? 'optimised' : 'plain';

  test(`the call stack reaches main from every instruction of a recursion, ${mode}`, () => {
    const source = `#pragma memory 220
      volatile unsigned ten = 10;
      unsigned digits(unsigned n) {
        if (n == 0) return 0;
        return digits(n / ten) + n % ten;
      }
      int main(void) { return digits(ten * 12 + 3) + digits(ten / 5); }`;
    const build = compile(source, optimise);
    const { debug } = build;
    const stacks = [
      ...statesAt(
        build,
        debug.instructions.slice(1).map(({ address }) => address),
      ),
    ].map((state) => callStack(debug, state).filter((frame) => !frame.routine));
    for (const frames of stacks) assert.is(frames.at(-1).name, 'main');
    const outer = stacks.map((frames) => frames.slice(1).map((frame) => shown(frame.variables)));
    assert.equal(
      outer.find((frames) => frames.length === 4),
      ['n=1', 'n=12', 'n=123', ''],
    );
  });

  test(`arrays, structs, enums and hidden names are shown as C has them, ${mode}`, () => {
    const build = compile(
      `#include <organism.h>
      #include <stdbool.h>
      enum mood { CALM, HUNGRY } mood;
      struct { int x; char name[2]; bool alive; } pets[2];
      int main(void) {
        static int visits;
        volatile int n = -3;
        visits++, mood = HUNGRY;
        pets[1].x = n, pets[1].name[0] = 'Z', pets[1].alive = true;
        { volatile int n = 7; hull[0].intake = n; }
        volatile int later = 1;
        hull[0].intake = later;
      }`,
      optimise,
    );
    const { debug } = build;
    const [inner, outer] = statesAt(build, checkpoints(build));
    assert.equal(framesOf(debug, inner), ['main:10 visits=1 n=7']);
    assert.equal(framesOf(debug, outer), ['main:12 visits=1 n=-3 later=1']);
    const globals = globalVariables(debug, outer);
    assert.is(shown(globals), "mood=HUNGRY pets={{0, {0, 0}, false}, {-3, {90 'Z', 0}, true}}");
    const found = variableAt(debug, outer, globals[1].address + 5);
    assert.equal([found.name, found.type, found.number], ['pets[1].name[0]', 'char', 90]);
    assert.is(variableAt(debug, outer, 3), undefined);
  });

  test(`the stack is reported full before it touches a variable, ${mode}`, () => {
    const build = compile(
      `#pragma memory 120
      char wall[4];
      int dive(int n) { return dive(n + 1) + n; }
      int main(void) { wall[3] = 9; return dive(0); }`,
      optimise,
    );
    const { debug } = build;
    const { growth, top, limit } = debug.stack;
    let depth = 0;
    for (const state of statesAt(build, [growth[0].address])) {
      assert.is(shown(globalVariables(debug, state)), 'wall={0, 0, 0, 9}');
      if (stackOverflows(debug, state)) break;
      depth++;
    }
    assert.is(depth, Math.floor((top - limit) / growth[0].bytes));
  });
}

test('every byte of the replicator has its line of assembly and of C', () => {
  const source = readProjectFile('tests/cases/sizes/replicator.c');
  const { assembly, debug } = compile(source);
  const { sourceMap } = machine.assemble(assembly);
  assert.equal(
    [...debug.instructions, ...debug.data].map((item) => [item.address, item.assemblyLine]),
    sourceMap.map(({ address, line }) => [address, line]),
  );
  for (let address = 0; address < debug.programEnd; address++) assert.ok(rangeAt(debug, address));
  assert.is(rangeAt(debug, debug.programEnd), undefined);

  const [call, inHeader] = statementsStartedBy(debug, instructionAt(debug, 2));
  assert.is(source.slice(call.from, call.to).replace(';', ''), 'build_hull(0, 32)');
  assert.is(inHeader.file, 'header');
  const lines = debug.instructions
    .flatMap((instruction) => statementsStartedBy(debug, instruction))
    .filter(({ file }) => file === 'program')
    .map(({ line }) => line);
  assert.equal([...new Set(lines)], [6, 7, 8, 9, 10, 11, 12, 13, 14, 5]);
});

test.run();
