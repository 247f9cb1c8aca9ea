import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { button, editor, expectSource, expectTexts } from '../support/bench-page.ts';
import { inBrowser, PHONE, until } from '../support/browser.ts';
import { benchIsReady, pausedAt, programRoute } from '../support/workbench.ts';

/** CodeMirror takes no key for its list in the list's first moments. */
async function typeUntilSuggested(page, text) {
  await page.keyboard.type(text);
  await page.locator('.cm-completionLabel').first().waitFor();
  await page.waitForTimeout(150);
}

const press = (target, init) => target.dispatchEvent('keydown', init);

const paste = (page, text) =>
  editor(page).evaluate((content, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

test(
  'on a phone, typing keeps its place and its words, and the card leaves the list clear',
  inBrowser({ viewport: PHONE, route: programRoute(['']) }, async ({ page }) => {
    await benchIsReady(page);
    await editor(page).click({ position: { x: 9, y: 9 } });
    const scrolled = () => page.locator('main').evaluate((main) => main.scrollTop);
    const before = await scrolled();
    assert.ok(before > 0);
    for (const line of ['CALL mul', 'JZ end', 'NOP']) {
      await typeUntilSuggested(page, line);
      await page.keyboard.press('Enter');
    }
    assert.is(await scrolled(), before);

    await typeUntilSuggested(page, 'load_i');
    await page.keyboard.press('ArrowDown');
    await until('the card is clear of the list', async () => {
      const list = await page.locator('.cm-tooltip-autocomplete > ul').boundingBox();
      const card = await page.locator('.cm-completionInfo').boundingBox();
      return card.y >= list.y + list.height || (card.y > 0 && card.y + card.height <= list.y);
    });
    await page.keyboard.press('Enter');
    await typeUntilSuggested(page, ' hul');
    await page.keyboard.press('Tab');
    await until('the text is as typed', async () => {
      const lines = await editor(page).locator('.cm-line').allTextContents();
      return lines.map((line) => line.trim()).join() === 'CALL mul,JZ end,NOP,LOAD_IMM HULL';
    });
  }),
);

test(
  'the listing shows addresses and bytes at every size, and the keys work on any keyboard',
  inBrowser(async ({ page }) => {
    await benchIsReady(page);
    for (const [width, height] of [
      [1920, 1080],
      [1366, 768],
      [1280, 720],
      [1024, 768],
      [820, 1180],
      [390, 844],
      [320, 640],
    ]) {
      await page.setViewportSize({ width, height });
      const cut = await page.locator('.listing').evaluate(
        (listing, parts) => {
          const edge = listing.getBoundingClientRect().right;
          const isCut = (part) =>
            part.clientWidth === 0 ||
            part.scrollWidth > part.clientWidth ||
            part.getBoundingClientRect().right > edge;
          return [...listing.querySelectorAll(parts)].filter(isCut).map((part) => part.textContent);
        },
        `.listing-address, .listing-bytes${width > 1000 ? ', .listing-text' : ''}`,
      );
      assert.equal(cut, [], `at ${width}`);
    }

    await page.setViewportSize({ width: 1366, height: 768 });
    await press(page.locator('body'), { key: 'ы', code: 'KeyS' });
    await pausedAt(page, 1);
    await page.locator('.program-title').getByRole('button').first().click();
    const name = page.locator('.program-title input');
    await name.fill('にほん');
    await press(name, { key: 'Enter', keyCode: 229 });
    await name.press('End');
    await name.press('Escape');
    await button(page, 'The ancestor').waitFor();
  }),
);

test(
  'soft line breaks are lines in the editor, and a copied listing is mended in one click',
  inBrowser({ route: programRoute(['LOAD_IMM 9 ; nine\vhalt: JMP halt']) }, async ({ page }) => {
    await expectSource(page, 'LOAD_IMM 9 ; nine\nhalt: JMP halt');
    await benchIsReady(page);
    const copied = await page.locator('.listing-lines').evaluate((lines) => {
      const rows = lines.querySelectorAll('.listing-row');
      getSelection().setBaseAndExtent(rows[0], 0, rows[1], rows[1].childNodes.length);
      const clipboardData = new DataTransfer();
      rows[0].dispatchEvent(new ClipboardEvent('copy', { clipboardData, bubbles: true }));
      return clipboardData.getData('text/plain');
    });
    await editor(page).click();
    await page.keyboard.press('ControlOrMeta+a');
    await paste(page, copied);
    await button(page, 'Keep only the source').click();
    await expectSource(page, 'LOAD_IMM 9\nhalt:  JMP halt\n');
    await paste(page, '\u2028RET ; back\fOOPS');
    await page.keyboard.press('Enter');
    await expectTexts(page.locator('.editor-problem b'), ['Line 4']);
  }),
);

test.run();
