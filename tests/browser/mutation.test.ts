import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { flipBit } from '../../web/experiments/mutation.ts';
import { assertAccessible } from '../support/axe.ts';
import { button, expectTitle, wholeSource, writeSource } from '../support/bench-page.ts';
import { inBrowser, PHONE } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const source = readProjectFile('examples/ancestor.syn');
const { image, listing } = machine.assemble(source);
/** The byte that sets the child's clock. */
const CLOCK =
  listing[listing.findIndex(({ text }) => /LOAD_IMM (160|0xA0)/i.test(text)) - 2].address + 1;

async function openMap(page) {
  await page.getByRole('tab', { name: 'Mutations' }).click();
  await page.getByText('1,280 flips tried').waitFor();
}

test(
  'every bit gets a verdict, and a click shows what its instruction became',
  inBrowser(async ({ page }) => {
    await openMap(page);
    const counts = (await page.locator('.mutation-summary strong').allTextContents()).map(Number);
    assert.is(
      counts.reduce((sum, count) => sum + count),
      1280,
    );
    const shapes = new Set();
    for (const [index, verdict] of ['same', 'faster', 'slower', 'sterile'].entries()) {
      const marks = page.locator(`.mutation-grid .is-${verdict}`);
      assert.is(await marks.count(), counts[index]);
      shapes.add(await marks.first().evaluate((mark) => getComputedStyle(mark).clipPath));
    }
    assert.is(shapes.size, 4);

    const height = async () => (await page.locator('.mutation').boundingBox()).height;
    const before = await height();
    await page.locator(`[data-bit="${CLOCK * 8 + 1}"]`).click();
    assert.equal(await page.locator('.mutation-change code').allTextContents(), [
      'LOAD_IMM 1',
      'LOAD_IMM 3',
    ]);
    assert.match(
      await page.locator('.mutation-outcome p').textContent(),
      /Faster Its child breeds in/,
    );
    assert.is(await height(), before);
    await assertAccessible(page);

    await button(page, 'Open this mutant').click();
    await expectTitle(page, `Mutant 0x${CLOCK.toString(16).toUpperCase()} bit 1`);
    const opened = machine.assemble(await wholeSource(page)).image;
    assert.equal(machine.binaryOf(opened), machine.binaryOf(flipBit(image, CLOCK * 8 + 1)));
  }),
);

test(
  'it works by keyboard, on a phone, in the dark',
  inBrowser({ viewport: PHONE, colorScheme: 'dark' }, async ({ page }) => {
    await openMap(page);
    await page.locator('.mutation-grid').focus();
    for (const key of ['Home', 'ArrowDown', 'ArrowRight', 'Tab', 'Tab', 'Enter'])
      await page.keyboard.press(key);
    assert.is(
      await page.locator('.mutation-grid span.is-selected').getAttribute('data-bit'),
      String(17 * 8 + 6),
    );
    assert.is(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
    await assertAccessible(page);
  }),
);

test(
  'it follows the editor, and says why there is no map',
  inBrowser(async ({ page }) => {
    await page.getByRole('tab', { name: 'Mutations' }).click();
    await writeSource(page, 'INC_Q');
    await page.getByText('Fix the errors in the program').waitFor();
    await writeSource(page, 'INC_A');
    await page.getByText('this one does not. It has no child.').waitFor();
    assert.is(await page.locator('.mutation-grid .mutation-mark:not(.is-untried)').count(), 0);
  }),
);

test.run();
