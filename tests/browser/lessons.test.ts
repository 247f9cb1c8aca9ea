import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { anotherTab, button, choose, downloaded, expectSource } from '../support/bench-page.ts';
import { inBrowser, PHONE, until } from '../support/browser.ts';
import { course } from '../support/course.ts';
import { checkProgram, lessonSource, openLesson, pasteProgram } from '../support/lessons-page.ts';
import { folderWith, ROOT, readProjectFile } from '../support/project.ts';
import { control, holdsValue, register } from '../support/workbench.ts';

const LESSONS = { route: '#/lessons' };
const TRIPLE = 'MOV_AB\nADD_AB\nADD_AB\nJMP -2';
const programOf = (id, which) => course.program(course.lesson(id)[which], 'en');

async function importFile(page, path) {
  await page.evaluate("location.hash = '#/lessons'");
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Import progress').click();
  await (await chooser).setFiles(path);
}

test(
  'every lesson is passed with its solution, offline and from a sub-path',
  inBrowser({ ...LESSONS, serviceWorkers: 'allow', subPath: 'class/3b' }, async (visit) => {
    const { page, context, stopServer } = visit;
    await until('the site is kept', () => page.evaluate('!!navigator.serviceWorker.controller'));
    stopServer();
    await context.setOffline(true);
    await page.reload();
    await page.getByRole('link', { name: 'Start the first lesson' }).click();
    for (const { id, pages } of course.lessons) {
      await page.locator(`.lesson[data-lesson="${id}"]`).waitFor();
      assert.ok(page.url().endsWith(`#/lessons/${id}`));
      await until('its figures load', async () => !(await page.$('.lesson-figure .ui-loading')));
      for (const _stage of [...pages.en.hints, 'solution']) {
        assert.is(await page.getByText('Put it in the editor').count(), 0);
        await page.locator('.lesson-task > button').dispatchEvent('click');
      }
      await page.getByText('Put it in the editor').click();
      assert.match(await checkProgram(page), /^Passed/, id);
      assert.is(await page.locator('.ui-trouble').count(), 0, id);
      await page.locator('.lesson-check-bar > a').click();
    }
    await page.getByText(`${course.lessons.length} of ${course.lessons.length} passed`).waitFor();
    await page
      .locator('.course-lesson', { hasText: 'The smallest' })
      .getByText('Bytes 101')
      .waitFor();
  }),
);

test(
  'a prediction, an example, and a failed trial that opens in the debugger',
  inBrowser(LESSONS, async ({ page }) => {
    await openLesson(page, 'registers');
    await pasteProgram(page, 'LOAD_IMM 15\nJMP -2');
    assert.is(await button(page, 'Try it in the machine').count(), 0);
    await button(page, '8').click();
    await page.getByText('Not quite.').waitFor();
    await button(page, 'Try it in the machine').click();
    await control(page, 'Step').click();
    await holdsValue(register(page, 'A'), '3');
    await pasteProgram(page, 'INC_A');
    await button(page, 'Back to my code').click();
    await expectSource(page, 'LOAD_IMM 15\nJMP -2');
    await holdsValue(register(page, 'A'), '5');

    assert.match(await checkProgram(page), /trial 2 of 25.*A = 1.*ends as 3.*ended as 15/s);
    await button(page, 'Show me in the debugger').click();
    await holdsValue(register(page, 'A'), '1');
    await assertAccessible(page);
  }),
);

test(
  'the learner’s own part is in the replicator, and its world can be watched',
  inBrowser(LESSONS, async ({ page }) => {
    await openLesson(page, 'build');
    await pasteProgram(page, programOf('build', 'solution').replaceAll('wait', 'patience'));
    assert.match(await checkProgram(page), /^Passed/);
    await pasteProgram(page, 'spoilt afterwards');
    await openLesson(page, 'replicator');
    assert.match(await lessonSource(page), 'JNZ patience');
    await page.getByText('Parts from earlier lessons').click();
    assert.equal(await page.locator('.lesson-parts li:has-text("yours") code').allInnerTexts(), [
      'build',
    ]);

    await openLesson(page, 'selection');
    assert.match(await checkProgram(page), /at least 70%/);
    await page.locator('.lesson-check').getByText('Watch this world').click();
    await page.getByText('Rival').first().waitFor();
    await page.goBack();
    await page.locator('.lesson[data-lesson="selection"]').waitFor();
  }),
);

