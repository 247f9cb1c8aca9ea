import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { inBrowser, PHONE } from '../support/browser.ts';
import { control, goFlatOut, sourceLine, statusSays } from '../support/workbench.ts';

async function survey(page) {
  await page.locator('.survey td', { hasText: '?' }).first().waitFor();
  await page.locator('.lesson-figure > button').click();
  await page.locator('.survey-count').first().waitFor();
}

const row = (page, name) => page.locator('.survey tr', { hasText: name });

test(
  'a figure is worked out in the page, and one of its faults can be watched',
  inBrowser({ route: '#/lessons/three-machines' }, async ({ page }) => {
    await survey(page);
    assert.equal(await row(page, 'Fault').locator('b').allTextContents(), ['0%', '12%', '51%']);
    await assertAccessible(page);
    await row(page, 'Fault').getByRole('button').first().click();
    await sourceLine(page, 'has flipped: Fault').waitFor();
    await goFlatOut(page);
    await control(page, 'Run').click();
    await statusSays(page, /^Fault at line/);
  }),
);

test(
  'the figure of births fits a phone, in Japanese and in the dark',
  inBrowser(
    { route: '#/lessons/built-in-birth', viewport: PHONE, locale: 'ja-JP', colorScheme: 'dark' },
    async ({ page }) => {
      await survey(page);
      assert.equal(await row(page, '親と違う子').locator('b').allTextContents(), ['0%', '28%']);
      const { x, width } = await page.locator('.survey').boundingBox();
      assert.ok(x >= 0 && x + width <= PHONE.width);
      await assertAccessible(page);
    },
  ),
);

test.run();
