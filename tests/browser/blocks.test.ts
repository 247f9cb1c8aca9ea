// Slow: it edits and debugs blocks in three profiles of a real browser.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { programLink } from '../../web/bridge/links/link.ts';
import { button, choose, linkTo } from '../support/bench-page.ts';
import { inBrowser, PHONE, until } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';

const ANCESTOR = readProjectFile('examples/ancestor-blocks.blocks');
const FROZEN = readProjectFile('tests/frozen/blocks-v1.blocks');
const BLOCKS = { language: 'blocks' };

const block = (page, type) => page.locator(`.blocklySvg .block-${type}`).first();
const offered = (page, type) => page.locator(`.blocklyFlyout .block-${type}`).first();
const mark = (page, type, kind) => page.locator(`.block-${type} > .block-mark.is-${kind}`);
const openGroup = (page, name) =>
  page.locator('.blocklyToolboxCategory', { hasText: name }).click();

async function cornerOf(locator) {
  const { x, y } = await locator.locator('> .blocklyPath').first().boundingBox();
  return { x: x + 6, y: y + 12 };
}

async function press(page, locator, options?) {
  const { x, y } = await cornerOf(locator);
  await page.mouse.click(x, y, options);
}

const saved = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith('synthetica:draft:'))
      .map(([, text]) => JSON.parse(text).data.source)
      .join(),
  );
const expectSaved = (page, part) => until(part, async () => (await saved(page)).includes(part));

test(
  'a program is built by mouse and by keyboard',
  inBrowser(async ({ page }) => {
    await choose(page, 'File', 'New program in blocks');
    const putUnderStart = async (group, type) => {
      await openGroup(page, group);
      const from = await cornerOf(offered(page, type));
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(from.x + 200, from.y + 100, { steps: 3 });
      const to = await cornerOf(block(page, 'born'));
      await page.mouse.move(to.x, to.y + 48, { steps: 3 });
      await page.mouse.up();
    };
    await putUnderStart('Body', 'buildHull');
    await expectSaved(page, '0],\n["buildHull",32,0]');
    await putUnderStart('Control', 'forever');
    await expectSaved(page, '["forever",[\n ["buildHull",32,0]]]');

    const type = async (shown, typed) => {
      await block(page, 'buildHull').getByText(shown, { exact: true }).click();
      await page.keyboard.insertText(typed);
      await page.keyboard.press('Enter');
    };
    await type('32', '６４');
    await type('64', '300');
    await page.getByText('Type a whole number from 0 to 255.').waitFor();
    await expectSaved(page, '["buildHull",64,0]');

    await press(page, block(page, 'buildHull'));
    for (const key of [
      't',
      'ArrowUp',
      'ArrowUp',
      'ArrowUp',
      'ArrowRight',
      'ArrowDown',
      'Enter',
      'Enter',
    ]) {
      await page.keyboard.press(key, { delay: 100 });
    }
    await expectSaved(page, '["buildHull",64,0],\n ["buildAssembler",4,1]');
    await page.locator('.blocks-c').getByText('build_assembler').waitFor();

    await putUnderStart('Control', 'waitUntil');
    await mark(page, 'waitUntil', 'error').waitFor();
    await page.getByText('This block has an empty hole').waitFor();
    await button(page, 'Undo').click();
    await page.getByText('No problems').waitFor();
  }),
);

test(
  'blocks are stepped, stopped at, renamed and continued in C',
  inBrowser({ route: '#/example/ancestor-blocks' }, async ({ page }) => {
    await mark(page, 'born', 'current').waitFor();
    await page.keyboard.press('F7');
    const lit = mark(page, 'buildHull', 'current').locator('path');
    assert.not.equal(await lit.evaluate((path) => getComputedStyle(path).stroke), 'none');

    await press(page, block(page, 'setMemoryOf'), { button: 'right' });
    await page.getByText('Stop here (breakpoint)').click();
    await page.locator('.blocks-c .is-pointed', { hasText: 'memory[address]' }).waitFor();
    await page.locator('.control-runToBirth').click();
    await mark(page, 'setMemoryOf', 'current').waitFor();
    assert.is(await mark(page, 'get', 'value').first().textContent(), '2');
    assert.is(await saved(page), '');

    await press(page, block(page, 'park'));
    await page.keyboard.press('Delete');
    await expectSaved(page, '["memorySize"],1],\n ["forEach"');
    await mark(page, 'setMemoryOf', 'breakpoint').waitFor();

    await block(page, 'forEach').getByText('address').first().click();
    await page.getByText('Rename “address”…').click();
    await page.getByLabel('Name:').fill('番地');
    await page.keyboard.press('Enter');
    await expectSaved(page, '["get","番地"],["memory",["get","番地"]]');

    await button(page, 'Continue in C').click();
    await page.locator('.cm-line', { hasText: 'build_hull(0, 32);' }).waitFor();
    await expectSaved(page, '#include');
    await expectSaved(page, '"forEach"');
  }),
);

test(
  'on a phone, in Japanese: every block survives an edit by touch, and a newer file is left alone',
  inBrowser(
    { route: null, viewport: PHONE, hasTouch: true, locale: 'ja', colorScheme: 'dark' },
    async ({ page, context, url }) => {
      await page.goto(linkTo(url, FROZEN, BLOCKS));
      await block(page, 'born').getByText('生まれたとき').waitFor();
      const { x, y } = await cornerOf(block(page, 'born'));
      const finger = await context.newCDPSession(page);
      const touch = (type, ...touchPoints) =>
        finger.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', { x: x + 20, y: y + 8 });
      for (const by of [20, 40]) await touch('touchMove', { x: x + 20 + by, y: y + 8 });
      await touch('touchEnd');
      await expectSaved(page, '"born"');
      const stacks = (source) =>
        JSON.parse(source).scripts.map(([, , ...all]) => JSON.stringify(all));
      assert.equal(stacks(await saved(page)).sort(), stacks(FROZEN).sort());
      await openGroup(page, '制御');

      const newer = ANCESTOR.replace('"blocks":1', '"blocks":2');
      await page.goto(linkTo(url, newer, BLOCKS));
      await page.getByText('新しいバージョンで保存されています').first().waitFor();
      assert.is(await page.locator('.blocklySvg').count(), 0);

      const program = { machine: 'synthetica', name: '', source: ANCESTOR, ...BLOCKS };
      await page.setViewportSize({ width: 900, height: 520 });
      await page.goto(programLink(program, url, 'embed'));
      await block(page, 'letGo').waitFor();
    },
  ),
);

test.run();