test(
  'code is kept as it is typed, two tabs share it, and starting again loses nothing',
  inBrowser(LESSONS, async ({ page, context }) => {
    await openLesson(page, 'registers');
    await pasteProgram(page, 'MOV_');
    await page.keyboard.type('AB');
    const tab = await anotherTab(context, page.url());
    await expectSource(tab, 'MOV_AB');
    await pasteProgram(tab, TRIPLE);
    await expectSource(page, TRIPLE);
    await button(page, '7').click();
    await choose(page, 'Code', 'Start again');
    await expectSource(tab, programOf('registers', 'starter'));
    await tab.reload();
    await tab.getByText('Right.').waitFor();
    await choose(tab, 'Code', 'Version 1 (4 lines)');
    await expectSource(tab, TRIPLE);
  }),
);

const blockStorage = (context) =>
  context.addInitScript(() => {
    Object.defineProperty(globalThis, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });

test(
  'with storage blocked the course works, and a file carries it to another browser',
  inBrowser({ ...LESSONS, prepare: blockStorage }, async ({ page, newProfile }) => {
    await page.locator('.frame-warning').waitFor();
    await openLesson(page, 'registers');
    await pasteProgram(page, TRIPLE);
    assert.match(await checkProgram(page), /^Passed/);
    await page.getByRole('link', { name: 'All lessons' }).click();
    const { bytes } = await downloaded(page, () => button(page, 'Export progress').click());

    const home = await newProfile(LESSONS);
    await openLesson(home, 'registers');
    await pasteProgram(home, 'INC_A');
    await importFile(home, join(folderWith({ 'mine.json': bytes }), 'mine.json'));
    await home.getByText('this browser had other code').waitFor();
    await home.getByText(`1 of ${course.lessons.length} passed`).waitFor();
    await home.reload();
    await openLesson(home, 'registers');
    await expectSource(home, 'INC_A');
    await choose(home, 'Code', 'Version 1');
    await expectSource(home, TRIPLE);
  }),
);

test(
  'a damaged or newer file changes nothing, and nor is such an entry lost',
  inBrowser(LESSONS, async ({ page }) => {
    const frozen = readProjectFile('tests/frozen/progress-v1.json');
    const folder = folderWith({
      'cut.json': frozen.slice(0, 300),
      'newer.json': frozen.replace('"version":1', '"version":9'),
    });
    await importFile(page, join(folder, 'cut.json'));
    await page.getByText('“cut.json” is not a progress file').waitFor();
    await importFile(page, join(folder, 'newer.json'));
    await page.getByText('“newer.json” comes from a newer version').waitFor();
    await page.getByText(`0 of ${course.lessons.length} passed`).waitFor();

    const newer = '{"version":9,"data":{}}';
    await page.evaluate((entry) => {
      localStorage.setItem('synthetica:lesson:loops', entry);
      localStorage.setItem('synthetica:lesson:ring', 'half an entr');
    }, newer);
    await importFile(page, join(ROOT, 'tests/frozen/progress-v1.json'));
    await page.getByText('Imported your work on 3 lessons.').waitFor();
    await page.reload();
    await openLesson(page, 'ring');
    await expectSource(page, 'LOAD_A apples\n');
    await choose(page, 'Code', 'Version 1');
    await expectSource(page, 'half an entr');
    await openLesson(page, 'loops');
    await page.getByText('A newer version of the playground saved').waitFor();
    await pasteProgram(page, 'INC_A');
    await expectSource(page, 'INC_A');
    assert.is(await page.evaluate("localStorage.getItem('synthetica:lesson:loops')"), newer);
  }),
);

test(
  'on a dark phone in Japanese, by keyboard',
  inBrowser(
    { route: '#/lessons/nowhere', viewport: PHONE, locale: 'ja-JP', colorScheme: 'dark' },
    async ({ page }) => {
      await page.getByText('「nowhere」というレッスンはありません').waitFor();
      await page.getByRole('link', { name: 'レッスン一覧' }).press('Enter');
      await page.getByText('最初のレッスンを始める').waitFor();
      await assertAccessible(page);
      await openLesson(page, 'bud');
      assert.match(await lessonSource(page), '; 2. 出力 4 の ASSEMBLER');
      await page.locator('.lesson-choices button').first().press('Enter');
      await button(page, 'ヒントを見る（1 / 2）').press('Enter');
      await page.locator('.lesson-hint:focus').waitFor();
      await button(page, '答え合わせをする').press('Enter');
      await page.getByText('1 体も生まれませんでした。').waitFor();
      await assertAccessible(page);
      const overflow = (element) => element.scrollWidth - element.clientWidth;
      assert.is(await page.locator('main').evaluate(overflow), 0);
      assert.is(await page.locator('article').evaluate(overflow), 0);
    },
  ),
);

test.run();
