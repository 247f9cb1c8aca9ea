// The World view's timeline, on the tablet that it is laid out for.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openScenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { assertAccessible } from '../support/axe.ts';
import { button, shareLink } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { openTab, replayedHash, runToTick, tickOf, worldRoute } from '../support/world-page.ts';
import { hashOf } from '../support/world-worker.ts';

const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true };
const slider = (page) => page.getByRole('slider', { name: 'Timeline' });
const expectTick = (page, tick) => page.locator(`[data-world-tick="${tick}"]`).waitFor();

async function goTo(page, tick) {
  await page.getByLabel('Go to a time').fill(String(tick));
  await page.keyboard.press('Enter');
  await expectTick(page, tick);
}

test(
  'it goes back by touch, mouse and keys; a change there replaces the future, and the link replays it',
  inBrowser({ ...TABLET, route: worldRoute({ tick: 4000 }) }, async ({ page }) => {
    await replayedHash(page);
    for (const part of ['.world-stage', '.world-side', '.world-charts']) {
      const { y, height } = await page.locator(part).boundingBox();
      assert.ok(height > 280 && y + height <= 1180, `${part} is on the screen`);
    }
    const track = await slider(page).boundingBox();
    assert.ok(track.height >= 40 && (await button(page, 'Run').boundingBox()).height >= 44);
    const along = (share) => [track.x + share * track.width, track.y + track.height / 2];
    const expectNear = (tick) =>
      until(`it is near ${tick}`, async () => Math.abs((await tickOf(page)) - tick) < 100);
    await page.touchscreen.tap(...along(0.5));
    await expectNear(2000);
    await page.mouse.move(...along(0.5));
    await page.mouse.down();
    await page.mouse.move(...along(0.25), { steps: 8 });
    await page.mouse.up();
    await expectNear(1000);
    for (const key of ['End', 'ArrowLeft', 'Shift+ArrowLeft', 'a']) await slider(page).press(key);
    await expectTick(page, 3898);

    await openTab(page, 'Laws');
    await page.getByRole('switch', { name: 'Contact' }).click();
    await page.getByText('at tick 3,898 has replaced what came after, up to tick 4,000').waitFor();
    await assertAccessible(page);
    await button(page, 'Undo the change').click();
    await page.locator('.world-timeline [max="4000"]').waitFor();
    assert.not(await page.getByRole('switch', { name: 'Contact' }).isChecked());

    await goTo(page, 1500);
    await page.getByLabel('Radiation').fill('9000');
    await page.keyboard.press('Enter');
    await page.locator('.world-timeline .is-law').waitFor();
    await runToTick(page, 3000);
    await goTo(page, 700);
    await page.reload();
    await page.getByText('Your world is back, paused at tick 700.').waitFor();
    await slider(page).press('End');
    await expectTick(page, 3000);
    const shared = openScenarioLink(await shareLink(page));
    assert.equal(
      [shared.events, shared.tick],
      [[{ tick: 1500, law: 'radiation', value: 9000 }], 3000],
    );
    await page.reload();
    assert.is(await replayedHash(page), await hashOf(shared));
  }),
);

test(
  'the soup pauses when life appears, and does so again after going back',
  inBrowser({ route: '#/world/soup' }, async ({ page }) => {
    const paused = page.getByText('Paused: code that copies itself');
    await paused.waitFor();
    const life = await tickOf(page);
    await goTo(page, life - 200);
    await button(page, 'Run').click();
    await paused.waitFor();
    assert.is(await tickOf(page), life);

    await page.evaluate("location.hash = '#/world/colony'");
    await page.getByLabel('when life appears').waitFor({ state: 'detached' });
  }),
);

test.run();
