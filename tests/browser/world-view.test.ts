import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { button, choose, downloaded } from '../support/bench-page.ts';
import { inBrowser, PHONE, until } from '../support/browser.ts';
import {
  ANCESTOR_SOURCE,
  expectPopulation,
  legend,
  map,
  openTab,
  pixelOf,
  populationOf,
  replayedHash,
  tickOf,
  worldRoute,
} from '../support/world-page.ts';

const STILL = { reducedMotion: 'reduce' };
const sum = (counts) => counts.reduce((total, count) => total + count, 0);
const pixels = (page) => map(page).evaluate((canvas) => canvas.toDataURL());

/** One organism that stays at 10, 10. */
const LONE = worldRoute({
  laws: { drift: 0, current: 0 },
  programs: [{ name: 'Lone', source: ANCESTOR_SOURCE, copies: 0 }],
  events: [{ tick: 0, place: 0, at: { x: 10, y: 10 } }],
  tick: 1,
});

/** Waits until the middle of what is painted in a founder's blue is at that pixel. Gives its area. */
async function expectBodyAt(page, { x, y }) {
  const find = (canvas) => {
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const found = { x: 0, y: 0, area: 0 };
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 2] - data[at] < 25) continue;
      found.x += (at / 4) % width;
      found.y += Math.floor(at / 4 / width);
      found.area++;
    }
    return { x: found.x / found.area, y: found.y / found.area, area: found.area };
  };
  return until(`the body is at ${x}, ${y}`, async () => {
    const body = await map(page).evaluate(find);
    return Math.hypot(body.x - x, body.y - y) < 4 && body.area;
  });
}

test(
  'the map pans and zooms by mouse and by keys, and Enter picks',
  inBrowser({ ...STILL, route: LONE }, async ({ page }) => {
    await replayedHash(page);
    const box = await map(page).boundingBox();
    const home = await pixelOf(page, 10, 10);
    const area = await expectBodyAt(page, home);
    await page.mouse.move(box.x + home.x, box.y + home.y);
    await page.mouse.wheel(0, -600);
    await until('it grows', async () => (await expectBodyAt(page, home)) > 10 * area);

    const beside = { x: box.width / 2 + 120, y: box.height / 2 };
    await page.mouse.down();
    await page.mouse.move(box.x + beside.x, box.y + beside.y, { steps: 3 });
    await page.mouse.up();
    await expectBodyAt(page, beside);
    assert.is(await page.locator('.world-portrait').count(), 0);

    for (let press = 0; press < 3; press++) await page.keyboard.press('ArrowRight');
    await expectBodyAt(page, { x: box.width / 2, y: box.height / 2 });
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Organism 1' }).waitFor();
    await page.keyboard.press('Home');
    await expectBodyAt(page, home);
  }),
);

test(
  'on a phone it fits, a pinch zooms and a tap follows',
  inBrowser(
    { ...STILL, route: LONE, viewport: PHONE, hasTouch: true },
    async ({ page, context }) => {
      await replayedHash(page);
      await button(page, 'Dismiss').tap();
      const box = await map(page).boundingBox();
      const home = await pixelOf(page, 10, 10);
      const area = await expectBodyAt(page, home);
      const session = await context.newCDPSession(page);
      const touch = (type, ...gaps) =>
        session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: gaps.map((gap, id) => ({ id, x: box.x + home.x + gap, y: box.y + home.y })),
        });
      await touch('touchStart', -15, 15);
      await touch('touchMove', -60, 60);
      await touch('touchEnd');
      await until('it grows', async () => (await expectBodyAt(page, home)) > 6 * area);
      await map(page).tap({ position: home });
      await page.getByRole('heading', { name: 'Organism 1' }).waitFor();
      for (const tab of ['Organism', 'Laws', 'Programs']) {
        await openTab(page, tab);
        assert.is(
          await page.locator('main').evaluate((main) => main.scrollWidth),
          PHONE.width,
          tab,
        );
      }
    },
  ),
);

const EVOLVED = worldRoute({
  laws: { radiation: 3000 },
  programs: ['=Ann', 'Bo'].map((name) => ({ name, source: ANCESTOR_SOURCE, copies: 10 })),
  tick: 8000,
});

