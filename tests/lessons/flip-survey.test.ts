/** The lessons on other machines say what their figures show. These are the things that they say. */

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { surveyTasks } from '../../web/app/lessons/figures/survey-tasks.ts';
import { allPassages } from '../../web/app/lessons/format/page.ts';
import { firstChildren } from '../../web/bridge/debug/birth.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { PATIENCE, surveyFlips } from '../../web/experiments/flip-survey.ts';
import { flipBit } from '../../web/experiments/mutation.ts';
import { LANGUAGES } from '../../web/i18n/language.ts';
import { course } from '../support/course.ts';

const passagesOf = (page, kind) => allPassages(page).filter((passage) => passage.kind === kind);

/** By machine, each with its counts and shares of outcomes. */
async function surveysOf(id) {
  const { files, pages } = course.lesson(id);
  const [figure] = passagesOf(pages.en, 'figure');
  assert.equal(passagesOf(pages.ja, 'figure')[0].data, figure.data);
  const filled = Object.entries(files).map(([name, text]) => [name, course.program(text, 'en')]);
  const surveys = {};
  for (const task of surveyTasks(figure.data, Object.fromEntries(filled))) {
    const survey = await surveyFlips(task);
    const count = (outcome) => survey.outcomes.filter((each) => each === outcome).length;
    const share = (outcome) => count(outcome) / survey.outcomes.length;
    surveys[task.machine] = { ...survey, bytes: survey.image.bytes.length, count, share };
  }
  return surveys;
}

function assertAbout(actual, expected) {
  assert.ok(Math.abs(actual / expected - 1) < 0.1, `${actual} is not about ${expected}`);
}

async function assertSnippetsAreSurveyed(id, surveys) {
  for (const language of LANGUAGES) {
    for (const { machine, source } of passagesOf(course.lesson(id).pages[language], 'snippet')) {
      assert.equal((await loadMachine(machine)).assemble(source).image, surveys[machine].image);
    }
  }
}

test('each outcome is told from the others', async () => {
  const trial = { kind: 'answer', register: 'ACC', value: 1 };
  const { outcomes } = await surveyFlips({ machine: 'sandm', source: 'LOAD 1\nJUMP 2', trial });
  const jump = 40;
  assert.is(outcomes[1 * 8], 'wrong'); // LOAD 0
  assert.is(outcomes[jump + 8], 'right'); // JUMP 3
  assert.is(outcomes[jump + 9], 'endless'); // JUMP 0
  assert.is(outcomes[jump + 1], 'fault'); // JUMP C
});

test('a program that fails unflipped is refused', async () => {
  const trial = { kind: 'answer', register: 'ACC', value: 2 };
  const error = await surveyFlips({ machine: 'sandm', source: 'LOAD 1', trial }).catch((e) => e);
  assert.match(error.message, 'fails its trial before any bit is flipped: wrong');
  assert.throws(() => surveyTasks({ parents: ['lost.syn'] }, {}), /no program "lost.syn"/);
  assert.throws(() => surveyTasks({}, {}), /needs "answer"/);
});

test('three machines', async () => {
  const surveys = await surveysOf('three-machines');
  const { synthetica, sandm, minivm } = surveys;

  assert.is(synthetica.count('fault'), 0);
  assertAbout(synthetica.share('right'), 1 / 3);

  assertAbout(minivm.share('fault'), 1 / 2);
  assert.ok(minivm.share('fault') > sandm.share('fault'));
  assert.equal([minivm.bytes, minivm.outcomes.length, minivm.count('right')], [17, 136, 2]);
});

test('the damaged SANDM program is two bits from the solution', async () => {
  const { starter, solution } = course.lesson('three-machines');
  const sandm = await loadMachine('sandm');
  const [damaged, sound] = [starter, solution].map((source) => sandm.assemble(source).image.bytes);
  const differences = [...damaged].map((byte, at) => byte ^ sound[at]).filter(Boolean);
  assert.equal(differences, [1, 8]);
});

test('birth as a command', async () => {
  const surveys = await surveysOf('built-in-birth');
  const { genevol, synthetica } = surveys;
  await assertSnippetsAreSurveyed('built-in-birth', surveys);

  assert.equal([genevol.bytes, genevol.birthStep, genevol.count('unlike')], [4, 3, 0]);
  assertAbout(genevol.share('invalid'), 1 / 3);
  assert.ok(genevol.share('copy') < synthetica.share('copy'));
  assert.is((await loadMachine('genevol')).description.instructions.length, 41);

  assertAbout(synthetica.bytes, 140);
  assertAbout(synthetica.birthStep, 1500);
  assert.ok(synthetica.share('unlike') > 1 / 4 && synthetica.share('unlike') < 1 / 3);
  const machine = await loadMachine('synthetica');
  const some = (outcome, holds) =>
    synthetica.outcomes.some(
      (each, bit) =>
        each === outcome &&
        holds(firstChildren(machine, flipBit(synthetica.image, bit), 1, PATIENCE)[0]),
    );
  assert.ok(some('unlike', ({ settings }) => settings.hull !== synthetica.image.settings.hull));
  assert.ok(some('unlike', ({ exact }) => !exact));
  assert.ok(some('copy', ({ step }) => step > synthetica.birthStep));
  assert.ok(some('copy', ({ step }) => step < synthetica.birthStep));
});

test.run();
