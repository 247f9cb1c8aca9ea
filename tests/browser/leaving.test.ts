// Slow: it goes through five views.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { button, editor, programNames } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { openLesson } from '../support/lessons-page.ts';
import {
  cell,
  control,
  goToStep,
  holdsValue,
  pausedAt,
  register,
  sourceLine,
  stepNumber,
} from '../support/workbench.ts';
import { tickOf } from '../support/world-page.ts';

const follow = (page, name) =>
  page.getByRole('banner').getByRole('link', { name, exact: true }).click();
const scrollOf = (page) => page.locator('.cm-scroller').evaluate((element) => element.scrollTop);

function dropProgram() {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['INC_A'], 'dropped.syn'));
  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
}

test(
  'the bench is as it was left, and takes no keys or files while it is away',
  inBrowser({ reducedMotion: 'reduce' }, async ({ page }) => {
    await goToStep(page, 40);
    await register(page, 'D').fill('77');
    await page.keyboard.press('F7');
    await pausedAt(page, 41);
    const edited = await register(page, 'D').inputValue();
    assert.match(edited, /^(77|0x004D)$/i, 'a key of the debugger takes what was typed');
    await cell(page, 5).click();
    await page.keyboard.press('w');
    await page.keyboard.press('b');
    await page.getByRole('tab', { name: 'Watch (1)' }).click();
    await editor(page).press('ControlOrMeta+End');
    await page.keyboard.insertText('; last');
    await until('the editor has scrolled', async () => (await scrollOf(page)) > 0);
    const scrolled = await scrollOf(page);

    await follow(page, 'World');
    assert.is(await tickOf(page), 0);
    await until('the world steps', async () => {
      await page.keyboard.press('s');
      return (await tickOf(page)) > 0;
    });
    await page.evaluate(dropProgram);
    await page.getByRole('alert').getByText('dropped.syn').waitFor();
    assert.is((await programNames(page)).length, 1);
    await follow(page, 'Bench');

    await pausedAt(page, 41);
    await holdsValue(register(page, 'D'), edited);
    await page.getByRole('tab', { name: 'Watch (1)', selected: true }).waitFor();
    assert.is(await page.locator('.listing-row.has-breakpoint').count(), 1);
    assert.is(await scrollOf(page), scrolled);
    await editor(page).focus();
    await page.keyboard.insertText('!');
    await sourceLine(page, '; last!').waitFor();
    await until('all is undone', async () => {
      await page.keyboard.press('ControlOrMeta+z');
      return (await sourceLine(page, '; last').count()) === 0;
    });
    await control(page, 'Back').click();
    await pausedAt(page, 40);
  }),
);

test(
  'a lesson waits, paused, and so does text that was typed for the tournament',
  inBrowser({ route: '#/tournament' }, async ({ page }) => {
    await page.locator('textarea').fill('half a list');
    await openLesson(page, 'loops');
    await control(page, 'Step').click();
    await pausedAt(page, 1);
    await follow(page, 'Lessons');
    await follow(page, 'Tournament');
    assert.is(await page.locator('textarea').inputValue(), 'half a list');
    await openLesson(page, 'loops');
    await pausedAt(page, 1);

    await follow(page, 'Bench');
    await page.locator('.program-title').waitFor();
    await control(page, 'Run').click();
    await until('it runs', async () => (await stepNumber(page)) > 0);
    await follow(page, 'Reference');
    await page.goBack();
    await button(page, 'Run').waitFor();
    assert.ok((await stepNumber(page)) > 0);
  }),
);

test(
  'in the tournament, Run takes a rule that was just typed, and so does Stop',
  inBrowser({ route: '#/tournament' }, async ({ page }) => {
    const run = page.locator('.tournament-run button');
    const seeds = () =>
      page.evaluate(() => JSON.parse(localStorage['synthetica:tournament']).data.rules.seeds);
    await page.getByRole('button', { name: /ancestor/i }).click();
    await page.locator('.tournament-entry').waitFor();
    for (const [typed, label] of [
      [99, 'Stop'],
      [98, 'Run'],
    ]) {
      await page.getByLabel('Seeds').fill(String(typed));
      await run.click();
      await run.getByText(label).waitFor();
      assert.is(await seeds(), typed);
    }
  }),
);

test.run();
