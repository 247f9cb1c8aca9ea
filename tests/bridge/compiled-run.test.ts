import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SourceLinks } from '../../web/app/debugger/source-links.ts';
import { CompiledRun } from '../../web/bridge/debug/compiled-run.ts';
import { Session } from '../../web/bridge/debug/session.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { reportFirstBirth } from '../../web/experiments/diagnosis/birth-report.ts';
import { FACTORIAL, REPLICATOR } from '../support/c-programs.ts';

const compiler = await loadFrontEnd({ machine: 'synthetica', language: 'c' });
const sessions = [];
test.after.each(() => {
  for (const session of sessions.splice(0)) session.dispose();
});

function compile(lines) {
  const source = lines.join('\n');
  const build = compiler.build(source);
  assert.ok(build.ok, JSON.stringify(build.diagnostics));
  return { source, build };
}

function open(lines) {
  const built = compile(lines);
  const session = new Session(compiler.machine, built.build.image);
  sessions.push(session);
  const run = new CompiledRun(session, built.build.debug);
  /** The lines of the open calls, with `h` for one in the header; or how the program ended. */
  const place = () => {
    const { calls, end } = run.moment();
    return end ?? calls.map(({ file, line }) => (file === 'header' ? 'h' : line)).join('>');
  };
  const finish = (work) => {
    for (const _ of work) assert.ok(session.steps < 100_000, 'it never stops');
    return place();
  };
  /** A move whose kind begins with `-` goes backwards. */
  const moves = (kinds) =>
    kinds
      .split(' ')
      .map((kind) => finish(run.move({ kind: kind.replace('-', ''), backwards: kind[0] === '-' })))
      .join(' ');
  const breakAt = (line) =>
    run.setBreakpoints(new SourceLinks(built, built.source).stopsFrom(line), [line]);
  return { session, run, moves, breakAt, go: () => finish(run.run(() => 1000)) };
}

test('a step goes by the lines of the program, and round by round through a loop', () => {
  assert.is(open(REPLICATOR).moves('line line line line line line line line'), '5 6 7 8 9 10 9 10');
});

test('the header is entered only on request, and left by stepping out', () => {
  const { moves } = open(REPLICATOR);
  assert.is(moves('line into out'), '5 5>h 6');
  assert.is(moves('into over over into out'), '6>h 6>h 6>h 6>h>h 7');
  assert.is(moves('-into -out -out'), '6>h>h 6>h 6');
});

test('calls are entered, passed over and left, at any depth of recursion', () => {
  const { moves } = open(FACTORIAL);
  assert.is(moves('line line line line line out out'), '9 9>3 9>4 9>5 9>5>3 9>6 10');
  assert.is(open(FACTORIAL).moves('line over over over'), '9 10 returned returned');
});

test('Back undoes a step of any kind, and after a run finds the lines by replay', () => {
  assert.is(open(FACTORIAL).moves('line over -line line -line'), '9 10 9 9>3 9');
  const { moves, go } = open(FACTORIAL);
  assert.is(go(), 'returned');
  assert.is(
    moves('-line -line -line -line -out -over -over'),
    '10 9>6 9>5>6 9>5>5>3 9>5>5 9>5>4 9>5>3',
  );
});

test('a loop on one line is stepped by rounds, unless it only waits', () => {
  const { moves } = open([
    '#include <organism.h>',
    'int main(void) {',
    '  assembler[0].kind = HULL; assembler[0].param1 = 9; assembler[0].start = 1;',
    '  while (assembler[0].status) {}',
    '  for (unsigned i = 0; i != 9; i++) memory[200 + i] = 1;',
    '  return 1;',
    '}',
  ]);
  assert.is(moves('line line line line line over'), '3 4 5 5 5 6');
});

test('a breakpoint stops once each time that its line is run', () => {
  const { breakAt, go, session } = open(REPLICATOR);
  const copied = () => session.snapshot().memories[1].touched.outside.filter(Boolean).length;
  breakAt(10);
  const stops = [1, 2, 3].map(() => `${go()}: ${copied()}`);
  assert.equal(stops, ['10: 2', '10: 3', '10: 4']);
  breakAt(6);
  assert.equal([go(), go(), session.snapshot().body.births], ['6', '6', 2]);
});

test('a breakpoint on a call that was inlined stops before the function, not in it', () => {
  const lines = [
    'volatile int n;',
    'static void once(void) {',
    'n = 1;',
    '}',
    'int main(void) {',
    'once();',
    '}',
  ];
  const [onCall, inside] = [open(lines), open(lines)];
  onCall.breakAt(6);
  inside.breakAt(3);
  assert.equal([onCall.go(), onCall.moves('line'), inside.go()], ['6', '6>3', '6>3']);
  assert.is(onCall.session.steps, 1);
});

test('main returns its value, and a full stack stops the run before it harms a variable', () => {
  const { go, run } = open(FACTORIAL);
  assert.equal([go(), run.returnedValue], ['returned', 8]);
  const deep = open([
    'volatile int kept = 77;',
    'int down(int n) { return down(n + 1) + n + kept; }',
    'int main(void) { return down(0); }',
  ]);
  assert.is(deep.go(), 'stackFull');
  const { steps } = deep.session;
  assert.equal(
    [deep.go(), deep.moves('line'), deep.session.steps],
    ['stackFull', 'stackFull', steps],
  );
  assert.ok(deep.session.peek().memory.includes(77));
});

test('pointing at a line marks its bytes alone, though another line lies among them', () => {
  const built = compile(REPLICATOR);
  const links = new SourceLinks(built, built.source);
  const [loop, body] = [links.cellsOf(9), links.cellsOf(10)];
  assert.equal(
    loop.gaps,
    Array.from({ length: body.length }, (_, cell) => body.address + cell),
  );
  assert.is(links.cellsByLine.get(9), loop.length - body.length);
});

test('a child needs the program but not its variables, and room for both', () => {
  const copyFlaw = (change) => {
    const { image, debug } = compile(REPLICATOR.map(change)).build;
    return reportFirstBirth(compiler.machine, image, undefined, debug).copy;
  };
  const counting = (line) =>
    line
      .replace('int main', 'volatile int born = 1, log[9]; int main')
      .replace(/park\(1\);/, '$& born++; log[8]++;');
  assert.is(copyFlaw(counting), undefined);
  const short = copyFlaw((line) => line.replace('!= PROGRAM_END', '!= PROGRAM_END - 1'));
  assert.equal([short.code, short.count], ['bytesDiffer', 1]);
  const cramped = copyFlaw((line) => counting(line).replace('MEMORY_SIZE', 'PROGRAM_END + 2'));
  assert.is(cramped.code, 'memoryTooSmall');
});

test.run();
