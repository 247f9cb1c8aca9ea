import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { button, expectTitle, shareLink, wholeSource } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';

function recordCopying() {
  globalThis.filled = new Set();
  new MutationObserver(() => {
    const cells = document.querySelectorAll('.heatmap-side.is-child td.is-filled').length;
    if (document.querySelector('[data-births="0"]')) globalThis.filled.add(cells);
  }).observe(document.body, { subtree: true, childList: true, attributes: true });
}

test(
  'one click shows the child fill and be born, and its link opens in a fresh profile',
  inBrowser(
    { permissions: ['clipboard-read', 'clipboard-write'] },
    async ({ page, newProfile }) => {
      await page.locator('[data-births="0"]').waitFor();
      await page.evaluate(recordCopying);
      await button(page, 'Run').click();
      await page.locator('[data-births="1"]').waitFor();
      const filled = await page.evaluate(() => [...globalThis.filled]);
      const partial = filled.filter((cells) => cells > 0 && cells < Math.max(...filled));
      assert.ok(partial.length >= 2, `the child was seen partly filled: ${filled}`);
      assert.equal(
        partial,
        partial.toSorted((a, b) => a - b),
      );

      const link = await shareLink(page);
      assert.ok(link.length < 1000, `${link.length} characters`);
      await button(page.getByRole('dialog'), 'Copy').first().click();
      await until(
        'it is copied',
        async () => (await page.evaluate('navigator.clipboard.readText()')) === link,
      );

      const friend = await newProfile({ route: link });
      await expectTitle(friend, 'The ancestor');
      assert.is(await wholeSource(friend), readProjectFile('examples/ancestor.syn'));
    },
  ),
);

test(
  'the page says that it is loading while its script is on the way',
  inBrowser({ route: null }, async ({ page, url }) => {
    let release = () => {};
    const held = new Promise((resolve) => {
      release = resolve;
    });
    await page.route('**/*.js', (route) => held.then(() => route.continue()));
    await page.goto(`${url}#/`, { waitUntil: 'commit' });
    await page.locator('#boot').getByText('Loading…').waitFor();
    release();
    await expectTitle(page, 'The ancestor');
    assert.is(await page.locator('#boot').count(), 0);
  }),
);

test(
  'without JavaScript it says what it needs',
  inBrowser({ javaScriptEnabled: false }, async ({ page }) => {
    assert.match(await page.locator('#boot p:visible').first().textContent(), /needs JavaScript/);
    assert.not(await page.locator('#boot-progress').isVisible());
  }),
);

test.run();
