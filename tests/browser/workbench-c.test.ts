// Slow: it writes, debugs and embeds C in a real browser.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { encodeProgram } from '../../web/bridge/links/link.ts';
import { assertAccessible } from '../support/axe.ts';
import {
  button,
  expectSource,
  expectTexts,
  runToBirth,
  selectedText,
} from '../support/bench-page.ts';
import { inBrowser, PHONE, until } from '../support/browser.ts';
import { FACTORIAL, REPLICATOR } from '../support/c-programs.ts';
import { cell, control, goFlatOut, sourceLine, statusSays } from '../support/workbench.ts';

const routeOf = (lines, view = 'p') =>
  `#/${view}/${encodeProgram({ machine: 'synthetica', language: 'c', name: 'Test', source: lines.join('\n') })}`;

const lineNumber = (page, line) =>
  page.locator('.cm-lineNumbers').first().getByText(String(line), { exact: true });

async function press(page, name, status) {
  await control(page, name).click();
  await statusSays(page, status);
}

test(
  'a replicator is stepped by line, into organism.h, and on to a true copy',
  inBrowser({ route: routeOf(REPLICATOR) }, async ({ page }) => {
    await statusSays(page, 'one line at a time');
    await press(page, 'Step', 'Line 5 runs next.');
    await press(page, 'Step into, organism.h too', 'of organism.h runs next.');
    await page.locator('.c-header .cm-line.is-current', { hasText: '.kind = HULL' }).waitFor();
    await expectTexts(page.locator('.c-call code'), ['build_hull()', 'main()']);
    await expectTexts(page.locator('.c-value'), ['0', '32']);
    await assertAccessible(page, '.workbench');
    await press(page, 'Step out', 'Line 6 runs next.');
    await page.locator('.c-header').waitFor({ state: 'detached' });

    await goFlatOut(page);
    await lineNumber(page, 10).click();
    await press(page, 'Run', 'breakpoint on line 10');
    await control(page, 'Run').click();
    await expectTexts(page.locator('.c-value'), ['3']);
    await press(page, 'Back', 'Line 9 runs next.');
    await lineNumber(page, 10).click();

    // The line, its instructions and its bytes are lit together, and have one colour.
    const line = sourceLine(page, 'unpark(1)');
    await line.hover();
    const rows = page.locator('.listing-row.is-pointed');
    await rows.filter({ hasText: 'UNIT_MEM_WRITE COMPUTER[1], 1' }).waitFor();
    const tintOf = async (element) => /tint-\d/.exec(await element.getAttribute('class'))[0];
    assert.is(await tintOf(rows.first()), await tintOf(line));
    const bytes = await page.locator('.heatmap .cell.is-pointed').count();
    const { y } = await line.boundingBox();
    const sizes = await page
      .locator('.c-bytes span')
      .evaluateAll((all) => all.map((one) => [one.getBoundingClientRect().y, one.textContent]));
    assert.is(sizes.find(([top]) => Math.abs(top - y) < 4)[1], `${bytes} B`);

    await runToBirth(page);
    await page.locator('.status.is-success', { hasText: 'Child #1 is born' }).waitFor();

    const written = await page.locator('.editor-meter').textContent();
    await button(page, 'Continue in assembly').click();
    await sourceLine(page, '; build_hull(0, 32);').waitFor();
    await expectTexts(page.locator('.editor-meter'), [written]);
  }),
);

test(
  'C is indented, completed, explained and mended as it is typed',
  inBrowser({ route: routeOf(['#include <organism.h>', 'int total;', '']) }, async ({ page }) => {
    await statusSays(page, 'Fix the error');
    await page.locator('.cm-line').last().click();
    await page.keyboard.type('int main(void) {\nassembler[total].');
    await page.getByRole('option', { name: 'param1' }).waitFor();
    assert.is(await page.getByRole('option', { name: 'detach' }).count(), 0);
    await page.keyboard.type('kind = tot');
    await page.getByRole('option', { name: 'total' }).waitFor();
    await until('Tab has completed it', async () => {
      await page.waitForTimeout(100);
      await page.keyboard.press('Tab');
      return sourceLine(page, '= total').count();
    });
    await page.locator('.editor-problems').getByRole('button', { name: 'Add ;' }).click();
    await expectSource(
      page,
      '#include <organism.h>\nint total;\nint main(void) {\n  assembler[total].kind = total;\n}',
    );
    await page.locator('.listing-row', { hasText: 'ASSEMBLER' }).first().waitFor();

    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('F12');
    assert.is(await selectedText(page), 'total');
    await page.keyboard.press('F1');
    await page.locator('.editor-card', { hasText: 'Declared on line 2.' }).waitFor();
    await page.keyboard.press('Escape');
    const member = page.locator('.cm-line .syntax-builtin', { hasText: 'kind' });
    await member.hover();
    await page.locator('.editor-card', { hasText: 'The kind of unit to build' }).waitFor();
    await member.click({ modifiers: ['ControlOrMeta'] });
    await page.locator('.c-header .cm-line.is-linked', { hasText: 'unsigned kind;' }).waitFor();
  }),
);

test(
  'an embed on a phone shows calls and variables, what main returned, and a full stack',
  inBrowser({ route: routeOf(FACTORIAL, 'embed'), viewport: PHONE }, async ({ page }) => {
    await statusSays(page, 'one line at a time');
    // Faster than the worker answers, and none may be lost.
    for (const key of 'sssss') await page.keyboard.press(key);
    await expectTexts(page.locator('.c-call'), [
      'factorial()line 3',
      'factorial()line 5',
      'main()line 9',
      'Global variables',
    ]);
    await page.locator('summary .c-variable').hover();
    const last = page.locator('.heatmap .cell.is-pointed').nth(3);
    await cell(page, Number(await last.getAttribute('data-address'))).hover();
    await expectTexts(page.locator('.heatmap-name'), ['seen[3] = 3']);
    await goFlatOut(page);
    await press(page, 'Run', 'main returned 8.');
    const { x, width } = await control(page, 'Run to cursor').boundingBox();
    assert.ok(x + width <= PHONE.width);

    await sourceLine(page, 'if (n < 2)').click();
    await page.keyboard.press('ControlOrMeta+/');
    await sourceLine(page, 'seen[n] = n').click();
    await page.keyboard.press('ControlOrMeta+/');
    await press(page, 'Run', 'The stack has reached the variables.');
    await page.locator('.cm-line.is-fault').waitFor();
  }),
);

test.run();
