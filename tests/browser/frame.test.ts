import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import {
  button,
  choose,
  expectTitle,
  linkTo,
  shareLink,
  writeSource,
} from '../support/bench-page.ts';
import { DESKTOP, inBrowser, PHONE, PROJECTOR } from '../support/browser.ts';

for (const colorScheme of ['light', 'dark']) {
  test(
    `the frame, its menus and its dialogs have no serious axe finding in the ${colorScheme} theme`,
    inBrowser({ colorScheme, reducedMotion: 'reduce' }, async ({ page, url }) => {
      await writeSource(page, 'INC_A');
      assert.is(await page.locator('html').getAttribute('data-theme'), colorScheme);
      for (const opener of ['Examples', 'Settings', 'File', 'Programs', 'Share']) {
        await button(page, opener).click();
        await page.locator('[role=menu], dialog[open]').waitFor();
        await assertAccessible(page, 'header, [role=menu], dialog[open]');
        await page.keyboard.press('Escape');
      }
      await page.goto(linkTo(url, 'INC_A', { machine: 'future' }));
      await page.getByLabel('Its text').waitFor();
      await assertAccessible(page);
    }),
  );
}

test(
  'language and theme follow the browser until they are chosen, and are then remembered',
  inBrowser({ locale: 'ja-JP', colorScheme: 'dark' }, async ({ page }) => {
    const root = () =>
      page.evaluate(() => [document.documentElement.lang, document.documentElement.dataset.theme]);
    await expectTitle(page, '祖先');
    assert.equal(await root(), ['ja', 'dark']);
    await button(page, 'English').click();
    await choose(page, 'Settings', 'Light');
    await page.reload();
    await expectTitle(page, 'The ancestor');
    assert.equal(await root(), ['en', 'light']);
  }),
);

test(
  'the keyboard alone opens an example, makes a program and shares it',
  inBrowser(async ({ page }) => {
    const focused = () => page.evaluate(() => document.activeElement.textContent.slice(0, 80));
    const tabTo = async (text, key = 'Tab') => {
      for (let presses = 0; presses < 20 && (await focused()) !== text; presses++)
        await page.keyboard.press(key);
      assert.is(await focused(), text);
    };
    await expectTitle(page, 'The ancestor');
    await tabTo('Examples');
    await page.keyboard.press('Enter');
    await page.getByRole('menuitem').nth(1).waitFor();
    await page.keyboard.press('ArrowDown');
    const second = await focused();
    await page.keyboard.press('Enter');
    await page.waitForURL(/#\/example\//);
    await page.locator('.program-title > button:not(:text-is("The ancestor"))').waitFor();
    assert.ok(second.startsWith(await page.locator('.program-title > button').textContent()));
    assert.is(await focused(), 'Examples');

    await tabTo('Programs');
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor();
    assert.is(await focused(), 'New program');
    await page.keyboard.press('Enter');
    await expectTitle(page, 'Untitled');
    await page.locator('.cm-content:focus').waitFor();
    await page.keyboard.press('Escape');
    await tabTo('Share', 'Shift+Tab');
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Enter');
    await button(page, 'Copied').waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    assert.is(await focused(), 'Share');
  }),
);

for (const locale of ['en-US', 'ja-JP']) {
  test(
    `the header fits every width in ${locale}`,
    inBrowser({ locale, hasTouch: true }, async ({ page }) => {
      await page.locator('.program-title').waitFor();
      for (const width of [
        1600,
        DESKTOP.width,
        1420,
        1280,
        1160,
        PROJECTOR.width,
        1000,
        768,
        681,
        PHONE.width,
      ]) {
        await page.setViewportSize({ width, height: 800 });
        const boxes = await page
          .locator('header :is(a, button):visible')
          .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
        const word = await page.locator('.header-tournament span').boundingBox();
        if (width >= 1000) assert.ok(word.width > 40, `Tournament has its word at ${width} px`);
        boxes.forEach(({ right }, index) => {
          assert.ok(
            right <= (boxes[index + 1]?.left ?? width) + 0.5,
            `item ${index} at ${width} px`,
          );
        });
      }
    }),
  );
}

test(
  'on a phone the menu leads everywhere and the dialogs fit',
  inBrowser({ viewport: PHONE }, async ({ page }) => {
    const overflow = () =>
      page.locator('.ui-dialog-body').evaluate((body) => body.scrollWidth - body.clientWidth);
    await writeSource(page, 'INC_A');
    await shareLink(page);
    assert.is(await overflow(), 0);
    await button(page, 'Close').click();
    await choose(page, 'Menu', 'Programs');
    assert.is(await overflow(), 0);
    await button(page, 'Close').click();
    await choose(page, 'Menu', 'Reference');
    await page.waitForURL(/#\/reference/);
  }),
);

test(
  'the policy forbids inline scripts and styles, and names no other site',
  inBrowser({ expected: [/Content Security Policy/] }, async ({ page }) => {
    const policy = await page
      .locator('meta[http-equiv=Content-Security-Policy]')
      .getAttribute('content');
    assert.match(policy, "default-src 'none'");
    const sources = policy.split('; ').flatMap((directive) => directive.split(' ').slice(1));
    assert.equal([...new Set(sources)].sort(), ["'none'", "'self'", "'wasm-unsafe-eval'"]);
    const ran = await page.evaluate(() => {
      const script = document.createElement('script');
      script.textContent = 'globalThis.ran = true';
      document.body.append(script);
      return globalThis.ran ?? false;
    });
    assert.is(ran, false);
  }),
);

test.run();
