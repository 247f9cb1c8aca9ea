// Slow: it plays the whole hour twice, with three worlds each time.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProgramLink } from '../../web/bridge/links/link.ts';
import { answerTo } from '../../web/experiments/first-hour/steps.ts';
import { assertAccessible } from '../support/axe.ts';
import { button } from '../support/bench-page.ts';
import { inBrowser, PHONE } from '../support/browser.ts';
import { drag, keyboardHands, mouseHands } from '../support/hour-hands.ts';
import {
  assertInSight,
  changing,
  inProgram,
  LAPTOP,
  onShelf,
  playTheHour,
  savedWork,
  TABLET,
} from '../support/hour-page.ts';

const STILL = { route: '#/start', reducedMotion: 'reduce' };

function assertIsTheCreature(link) {
  const { name, language, source } = openProgramLink(link);
  assert.equal([name, language, source], ['Mochi', 'blocks', answerTo('race', 'address')]);
}

test(
  'the hour is played by dragging, on a laptop, and its creature goes on in C',
  inBrowser({ ...STILL, viewport: LAPTOP }, async ({ page, url }) => {
    assertIsTheCreature(await playTheHour(page, 'by mouse', mouseHands(page)));

    await page.goBack();
    await page.locator('.hour[data-step=radiation]').waitFor();
    await page.goto(url);
    await page.getByRole('button', { name: 'See it in C' }).click();
    await page.locator('.cm-content', { hasText: 'build_hull(0, 64)' }).waitFor();
  }),
);

test(
  'the hour is played by keyboard alone, on a tablet',
  inBrowser({ ...STILL, viewport: TABLET, colorScheme: 'dark' }, async ({ page }) => {
    const hands = keyboardHands(page);
    assertIsTheCreature(await playTheHour(page, 'by keyboard', hands));
    console.log(`Those were ${hands.keys} presses of a key`);
  }),
);

test(
  'on a phone a mistake is named, a run is watched, and nothing is lost',
  inBrowser({ route: '#/start/race', viewport: PHONE }, async ({ page }) => {
    await page.locator('.hour[data-step=bud]').waitFor();
    const start = await inProgram(page, 'born').boundingBox();
    await changing(page, () => drag(onShelf(page, 'buildHull'), { x: 60, y: start.y + 130 }));
    await button(page, 'Run').click();
    await page.getByText(/No bud was built.*A faded block is not joined on/).waitFor();
    await assertInSight(page, ['.hour-task', '.hour-run', '.hour-remark', '.hour-more']);
    await assertAccessible(page);
    const { source: own } = await savedWork(page);

    await button(page, 'Hint').click();
    await button(page, 'Show me').click();
    await button(page, 'Run').click();
    await page.locator('.block-buildHull > .block-mark.is-current').waitFor();
    await page.locator('.hour-next').waitFor();
    await assertInSight(page, ['.hour-task', '.hour-next', '.hour-more']);
    await page.locator('.hour-next').click();
    await button(page, '日本語').click();
    await page.getByRole('heading', { name: '体を作ろう' }).waitFor();
    await page.reload();
    await button(page, '元に戻す').click();
    const { source, passed } = await savedWork(page);
    assert.equal([source, passed], [own, ['bud']]);
  }),
);

test.run();
