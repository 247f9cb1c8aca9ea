import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inBrowser, until } from '../support/browser.ts';
import {
  benchIsReady,
  cell,
  control,
  goToStep,
  holdsValue,
  listingRow,
  pausedAt,
  programRoute,
  register,
  sourceLine,
  statusSays,
} from '../support/workbench.ts';

/** Turns the INC_A at address 5 into a DEC_A, reads it, and rests. */
const REWRITER = programRoute([
  'LOAD_IMM 0x28',
  'STORE_A patch',
  'patch: INC_A',
  'LOAD_A patch',
  'stop: JMP stop',
]);

const marks = (page, address, side?) =>
  cell(page, address, side)
    .locator('.touch')
    .evaluateAll((all) => all.map((mark) => mark.classList[1].replace('touch-', '')));

const withClass = (page, locator, name) => locator.and(page.locator(`.${name}`)).waitFor();

test(
  'the listing shows a rewritten instruction, and Reset undoes it',
  inBrowser({ route: REWRITER }, async ({ page }) => {
    await goToStep(page, 2);
    await withClass(page, listingRow(page, 5), 'is-rewritten');
    assert.match(await listingRow(page, 5).innerText(), 'DEC_A');
    assert.is(await cell(page, 5).innerText(), '28');
    await control(page, 'Reset').click();
    await withClass(page, listingRow(page, 5), 'is-source');
    assert.match(await listingRow(page, 5).innerText(), 'INC_A');
    assert.is(await cell(page, 5).innerText(), '20');
  }),
);

test(
  'a jump into the middle of an instruction lists what will really run, and can be stopped at',
  inBrowser({ route: programRoute(['JMP 1', 'LOAD_IMM 0x20', 'NOP0']) }, async ({ page }) => {
    await goToStep(page, 1);
    await withClass(page, listingRow(page, 3), 'is-shifted.is-pc');
    assert.match(await listingRow(page, 3).innerText(), 'INC_A');

    await listingRow(page, 3).locator('.listing-margin').click();
    await control(page, 'Reset').click();
    await pausedAt(page, 0);
    await control(page, 'Run').click();
    await statusSays(page, 'Paused at the breakpoint');
    await pausedAt(page, 1);
  }),
);

test(
  'run, read and write leave marks of their own, which fade',
  inBrowser({ route: REWRITER }, async ({ page }) => {
    await goToStep(page, 2);
    assert.equal([await marks(page, 0), await marks(page, 5)], [['run'], ['write']]);
    await goToStep(page, 4);
    assert.equal(await marks(page, 5), ['run', 'read', 'write']);
    const strength = () =>
      cell(page, 5)
        .locator('.touch-write')
        .evaluate((mark) => Number(getComputedStyle(mark).opacity));
    const fresh = await strength();
    await goToStep(page, 50);
    assert.ok((await strength()) < fresh);
    await goToStep(page, 200);
    assert.equal([await marks(page, 5), await marks(page, 8)], [[], ['run']]);
  }),
);

test(
  'a search shows its arrow, its scan and its match',
  inBrowser(
    {
      route: programRoute(['SEARCH_F', 'NOP1', 'NOP1', 'INC_A', 'INC_A', 'INC_A', 'NOP0', 'NOP0']),
    },
    async ({ page }) => {
      await page.locator('.listing-arrows .is-search').waitFor({ state: 'attached' });
      await goToStep(page, 1);
      const addresses = (name) =>
        page
          .locator(`.memory-grid .${name}`)
          .evaluateAll((cells) => cells.map((one) => Number(one.dataset.address)));
      assert.equal(await addresses('is-match'), [6, 7]);
      assert.equal(await addresses('is-scanned'), [4, 5]);
    },
  ),
);

