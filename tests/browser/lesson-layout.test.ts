/** What a learner has in sight. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { button } from '../support/bench-page.ts';
import { inBrowser, PHONE } from '../support/browser.ts';
import { course } from '../support/course.ts';
import { checkProgram, openLesson, pasteProgram } from '../support/lessons-page.ts';
import { control, holdsValue, register } from '../support/workbench.ts';

const LAPTOP = { width: 1366, height: 768 };

const taskLength = ({ files }) => /^::: task$.*?^ *:::$/ms.exec(files['en.md'])[0].length;
const WORDIEST = course.lessons.toSorted((a, b) => taskLength(b) - taskLength(a)).slice(0, 3);

const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const tabsOf = (page) => page.locator('.lesson [role=tab]').allInnerTexts();

/** Whole, within the window and within everything around it that scrolls or clips. */
async function assertInSight(page, selector) {
  const hidden = await page.locator(selector).evaluateAll((elements) =>
    elements.map((element) => {
      const box = element.getBoundingClientRect();
      let most = Math.max(box.bottom - innerHeight, box.right - innerWidth, -box.top);
      for (let around = element.parentElement; around; around = around.parentElement) {
        if (getComputedStyle(around).overflow === 'visible') continue;
        const { top, right, bottom } = around.getBoundingClientRect();
        most = Math.max(most, top - box.top, box.right - right, box.bottom - bottom);
      }
      return box.height > 0 ? most : Infinity;
    }),
  );
  assert.ok(hidden.length > 0, `there is no ${selector}`);
  assert.ok(Math.max(...hidden) < 1, `${page.url()}: ${selector} is cut by ${hidden} px`);
}

async function assertDeskInSight(page) {
  for (const part of ['.lesson-task > p', '.lesson-check-bar', '.cm-editor', '.controls']) {
    await assertInSight(page, part);
  }
  const [editor, line] = [await boxOf(page, '.cm-editor'), await boxOf(page, '.cm-line')];
  assert.ok(editor.height / line.height >= 20, `${editor.height / line.height} lines`);
}

test(
  'the task, a tall editor and only the lesson’s panels are in sight, on a laptop and a phone',
  inBrowser({ route: '#/lessons', viewport: LAPTOP }, async ({ page }) => {
    await openLesson(page, 'registers');
    await assertDeskInSight(page);
    assert.is(await page.locator('.workbench-picture, .workbench-listing').count(), 0);
    assert.match(await checkProgram(page), /^This is still the starting program/);
    await assertDeskInSight(page);

    // A drawn input that fails can be put in the machine.
    await pasteProgram(page, course.lesson('registers').files['wrong-table.syn']);
    const [, drawn] = /A = (\d+)/.exec(await checkProgram(page));
    await page.locator('.lesson-result .row button').first().click();
    await control(page, 'Reset').click();
    await holdsValue(register(page, 'A'), drawn);

    await openLesson(page, 'ring');
    assert.equal(await tabsOf(page), ['Memory']);
    assert.is(await page.getByText('No child yet').count(), 0);

    await openLesson(page, 'bus');
    assert.equal(await tabsOf(page), ['Body', 'Bus']);
    await page.locator('.body-unit.is-assembler summary').click();
    await page.locator('.body-unit dl div:has-text("KIND") dd:text-is("HULL")').waitFor();

    await openLesson(page, 'copy');
    const solution = course.program(course.lesson('copy').solution, 'en');
    await pasteProgram(page, solution.replace('LOAD_IMM end', 'LOAD_IMM 70'));
    assert.match(await checkProgram(page), /“Your replicator” will use your copy.*labels main/s);
    await assertInSight(page, '.lesson-check-bar, .heatmap-place');
    await button(page, 'Open that program').click();
    await page.getByText('A later program').waitFor();

    await openLesson(page, 'mutation');
    await page.locator('[data-bit="0"]').click();
    await assertInSight(page, '.mutation-outcome');
    await assertDeskInSight(page);

    // Both hints and a long report leave the button in sight, and two bodies leave bytes legible.
    await openLesson(page, 'virus');
    await pasteProgram(page, '.assembler 0\ntop: UNIT_MEM_WRITE COMPUTER[15], B\nJMP top');
    await checkProgram(page);
    for (const hint of [1, 2]) await button(page, `Show hint ${hint} of 2`).click();
    await page.setViewportSize({ ...LAPTOP, height: 620 });
    await assertInSight(page, '.lesson-check-bar');
    await page.setViewportSize(LAPTOP);
    assert.ok((await boxOf(page, '.pair-body.is-yours .cell')).height >= 14);

    for (const { id } of WORDIEST) {
      await openLesson(page, id);
      await assertInSight(page, '.lesson-task > :not(:empty)');
    }

    await page.setViewportSize(PHONE);
    await openLesson(page, 'smallest');
    await page.locator('.workbench-source').evaluate((source) => source.scrollIntoView());
    await assertInSight(page, '.cm-editor, .registers');
    const [registers, controls] = [await boxOf(page, '.registers'), await boxOf(page, '.controls')];
    assert.ok(registers.y + registers.height <= controls.y, 'the buttons cover the registers');
    await assertInSight(page, '.controls-buttons .ui-button:visible .control-word');
    await page.locator('.workbench-picture').evaluate((picture) => picture.scrollIntoView());
    await assertInSight(page, '.lesson [role=tab]');
  }),
);

test.run();