test(
  'every colouring counts the whole population, and layers and the legend change the map',
  inBrowser({ ...STILL, route: EVOLVED }, async ({ page }) => {
    await replayedHash(page);
    const population = await populationOf(page);
    const pictures = new Set();
    const expectNewPicture = async (after) => {
      pictures.add(
        await until(`${after} repaints the map`, async () => {
          const picture = await pixels(page);
          return !pictures.has(picture) && picture;
        }),
      );
    };
    for (const name of ['Founder', 'Genotype', 'Generation', 'Body', 'HULL', 'Descent']) {
      await page.getByRole('radio', { name }).check();
      if (name !== 'Descent') await expectNewPicture(name);
      const { Remains, ...living } = await legend(page);
      assert.is(sum(Object.values(living)), population, name);
    }
    for (const name of ['Heat', 'Plain']) {
      await page.getByRole('radio', { name }).check();
      await expectNewPicture(name);
    }
    await page.locator('.world-map .world-legend button').first().click();
    await expectNewPicture('picking out a group');
  }),
);

test(
  'the charts are drawn, and export as CSV and PNG',
  inBrowser({ route: EVOLVED }, async ({ page }) => {
    await replayedHash(page);
    const keys = {
      Lineage: '%',
      'Births, deaths': 'Deaths',
      Body: 'Memory',
      Diversity: 'Genotypes',
      Population: 'Bo',
    };
    const drawn = new Set();
    for (const [name, word] of Object.entries(keys)) {
      await openTab(page, name);
      await page.locator('.world-chart-key', { hasText: word }).waitFor();
      drawn.add(await page.locator('.world-chart canvas').evaluate((canvas) => canvas.toDataURL()));
    }
    assert.is(drawn.size, 5);

    const csv = await downloaded(page, () => choose(page, 'Export', 'CSV'));
    const rows = csv.bytes
      .toString()
      .trim()
      .split('\r\n')
      .map((row) => row.split(','));
    assert.equal(rows[0].slice(8, 11), ['founder 1: =Ann', 'founder 2: Bo', 'exactBirths']);
    assert.equal(rows.at(-1).slice(0, 2), ['8000', String(await populationOf(page))]);
    for (const menu of ['Export', 'File']) {
      const { name, bytes } = await downloaded(page, () => choose(page, menu, 'PNG'));
      assert.match(name, /^Trial-\w+-8000\.png$/);
      assert.is(bytes.toString('latin1', 1, 4), 'PNG');
      assert.ok(bytes.length > 5000);
    }
  }),
);

test(
  'it pauses at the first birth, refuses a law out of range, and says why all have died',
  inBrowser({ route: worldRoute({ tick: 1 }) }, async ({ page }) => {
    await replayedHash(page);
    await page.getByRole('slider', { name: 'Speed' }).press('End');
    await page.getByLabel('first birth').check();
    await page.keyboard.press('F8');
    await page.getByText(/a child was born at tick 1,3\d\d/).waitFor();
    await expectPopulation(page, 2);

    await openTab(page, 'Laws');
    const intake = page.getByLabel('Intake');
    await intake.fill('256');
    await intake.press('Enter');
    await page.getByRole('alert').getByText('from 0 to 255').waitFor();
    await intake.fill('0');
    await intake.press('Enter');
    await button(page, 'Run').click();
    await page.getByText('All have died. They starved').waitFor();
    await button(page, 'Run').waitFor();

    await button(page, 'Reset').click();
    await expectPopulation(page, 1);
    assert.equal([await tickOf(page), await intake.inputValue()], [0, '0']);
  }),
);

for (const [colorScheme, locale] of [
  ['light', 'en-US'],
  ['dark', 'ja-JP'],
]) {
  test(
    `no serious axe finding: ${colorScheme}, ${locale}`,
    inBrowser({ ...STILL, route: EVOLVED, colorScheme, locale }, async ({ page }) => {
      await replayedHash(page);
      const tabs = page.locator('.world-side [role=tab]');
      await assertAccessible(page);
      await page.locator('.world-section > .row > button').click();
      await page.locator('.world-choices').first().waitFor();
      await assertAccessible(page);
      await page.keyboard.press('Escape');
      await tabs.nth(2).click();
      await assertAccessible(page);
      await tabs.nth(1).click();
      await page.locator('.world-invitation button').click();
      await page.locator('.heatmap').waitFor();
      await assertAccessible(page);
      await page.locator('.world-portrait [type=radio]').last().check();
      await page.locator('.world-portrait [aria-pressed]').click();
      await assertAccessible(page);
    }),
  );
}

test.run();
