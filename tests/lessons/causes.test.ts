// Slow: each of a hundred mutants is checked, and then run again with small changes.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { causeOfFailure } from '../../web/experiments/diagnosis/lesson-cause.ts';
import { describeCause } from '../../web/experiments/diagnosis/messages.ts';
import { checkAttempt } from '../../web/experiments/exercise/check.ts';
import { LANGUAGES } from '../../web/i18n/language.ts';
import { shareOf, surveyCauses } from '../support/cause-survey.ts';
import { course } from '../support/course.ts';

test('four in five messages point to the change that broke a solution', async () => {
  const rows = await surveyCauses(3, 4, { benchOnly: true });
  assert.ok(rows.length >= 100, `There are ${rows.length} mutants.`);
  assert.ok(shareOf(rows) >= 80, `${shareOf(rows)}% do.`);
  for (const { cause } of rows.filter(({ cause }) => cause)) {
    for (const tongue of LANGUAGES) {
      assert.not.match(JSON.stringify(describeCause(cause, tongue, 'asm')), /undefined|NaN/);
    }
  }
});

test('swimming and copying backwards are never blamed, and a virus’s slip is found in its loop', async () => {
  const detach = /^ +UNIT_MEM_WRITE HULL\[1\], DETACH.*$/m;
  for (const [id, from, to, expected] of [
    ['foraging', detach, '', { code: 'neverLetGo' }],
    ['resistance', detach, '', { code: 'neverLetGo' }],
    ['virus', /( +MOV_BA.*\n)( +DEC_A.*\n)/, '$2$1', { code: 'notItself', clue: 'swapped' }],
  ]) {
    const lesson = course.lessons.find((each) => each.id === id);
    const attempt = course.attempt(lesson, course.program(lesson.solution, 'en').replace(from, to));
    const frontEnd = await loadFrontEnd(attempt);
    const cause = causeOfFailure(frontEnd, attempt, checkAttempt(frontEnd, attempt).failure);
    for (const [key, value] of Object.entries(expected)) assert.is(cause[key], value, id);
  }
});

test('an empty program, which is no small slip, does not break the diagnosis in any lesson', async () => {
  for (const lesson of course.lessons) {
    const source = lesson.dialect.language === 'c' ? 'int main(void) {}' : '';
    const attempt = course.attempt(lesson, source);
    const frontEnd = await loadFrontEnd(attempt);
    const cases = attempt.cases.map(({ drawn: _, ...written }) => written);
    const { failure } = checkAttempt(frontEnd, { ...attempt, cases });
    assert.not.throws(() => causeOfFailure(frontEnd, attempt, failure), lesson.id);
  }
});

test.run();
