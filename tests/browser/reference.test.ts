import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, MACHINES } from '../../web/bridge/machines/index.ts';
import { assertAccessible } from '../support/axe.ts';
import { expectTexts } from '../support/bench-page.ts';
import { DESKTOP, inBrowser, PHONE, until } from '../support/browser.ts';

const names = (page) => page.locator('.reference-entry h3 b');
const chosen = (page) => page.locator('.reference-entry[aria-current=true] h3 b');

/** The instruction that the map shows for each byte, in order. */
const mapped = (page) =>
  page
    .locator('.opcode-cells > span')
    .evaluateAll((cells) =>
      cells.map((cell) => cell.closest('a')?.querySelector('b').textContent ?? null),
    );

test(
  'it lists every word of every machine',
  inBrowser({ route: null }, async ({ page, url }) => {
    for (const { id } of MACHINES) {
      const { instructions, words } = (await loadMachine(id)).description;
      const expected = [...instructions, ...words].map(({ name }) => name).sort();
      await page.goto(`${url}#/reference/${id}`);
      await until(`${id} is listed`, async () => (await names(page).count()) === expected.length);
      assert.equal((await names(page).allTextContents()).sort(), expected);
    }
  }),
);

test(
  'each of the map’s 256 cells names what that byte decodes to, in both instruction sets',
  inBrowser({ route: '#/reference' }, async ({ page }) => {
    const machine = await loadMachine();
    for (const { name, settings } of machine.description.variants) {
      await page.getByRole('radio', { name }).check();
      const shown = await mapped(page);
      assert.is(shown.length, 256);
      shown.forEach((mnemonic, byte) => {
        const source = machine.disassemble({ bytes: Uint8Array.of(byte, 32, 32), settings });
        const [first] = /\b[A-Z]\w+/.exec(source.replace('.template ', 'NOP'));
        assert.is(mnemonic, first, `byte ${byte} in ${name}`);
      });
    }
  }),
);

test(
  'search finds by name, meaning and opcode, typed full-width too',
  inBrowser({ route: '#/reference' }, async ({ page }) => {
    const search = page.getByRole('searchbox');
    for (const [query, expected] of [
      ['ｍｕｌ＿ａｂ', ['MUL_AB']],
      ['0x60', ['JMP']],
      ['<b>nothing</b>', []],
    ]) {
      await search.fill(query);
      await expectTexts(names(page), expected);
    }
    await page.getByText('Nothing matches “<b>nothing</b>”.').waitFor();
    await search.fill('jump');
    await names(page).getByText('JNZ').waitFor();
    assert.is(await names(page).getByText('INC_A').count(), 0);
  }),
);

test(
  'an entry has an address, and the map leads to it by keyboard',
  inBrowser({ route: '#/reference/synthetica/jnz' }, async ({ page, url }) => {
    await expectTexts(chosen(page), ['JNZ']);
    const { y } = await chosen(page).boundingBox();
    assert.ok(y > 0 && y < DESKTOP.height, `the entry is at ${y} px`);
    await page.locator('.opcode-map [tabindex="0"]').press('Home');
    await page.keyboard.press('Enter');
    await expectTexts(chosen(page), ['NOP0']);
    await page.goBack();
    await expectTexts(chosen(page), ['JNZ']);
    await page.goto(`${url}#/reference/synthetica/%3Cb%3E%`);
    await page.getByText('has nothing called').waitFor();
  }),
);

for (const [colorScheme, viewport, locale] of [
  ['light', DESKTOP, 'en-US'],
  ['dark', PHONE, 'ja-JP'],
]) {
  test(
    `it fits ${viewport.width} px and has no serious axe finding in the ${colorScheme} theme`,
    inBrowser({ route: '#/reference/JMP', colorScheme, viewport, locale }, async ({ page }) => {
      await chosen(page).waitFor();
      const overflow = (area) => area.scrollWidth - area.clientWidth;
      for (const area of ['main', '.reference-page'])
        assert.is(await page.locator(area).evaluate(overflow), 0, area);
      await page.getByRole('searchbox').fill('A');
      await assertAccessible(page);
    }),
  );
}

test.run();
