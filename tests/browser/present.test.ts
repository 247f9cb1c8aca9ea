import { createHash } from 'node:crypto';
import { encode } from 'uqr';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SLIDES, SLIDES_WITH_SOUP } from '../../web/app/present/slides.ts';
import { assertAccessible } from '../support/axe.ts';
import { button, expectTitle } from '../support/bench-page.ts';
import { inBrowser, PHONE, PROJECTOR, until } from '../support/browser.ts';

const IDS = SLIDES.map(({ id }) => id);
const ALL_IDS = SLIDES_WITH_SOUP.map(({ id }) => id);
const HAS_RESULT = ALL_IDS.slice(1, -1);
const AT_ONCE = { route: '#/present', viewport: PROJECTOR, reducedMotion: 'reduce' };

const arrive = (page, id) => page.locator(`[data-slide=${id}]`).waitFor();
const isFullscreen = (page) => page.evaluate(() => document.fullscreenElement !== null);
const stepOf = async (page) => Number(await page.locator('[data-step]').getAttribute('data-step'));

async function press(page, key, times = 1) {
  for (let time = 0; time < times; time++) await page.keyboard.press(key);
}

/** The words of a slide that has played to its end, and the pixels of its world. */
async function ending(page, id) {
  await arrive(page, id);
  if (!HAS_RESULT.includes(id)) return page.locator('.slide h2').innerText();
  await page.locator('.slide-result:not(:empty)').waitFor();
  await page.evaluate(async () => {
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  });
  const pixels = await page
    .locator('.world-canvas canvas')
    .evaluateAll((all) => all.map((canvas) => canvas.toDataURL()).join());
  const words = await page.locator('.slide').innerText();
  return `${words}\n${createHash('sha1').update(pixels).digest('hex')}`;
}

/** Makes each animation frame last half a second, so that slides play through in a moment. */
const hurry = (context) =>
  context.addInitScript(() => {
    const request = requestAnimationFrame;
    let [real, told] = [0, 0];
    globalThis.requestAnimationFrame = (callback) =>
      request((now) => {
        if (now !== real) [real, told] = [now, Math.max(told + 500, performance.now())];
        callback(told);
      });
  });

test(
  'after one visit to the bench, it plays offline, forwards and back, and ends with the program',
  inBrowser(
    {
      viewport: PROJECTOR,
      serviceWorkers: 'allow',
      subPath: 'class/3b',
      prepare: hurry,
      everyFrame: true,
    },
    async ({ page, url, stopServer }) => {
      await until('the offline copy is made', () =>
        page.evaluate(() => navigator.serviceWorker.controller !== null),
      );
      stopServer();
      await page.goto(`${url}#/present`);
      await page.reload();
      await page.getByText('Works offline').waitFor();

      // Without the pixels, since a body that is still gliding or flashing changes them.
      const words = async (id) => (await ending(page, id)).replace(/\n\w{40}$/, '');
      const seen = {};
      for (const id of IDS) {
        seen[id] = await words(id);
        await press(page, 'PageDown');
      }
      assert.match(seen.birth, /Tick 1,329: a child is born, an exact copy/);
      assert.match(seen.descendant, /LOAD_IMM/);

      const link = `${url}#/example/ancestor`;
      const dark = encode(link, { ecc: 'L', border: 4 }).data.flatMap((row, y) =>
        row.flatMap((isDark, x) => (isDark ? `M${x} ${y}` : [])),
      );
      const drawn = await page.locator('.qr-code path').getAttribute('d');
      assert.equal(drawn.match(/M\d+ \d+/g), dark);

      for (const id of IDS.toReversed()) {
        assert.is(await words(id), seen[id]);
        await press(page, 'PageUp');
      }
      await press(page, 'End');
      await page.getByRole('link', { name: link }).click();
      await expectTitle(page, 'The ancestor');
    },
  ),
);

/** The worker dies part of the way. */
const loseWorker = (context) =>
  context.addInitScript(() => {
    globalThis.messages = 0;
    globalThis.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', () => {
          if (++globalThis.messages === 30) this.dispatchEvent(new Event('error'));
        });
      }
    };
  });

