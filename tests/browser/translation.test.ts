// Slow: it takes two pages through every view.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { button } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { benchIsReady, cell, control, goToStep, statusSays } from '../support/workbench.ts';

/** As Chrome does: each text gives way to two <font> elements, and later texts follow. */
function startTranslator() {
  globalThis.translator = setInterval(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const [index, text] of texts.entries()) {
      const parent = text.parentElement;
      if (!text.data.trim() || parent.closest('font, [translate=no], svg, option, textarea'))
        continue;
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).textContent = text.data;
      if (index % 2) text.replaceWith(font);
      else {
        text.before(font);
        text.remove();
      }
    }
  }, 50);
}

function showOriginal() {
  clearInterval(globalThis.translator);
  for (const font of document.querySelectorAll(':not(font) > font'))
    font.replaceWith(font.textContent);
}

const textOf = (page) => page.locator('body').textContent();
const isTranslated = (page, selector) => page.locator(`${selector} font`).first().waitFor();

test(
  'a translated page shows what an untranslated one does, in every view',
  inBrowser(async ({ page, newProfile }) => {
    const plain = await newProfile();
    async function inBoth(what, act) {
      await isTranslated(page, 'main');
      for (const one of [plain, page]) await act(one);
      let texts = [];
      await until(what, async () => {
        texts = await Promise.all([page, plain].map(textOf));
        return texts[0] === texts[1];
      }).catch(() => assert.is(texts[0], texts[1], what));
    }

    await benchIsReady(page);
    await page.evaluate(startTranslator);
    await inBoth('a birth', async (one) => {
      await goToStep(one, 1329);
      await statusSays(one, 'Child #1 is born.');
    });
    await isTranslated(page, '.status');
    assert.is(await cell(page, 0).locator('font').count(), 0);
    await inBoth('an earlier step', async (one) => {
      await control(one, 'Reset').click();
      await goToStep(one, 30);
    });
    for (const view of ['reference', 'lessons', 'tournament']) {
      await inBoth(view, async (one) => {
        await one.locator(`header a[href="#/${view}"]`).click();
        await one.locator('main :is(h2, input)').first().waitFor();
      });
      // Every text of the view changes.
      for (const name of ['日本語', 'English']) {
        await inBoth(`${view} in ${name}`, (one) => button(one, name).click());
      }
    }
    await inBoth('the bench again', (one) => one.locator('header a[href="#/"]').first().click());
    await inBoth('the original', async (one) => {
      await one.evaluate(showOriginal);
      await goToStep(one, 1329);
    });
    await plain.close();
    await page.evaluate(startTranslator);

    await page.locator('header a[href="#/present"]').click();
    await isTranslated(page, '.slide');
    const start = await textOf(page);
    await page.keyboard.press('ArrowRight');
    await until('the slide changes', async () => (await textOf(page)) !== start);

    await page.evaluate(() => location.assign('#/world'));
    await isTranslated(page, '[data-world-tick]');
    const tick = await page.locator('[data-world-tick]').textContent();
    await button(page, 'Step').click();
    await until(
      'the tick moves',
      async () => (await page.locator('[data-world-tick]').textContent()) !== tick,
    );
  }),
);

test.run();
