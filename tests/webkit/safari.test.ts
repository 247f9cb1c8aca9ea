// One visit in Safari's engine. Its faults have been in layout, so sizes are asserted.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SLIDES } from '../../web/app/present/slides.ts';
import { scenarioLink } from '../../web/bridge/index.ts';
import { serveFolder } from '../../web/cli/serve/server.ts';
import { linkTo } from '../support/bench-page.ts';
import { PROJECTOR, SITE, until } from '../support/browser.ts';
import { worldJson } from '../support/cli.ts';
import { course } from '../support/course.ts';
import { EVERYWHERE_THE_SAME } from '../support/scenarios.ts';
import { launchWebKit } from '../support/webkit.ts';

const LAPTOP = { width: 1366, height: 768 };
const TABLET = { width: 820, height: 1180 };
const NARROWEST = { width: 450, height: 844 };
const RESIZE_MILLISECONDS = 15_000;
const END_KEY = '\uE010';

const { server, url } = await serveFolder(SITE, 0);
const { page, close } = await launchWebKit();

/** Runs in the page. For each pair of selectors, what sticks out of its room or has collapsed. */
function misfits(pairs) {
  const { scrollWidth, clientWidth } = document.documentElement;
  const found = scrollWidth > clientWidth ? ['the page scrolls sideways'] : [];
  for (const [part, around] of pairs) {
    const elements = [...document.querySelectorAll(part)];
    if (elements.length === 0) found.push(`there is no ${part}`);
    for (const element of elements) {
      const box = element.getBoundingClientRect();
      const room = element.closest(around).getBoundingClientRect();
      const over = Math.max(
        box.right - room.right,
        box.bottom - room.bottom,
        room.left - box.left,
        room.top - box.top,
      );
      if (over > 1) found.push(`${part} is ${Math.round(over)} px outside ${around}`);
      if (Math.min(box.width, box.height) < 4) found.push(`${part} has collapsed`);
    }
  }
  return [...new Set(found)];
}

/** A canvas takes its new size a frame or two after the window does. */
async function assertFits(pairs, sizes = [LAPTOP, TABLET, NARROWEST]) {
  for (const size of sizes) {
    await page.resize(size);
    let found = [];
    await until(
      'it fits',
      async () => {
        found = await page.evaluate(misfits, pairs);
        return found.length === 0;
      },
      RESIZE_MILLISECONDS,
    ).catch(() => assert.equal(found, [], `at ${size.width} px`));
  }
}

const MEMORY = [
  ['.memory-grid [data-address]', '.heatmap-place'],
  ['.heatmap-place', '.heatmap'],
];

test.before.each(() => page.resize(LAPTOP));
test.after.each(async () => assert.equal(await page.evaluate(() => globalThis.problems), []));
test.after(() => close().finally(() => server.close()));

test('on the bench the ancestor divides, and both memories fit their places', async () => {
  await page.goto(`${url}#/`);
  await page.find('.control-runToBirth:not([aria-disabled=true])');
  await assertFits([['.memory-empty', '.heatmap-place']], [LAPTOP]);
  await page.type('.speed input', END_KEY);
  await page.click('.control-runToBirth');
  await page.find('[data-births="1"]');
  await assertFits([...MEMORY, ['.control-runToBirth', '.controls']]);
});

test('a link opens its program', async () => {
  const source = '; 友だちから\nINC_A';
  await page.goto(linkTo(url, source));
  const shown = () =>
    [...document.querySelectorAll('.cm-line')].map((line) => line.textContent).join('\n');
  await until('the editor holds it', async () => (await page.evaluate(shown)) === source);
});

test("a world's link replays to the hash that Node reaches, and its map fits", async () => {
  const link = scenarioLink(EVERYWHERE_THE_SAME, url);
  await page.goto(link);
  assert.is(await page.attribute('[data-hash]', 'data-hash'), worldJson(link).hash);
  await assertFits([['.world-map canvas', '.world-map']]);
});

test('a lesson fits, and is passed with its solution', async () => {
  const { id, pages } = course.lesson('registers');
  await page.goto(`${url}#/lessons/${id}`);
  await page.find(`.lesson[data-lesson="${id}"] .register`);
  for (const _stage of [...pages.en.hints, 'solution']) await page.click('.lesson-task > button');
  await page.click('.lesson-hint:last-child button');
  await page.click('.lesson-check-bar button');
  await page.find('.lesson-verdict');
  assert.match(
    await page.evaluate(() => document.querySelector('.lesson-result').textContent),
    /^Passed/,
  );
  await assertFits([
    ['.lesson .cm-editor', '.lesson'],
    ['.lesson-check-bar > *', '.lesson-check-bar'],
  ]);
});

test('every slide fits a projector', async () => {
  // A full-screen window cannot be resized.
  await page.evaluate(() => {
    Element.prototype.requestFullscreen = async () => {};
  });
  for (const { id } of SLIDES) {
    await page.goto(`${url}#/present/${id}`);
    await page.find(`[data-slide=${id}] h2`);
    await assertFits(
      [['.slide :is(h2, .body-hull, .qr-code, .world-canvas, .heatmap)', '.slide']],
      [PROJECTOR],
    );
  }
});

test.run();