test(
  'impatient keys, a reload and a worker that is replaced lead to the very same slides',
  inBrowser(AT_ONCE, async ({ page, newProfile }) => {
    await page.getByText('The worlds are ready').waitFor();
    const patient = {};
    for (const id of IDS) {
      patient[id] = await ending(page, id);
      await press(page, 'ArrowRight');
    }

    const hasty = await newProfile(AT_ONCE);
    await arrive(hasty, 'start');
    await hasty.evaluate(() => {
      const keys = [...Array(30).fill('PageDown'), 'PageUp', 'r', 'p', 'PageUp'];
      for (const key of keys)
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    });
    assert.is(await ending(hasty, 'descendant'), patient.descendant);
    await press(hasty, 'ArrowLeft');
    await hasty.reload();
    for (const id of IDS.slice(0, IDS.indexOf('descendant')).toReversed()) {
      assert.is(await ending(hasty, id), patient[id]);
      await press(hasty, 'ArrowUp');
    }

    const unlucky = await newProfile({
      ...AT_ONCE,
      route: '#/present/rematch',
      prepare: loseWorker,
    });
    assert.is(await ending(unlucky, 'rematch'), patient.rematch);
    assert.ok((await unlucky.evaluate('messages')) > 30);
  }),
);

test(
  'a clicker’s other buttons pause, blank and fill the screen, and never lose the place',
  inBrowser({ route: '#/present/copy', viewport: PROJECTOR }, async ({ page }) => {
    const first = await stepOf(page);
    await until('the copy is under way', async () => (await stepOf(page)) > first);
    await press(page, 'p');
    await button(page, 'Play').waitFor();
    await until('the first key has filled the screen', () => isFullscreen(page));
    await press(page, 'f');
    await until('the screen is given back', async () => !(await isFullscreen(page)));

    await press(page, '.');
    await button(page, 'Show the slide again').waitFor();
    await press(page, 'PageDown');
    await press(page, 'Escape');
    await button(page, 'Play').waitFor();
    assert.not(await isFullscreen(page));
    await press(page, 'F5');
    await until('F5 has filled the screen', () => isFullscreen(page));
    await arrive(page, 'copy');

    for (const _held of [1, 2, 3]) await page.keyboard.down('PageDown');
    await page.keyboard.up('PageDown');
    await arrive(page, 'birth');
    await button(page, 'Previous slide').click();
    await press(page, 'Space', 2);
    await arrive(page, 'family');

    await page.getByRole('link', { name: 'Leave the demonstration' }).click();
    await expectTitle(page, 'The ancestor');
    await until('the screen is given back', async () => !(await isFullscreen(page)));
  }),
);

test(
  'the ending on the soup opens by its link, and is part of the talk only when it is chosen',
  inBrowser({ ...AT_ONCE, route: '#/present/unwritten' }, async ({ page }) => {
    assert.match(await ending(page, 'unwritten'), 'Nobody wrote this');
    await press(page, 'PageDown');
    await page.getByText('13 / 13').waitFor();
    await press(page, 's');
    await page.reload();
    await page.getByText('16 / 16').waitFor();
    await press(page, 'PageUp');
    await arrive(page, 'unwritten');
  }),
);

/** Whatever sticks out of the screen or its stage, or runs into the captions. */
function misfits() {
  const slide = document.querySelector('.slide');
  const bounds = (element) => (element.closest('.slide-stage') ?? slide).getBoundingClientRect();
  return [
    ...slide.querySelectorAll(
      'h2, p, .slide-readings dd, tr, a, .body-hull, .qr-code, .world-canvas, .slide-memory',
    ),
  ]
    .filter((element) => {
      const [box, room] = [element.getBoundingClientRect(), bounds(element)];
      const spills = element.scrollWidth > element.clientWidth + 1 && element.matches('dd, p');
      return spills || box.right > room.right + 1 || box.bottom > room.bottom + 1;
    })
    .map((element) => element.textContent || element.className);
}

/** A full-screen window cannot be resized. */
const stayInWindow = (context) =>
  context.addInitScript('Element.prototype.requestFullscreen = async () => {}');

for (const [locale, colorScheme] of [
  ['en-US', 'light'],
  ['ja-JP', 'dark'],
]) {
  test(
    `every slide fits a projector, a wide screen and a phone, and passes axe (${locale}, ${colorScheme})`,
    inBrowser({ ...AT_ONCE, locale, colorScheme, prepare: stayInWindow }, async ({ page }) => {
      await page.getByRole('checkbox').click();
      for (const id of ALL_IDS) {
        await ending(page, id);
        for (const viewport of [PHONE, { width: 1920, height: 1080 }, PROJECTOR]) {
          await page.setViewportSize(viewport);
          assert.equal(await page.evaluate(misfits), [], `${id} at ${viewport.width}`);
        }
        if (!['body', 'copy', 'colony', 'rematch', 'soup'].includes(id))
          await assertAccessible(page);
        await page.evaluate(() => document.querySelector('.present-bar > :nth-child(3)').click());
      }
    }),
  );
}

test.run();
