import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  anotherTab,
  button,
  choose,
  editor,
  expectSource,
  expectTitle,
  linkTo,
  programNames,
  runToBirth,
  shareLink,
  writeSource,
} from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';

/** Plants a fault on the way to the assembler, for sources that contain "POISON". */
const poison = (fault) => (context) =>
  context.addInitScript(`{
    const { encode } = TextEncoder.prototype;
    TextEncoder.prototype.encode = function (text) {
      if (text?.startsWith('; POISON')) { ${fault} }
      return encode.call(this, text);
    };
  }`);

const rescued = (page) => page.getByLabel('Its text').inputValue();

test(
  'a draft that makes the page throw leaves its text and a way on',
  inBrowser({ prepare: poison('throw new Error("planted")') }, async ({ page }) => {
    await writeSource(page, '; POISO');
    await page.keyboard.type('N');
    assert.is(await rescued(page), '; POISON');
    await page.reload();
    assert.is(await rescued(page), '; POISON');
    await button(page, 'Open the replicator').click();
    await runToBirth(page);
  }),
);

for (const [kind, addressOf] of [
  ['draft', (url) => url],
  ['link', (url) => linkTo(url, '; POISON')],
]) {
  test(
    `a ${kind} that hung the tab does not hang the next visit`,
    inBrowser(async ({ page, context, url }) => {
      if (kind === 'draft') await writeSource(page, '; POISON');
      await page.goto('about:blank');
      const hung = await context.newPage();
      await poison('console.log("hanging"); for (;;);')(hung);
      await Promise.all([
        hung.waitForEvent('console', (message) => message.text() === 'hanging'),
        hung.goto(addressOf(url), { waitUntil: 'commit' }),
      ]);
      await hung.close();

      const next = await anotherTab(context, addressOf(url));
      assert.match(await next.getByRole('alert').textContent(), /stopped responding/);
      assert.is(await rescued(next), '; POISON');
      await button(next, 'Open it anyway').click();
      await expectSource(next, '; POISON');
    }),
  );
}

test(
  'damaged and newer entries are named, can be read, and are left as they are',
  inBrowser(async ({ page, context, url }) => {
    const entries = {
      'synthetica:draft:cut': '{"version":1,"data":{"source":"INC_A',
      'synthetica:draft:new': '{"version":3,"data":"INC_D"}',
      'synthetica:last-draft': '{"version":1,"data":"cut"}',
      'synthetica:preference:theme': '{"version":2,"data":"sepia"}',
      'synthetica:preference:language': 'null',
    };
    await page.evaluate((all) => void Object.assign(localStorage, all), entries);
    const tab = await anotherTab(context, url);
    await expectTitle(tab, 'The ancestor');
    await choose(tab, 'Settings', 'Dark');
    for (const [name, id, reason] of [
      ['Damaged program', 'cut', 'is damaged'],
      ['Saved by a newer version', 'new', 'saved by a newer version'],
    ]) {
      await button(tab.getByRole('banner'), 'Programs').click();
      await button(tab, name).click();
      await tab.getByRole('alert').getByText(reason).waitFor();
      assert.is(await rescued(tab), entries[`synthetica:draft:${id}`]);
    }
    const after = await tab.evaluate(() => ({ ...localStorage }));
    for (const [key, text] of Object.entries(entries)) assert.is(after[key], text, key);
  }),
);

function blockStorage() {
  Object.defineProperty(globalThis, 'localStorage', {
    get() {
      throw new DOMException('Access is denied.', 'SecurityError');
    },
  });
}

test(
  'with storage blocked the page works, says so, and keeps work while the tab lives',
  inBrowser({ prepare: (context) => context.addInitScript(blockStorage) }, async ({ page }) => {
    await page.getByText('Cannot save: this browser blocks storage').waitFor();
    await writeSource(page, '; unsaved');
    await page.getByText('Not saved').waitFor();
    await choose(page, 'Examples', 'The ancestor');
    await editor(page).getByText('.memory').waitFor();
    await runToBirth(page);
    await page.goBack();
    await expectSource(page, '; unsaved');
    assert.match(await shareLink(page), '#/p/');
    const [warning] = await Promise.all([
      page.waitForEvent('dialog'),
      page.close({ runBeforeUnload: true }),
    ]);
    assert.is(warning.type(), 'beforeunload');
    await warning.dismiss();
  }),
);

function fillStorage() {
  for (let size = 2 ** 22, count = 0; size >= 1; ) {
    try {
      localStorage.setItem(`other${count++}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
}

test(
  'with storage full it says so, and saves as soon as there is room',
  inBrowser(async ({ page }) => {
    await writeSource(page, `; ${'old '.repeat(200)}`);
    await choose(page, 'File', 'New program');
    await expectTitle(page, 'Untitled');
    await page.evaluate(fillStorage);
    const source = `; ${'new '.repeat(150)}`;
    await writeSource(page, source);
    const warning = page.getByText('storage is full');
    await warning.waitFor();

    await button(page, 'Programs').click();
    await button(page, 'Delete “The ancestor”').click();
    await warning.waitFor({ state: 'detached' });
    await page.reload();
    await expectSource(page, source);
    assert.equal(await programNames(page), ['Untitled']);
  }),
);

test(
  'a part that fails to arrive says so, and arrives on a retry',
  inBrowser({ expected: [/Failed to load resource/] }, async ({ page }) => {
    await writeSource(page, '; my work');
    await page.route('**/*', (route) => route.abort());
    await button(page, 'Share').click();
    await page.getByText('could not be fetched').waitFor();
    await page.getByRole('link', { name: 'Reference' }).click();
    const retry = button(page.getByRole('main'), 'Try again');
    await retry.click();
    await page.getByText('still cannot be reached').waitFor();

    await page.unrouteAll();
    await Promise.all([page.waitForEvent('load'), retry.click()]);
    await until('the reference shows', () => page.getByRole('main').getByText('LOAD_IMM').count());
    await page.goBack();
    await expectSource(page, '; my work');
  }),
);

test.run();
