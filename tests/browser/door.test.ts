import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { button, expectSource, expectTitle, writeSource } from '../support/bench-page.ts';
import { inBrowser, PHONE } from '../support/browser.ts';

const LAPTOP = { width: 1366, height: 768 };
const overflow = (page) =>
  page
    .locator('main')
    .evaluate((main) => [
      main.scrollWidth - main.clientWidth,
      main.scrollHeight - main.clientHeight,
    ]);

test(
  'a first visit shows a creature dividing and three ways in; one with work goes to it',
  inBrowser({ route: '', viewport: LAPTOP }, async ({ page, url }) => {
    await page.getByRole('heading', { name: 'makes a living copy of itself' }).waitFor();
    await page.locator('.creature[data-phase=filling][data-children="0"]').waitFor();
    await page.locator('.creature[data-children="1"]').waitFor();
    await button(page, 'Pause').click();
    const ways = await page.locator('main a').evaluateAll((all) => all.map(({ hash }) => hash));
    assert.equal(
      [ways, await overflow(page)],
      [
        ['#/start', '#/present', '#/'],
        [0, 0],
      ],
    );
    await assertAccessible(page);

    await page.getByRole('link', { name: 'Open the editor' }).click();
    await expectTitle(page, 'The ancestor');
    await writeSource(page, 'INC_A');
    await page.goto(url);
    await expectSource(page, 'INC_A');
  }),
);

test(
  'on a phone it all fits, in Japanese, and keeps still for those who ask',
  inBrowser(
    { route: '', viewport: PHONE, locale: 'ja-JP', reducedMotion: 'reduce' },
    async ({ page }) => {
      await page.locator('.creature[data-phase=filling]').waitFor();
      await button(page, '再生').waitFor();
      assert.equal(await overflow(page), [0, 0]);
    },
  ),
);

test.run();