test(
  'pointing at a source line, a listing row or a cell lights the other two',
  inBrowser({ route: REWRITER }, async ({ page }) => {
    await benchIsReady(page);
    const lit = async () => ({
      line: await page.locator('.cm-line.is-linked').allTextContents(),
      rows: await page.locator('.listing-row.is-pointed .listing-address').allTextContents(),
      cells: await page.locator('.cell.is-pointed').allTextContents(),
    });
    const lights = (expected) =>
      until(
        JSON.stringify(expected),
        async () => JSON.stringify(await lit()) === JSON.stringify(expected),
      );
    await sourceLine(page, 'STORE_A').hover();
    await lights({ line: ['STORE_A patch'], rows: ['03'], cells: ['48', '00'] });
    await listingRow(page, 5).hover();
    await lights({ line: ['patch: INC_A'], rows: ['05'], cells: ['20'] });
    await cell(page, 1).hover();
    await lights({ line: ['LOAD_IMM 0x28'], rows: ['00'], cells: ['28'] });
    await control(page, 'Reset').hover();
    await lights({ line: [], rows: [], cells: [] });
  }),
);

test(
  'registers, flags and memory are edited while paused, in every number format',
  inBrowser({ route: programRoute(['INC_A', 'LOAD_IMM 1']) }, async ({ page }) => {
    const a = register(page, 'A');
    await a.fill('FD');
    await a.press('Enter');
    await control(page, 'Step').click();
    await holdsValue(a, 'FE');
    for (const [format, shown] of [
      ['Decimal', '254'],
      ['Binary', '11111110'],
      ['Signed', '-2'],
    ]) {
      await page.getByRole('radio', { name: format, exact: true }).check();
      await holdsValue(a, shown);
    }
    assert.is(await cell(page, 1).innerText(), '-32');

    await a.fill('300');
    await a.press('Enter');
    await page.getByText('“300” is not a number from -128 to 127').waitFor();
    await holdsValue(a, '-2');

    await page.getByRole('button', { name: 'Flag carry' }).click();
    await page.getByRole('button', { name: 'Flag carry', pressed: true }).waitFor();
    await cell(page, 2).click();
    await page.getByLabel('Value at 0x02').fill('-9');
    await page.keyboard.press('Enter');
    await control(page, 'Step').click();
    await holdsValue(a, '-9');
    await page.getByRole('button', { name: 'Who wrote this?' }).click();
    await statusSays(page, '0x02 was last written by you');

    await cell(page, 2).click();
    await page.getByText('Select a cell to edit it').waitFor();

    await control(page, 'Run').click();
    await control(page, 'Pause').waitFor();
    assert.not.ok(await a.isEditable());
  }),
);

test(
  'a watched cell pauses the run, and its last writer can be found later',
  inBrowser({ route: REWRITER }, async ({ page }) => {
    await cell(page, 5).click();
    await page.getByRole('button', { name: 'Who wrote this?' }).click();
    await statusSays(page, 'Nothing has written to 0x05');
    await page.locator('.inspector').getByRole('button', { name: 'Watch' }).click();
    await control(page, 'Run').click();
    await statusSays(page, 'Paused by a watchpoint, after line 2.');

    await page.getByRole('tab', { name: 'Watch (1)' }).click();
    await page.getByLabel('reads too').check();
    await control(page, 'Run').click();
    await statusSays(page, 'Paused by a watchpoint, after line 4.');
    await page.getByRole('button', { name: 'Stop watching Memory 0x05' }).click();

    await goToStep(page, 500);
    await page.getByRole('button', { name: 'Who wrote this?' }).click();
    await statusSays(page, '0x05 was last written by line 2, at step 2.');
    await pausedAt(page, 2);
  }),
);

test(
  'bus traffic is logged by name, a bus register can be watched, and the child is marked',
  inBrowser(async ({ page }) => {
    await page.getByRole('tab', { name: 'Watch' }).click();
    await page.getByLabel('Bus register', { exact: true }).selectOption('ASSEMBLER START');
    await page.getByRole('button', { name: 'Watch', exact: true }).click();
    await control(page, 'Run').click();
    await statusSays(page, 'Paused by a watchpoint');
    await page.getByRole('tab', { name: 'Bus' }).click();
    await page.locator('.bus-log td').first().waitFor();
    const registers = await page.locator('.bus-log td:nth-child(3)').allTextContents();
    assert.equal(
      registers,
      ['START', 'PLACE', 'PARAM1', 'KIND'].map((name) => `ASSEMBLER[0], ${name}`),
    );

    await goToStep(page, 800);
    const written = await page.locator('.bus-log td:nth-child(3)').first().innerText();
    assert.match(written, 'COMPUTER[1], 0x');
    assert.equal(await marks(page, Number(written.split(', ')[1]), 'child'), ['outside']);
  }),
);

test.run();
