/** What the checker does for a compiled language, and what the lessons in C say of the compiler. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withCommentsIn } from '../../web/app/lessons/format/comments.ts';
import { Course } from '../../web/app/lessons/format/course.ts';
import { describeInput } from '../../web/app/lessons/inputs.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { keptImage } from '../../web/bridge/world/compiled.ts';
import { checkAttempt } from '../../web/experiments/exercise/check.ts';
import { scenarioOf } from '../../web/experiments/exercise/world-case.ts';
import { course, figureNames, tutorialFiles } from '../support/course.ts';

const compiler = await loadFrontEnd({ language: 'c' });
const programOf = (id, which) => course.program(course.lesson(id)[which], 'en');
const missOf = (id, source, changes = {}) =>
  checkAttempt(compiler, { ...course.attempt(course.lesson(id), source), ...changes }).failure
    ?.miss;
const FAMILY = 'int parents, each;\n';

test('a correct program passes, however it is written', () => {
  for (const [id, source] of [
    ['c-variables', 'unsigned each, other, parents; int main() { return (each + 1) * parents; }'],
    [
      'c-loops',
      'unsigned child[9], length, parent[7]; void main() { while (length--) child[length] = parent[length]; }',
    ],
    ['c-replicator', programOf('c-replicator', 'solution').replace('(1, 4)', '(1, 8)')],
  ]) {
    assert.equal(missOf(id, source), undefined, source);
  }
});

test('each way of not returning the answer has its own miss', () => {
  const miss = (code) => missOf('c-variables', FAMILY + code);
  assert.equal(miss('int main(void) { return -each; }'), {
    kind: 'returns',
    expected: 9,
    actual: -2,
  });
  assert.equal(miss('void main() {}'), { kind: 'returns', expected: 9, actual: undefined });
  assert.equal(miss('int main(void) { for (;;) {} }'), { kind: 'neverReturns', steps: 50_000 });
  assert.equal(miss('int f(int n) { return f(n + 1) * n + 1; } int main(void) { return f(1); }'), {
    kind: 'stackFull',
  });
  const { kind, line } = miss('int main(void) {\n  return parent;\n}');
  assert.equal([kind, line], ['error', 3]);
});

test('a variable that is missing, too short or never used is named', () => {
  const miss = (globals) => missOf('c-loops', `int length, ${globals}; void main() {}`);
  assert.equal(miss('parent[5], child[6]'), { kind: 'noVariable', name: 'parent', count: 6 });
  assert.equal(miss('parent[6], Child[6]'), { kind: 'noVariable', name: 'child', count: 6 });
  const { kind, expected } = miss('parent[6], child[6]');
  assert.equal([kind, expected], ['variable', 3]);
  assert.is(
    describeInput(course.lesson('c-loops').exercise.cases[0]),
    'length = 4, parent = {3, 1, 4, 1, 5, 9}',
  );
});

test('a trial world keeps the C and its bytes', () => {
  const lesson = course.lesson('c-replicator');
  const source = programOf(lesson.id, 'solution');
  const attempt = course.attempt(lesson, source);
  const [program] = scenarioOf(compiler, attempt, attempt.worlds[0]).programs;
  assert.equal([program.language, program.source], ['c', source]);
  assert.equal(keptImage(program), compiler.build(source).image);
});

test('the compiler’s loop compares in every round, and the loop by hand is smaller', () => {
  const loopOf = (which, marks) => {
    const source = programOf('c-by-hand', which);
    const { sourceMap, listing } = compiler.build(source);
    const spans = sourceMap.filter(({ line }) => marks.test(source.split('\n')[line - 1]));
    return listing.filter((row) => spans.some(({ address }) => address === row.address));
  };
  const loops = [loopOf('starter', /\bi\b/), loopOf('solution', /asm\(/)];
  const compares = loops.map((rows) => rows.some(({ text }) => /^(CMP|SUB|XOR)_AB/.test(text)));
  const [compiled, byHand] = loops.map((rows) => rows.flatMap(({ bytes }) => bytes).length);
  assert.equal(compares, [true, false]);
  assert.ok(byHand < compiled, `${byHand} and ${compiled} bytes`);
});

test('100 + 100 is what the first lesson says', () => {
  const cases = [{ expect: { returns: -56 } }];
  assert.is(missOf('c-variables', 'int main(void) { return 100 + 100; }', { cases }), undefined);
  assert.match(course.lesson('c-variables').files['en.md'], /100 \+ 100;.*−56/);
});

test('only a comment is translated, and never a semicolon or an operator', () => {
  const source = 'a = 1; b = a | 2;\nc = a | b; // Both; or either | どちらか\n';
  assert.is(withCommentsIn('en', source), 'a = 1; b = a | 2;\nc = a | b; // Both; or either\n');
  assert.is(withCommentsIn('ja', source), 'a = 1; b = a | 2;\nc = a | b; // どちらか\n');
});

test('a language that the machine lacks, or a rival in another, is refused by name', () => {
  const path = '540-c-replicator/lesson.json';
  const own = Object.entries(tutorialFiles).filter(([name]) => name.startsWith('540-'));
  const problemWith = (from, to) => {
    const files = { ...Object.fromEntries(own), [path]: tutorialFiles[path].replace(from, to) };
    return new Course(files, figureNames).broken[0]?.problem;
  };
  assert.match(problemWith('{', '{ "machine": "sandm",'), 'lesson.json: language: sandm has no c.');
  assert.match(problemWith('"c"', '"pascal"'), 'lesson.json: language:');
  assert.match(problemWith('"seed"', '"rival": "rival.syn", "seed"'), 'it must be a .c file');
});

test.run();
