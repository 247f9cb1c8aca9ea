// Slow: each test loads the World view several times.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openScenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { ScenarioRun } from '../../web/bridge/world/scenario-run.ts';
import { anotherTab, button, choose, shareLink } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import {
  openTab,
  populationOf,
  replayedHash,
  runToTick,
  scenarioWith,
  tickOf,
  worldRoute,
} from '../support/world-page.ts';

const STILL = { reducedMotion: 'reduce' };
const isBack = (page, tick) =>
  page.getByText(`Your world is back, paused at tick ${tick}.`).waitFor();

async function worldOf(scenario) {
  const run = ScenarioRun.start(await loadMachine(), scenario);
  run.run(scenario.tick);
  const facts = { hash: run.world.audit().hash, saved: Buffer.from(run.world.save()) };
  run.world.dispose();
  return facts;
}

async function setRadiation(page, value) {
  await openTab(page, 'Laws');
  await page.getByLabel('Radiation').fill(String(value));
  await page.keyboard.press('Enter');
  await page.getByText(/^Radiation → /).waitFor();
}

async function openFile(page, buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    choose(page, 'File', 'Open a world'),
  ]);
  await chooser.setFiles({ name: 'bare.world', mimeType: 'application/octet-stream', buffer });
}

/** Notes what the page asks of its workers, and how far its checkpoints have got. */
function spy() {
  globalThis.calls = [];
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    calls.push(message.name);
    postMessage.call(this, message);
  };
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (value, key) {
    this.transaction.addEventListener('complete', () => {
      if (value.saved) globalThis.checkpointTick = JSON.parse(value.scenario).tick;
    });
    return put.call(this, value, key);
  };
}

const prepare = (context) => context.addInitScript(spy);
const checkpointAt = (page, tick) =>
  until(
    'there is a checkpoint',
    async () => (await page.evaluate('globalThis.checkpointTick')) === tick,
  );

test(
  'a changed world comes back after a reload, Back, another choice and in another tab',
  inBrowser(
    { ...STILL, prepare, route: worldRoute({ tick: 1000 }) },
    async ({ page, context, url }) => {
      const events = [{ tick: 1000, law: 'radiation', value: 5000 }];
      const { hash } = await worldOf(scenarioWith({ events, tick: 3000 }));
      await replayedHash(page);
      await setRadiation(page, 5000);
      await page.getByRole('radio', { name: 'Generation' }).check({ force: true });
      await runToTick(page, 3000);
      await checkpointAt(page, 3000);
      await page.reload();
      await isBack(page, '3,000');
      assert.is(await replayedHash(page), hash);
      const calls = await page.evaluate('calls');
      assert.equal(
        [calls.includes('resume'), calls.includes('open')],
        [true, false],
        'no replay from tick 0',
      );

      const link = await shareLink(page);
      await page.keyboard.press('Escape');
      await choose(page, 'Scenarios', 'predator');
      await page.locator('.world-watch').waitFor();
      await page.goBack();
      await isBack(page, '3,000');

      const other = await anotherTab(context, `${url}#/world`);
      await button(other, 'Bring it back').click();
      assert.is(await replayedHash(other), hash);
      await runToTick(other, 3500);
      await other.goto(link);
      await other.getByText('Replayed to tick 3,000.').waitFor();
      await other.getByRole('radio', { name: 'Generation', checked: true }).waitFor();
      await choose(other, 'Scenarios', 'Earlier worlds');
      await other.getByRole('button', { name: /Tick 3,500/ }).click();
      await isBack(other, '3,500');
      await other.close();

      // Release, after a reload on the bench, must ask before it replaces the tab's world.
      await page.goto(`${url}#/`);
      await page.reload();
      await button(page, 'Release into the world').click();
      await button(page, 'Into this world').waitFor();
      assert.is(await replayedHash(page), hash);
    },
  ),
);

test(
  'a file without its scenario comes back with what was changed, and a long replay goes on',
  inBrowser({ ...STILL, prepare, route: worldRoute({ tick: 1e9 }) }, async ({ page }) => {
    const replay = page.getByRole('progressbar', { name: /of 1,000,000,000/ });
    await replay.waitFor();
    await page.reload();
    await replay.waitFor();

    await openFile(page, (await worldOf(scenarioWith({ tick: 2000 }))).saved);
    await until('the file is open', async () => (await tickOf(page)) === 2000);
    await checkpointAt(page, 2000);
    await setRadiation(page, 700);
    await page.reload();
    await isBack(page, '2,000');
    const events = [{ tick: 2000, law: 'radiation', value: 700 }];
    assert.is(await replayedHash(page), (await worldOf(scenarioWith({ events, tick: 2000 }))).hash);
  }),
);

function blockDatabase() {
  IDBFactory.prototype.open = () => {
    throw new DOMException('Access is denied.', 'SecurityError');
  };
}

test(
  'without IndexedDB a scenario still comes back, and a file that cannot be kept says so',
  inBrowser(
    { ...STILL, prepare: (context) => context.addInitScript(blockDatabase), route: worldRoute({}) },
    async ({ page }) => {
      await runToTick(page, 1500);
      await page.reload();
      await isBack(page, '1,500');
      await button(page, 'Run').click();
      const seen = await until('it runs', async () => (await tickOf(page)) > 1500 && tickOf(page));
      await page.reload();
      await replayedHash(page);
      assert.ok((await tickOf(page)) >= seen, 'a running world is kept too');
      await openFile(page, (await worldOf(scenarioWith({ tick: 10 }))).saved);
      await page.getByText('This browser cannot keep this world').waitFor();
      await page.reload();
      await page.getByRole('alert').getByText('Open its file again').waitFor();
      assert.is(await tickOf(page), 0);
    },
  ),
);

/** As on an iPhone, where a button does not take the focus. */
const keepFocus = () =>
  addEventListener(
    'mousedown',
    (event) => event.target.closest('button') && event.preventDefault(),
  );

test(
  'Reset takes a seed that was just typed, but not a mistyped one; and the figures add up',
  inBrowser({ ...STILL, route: worldRoute({ tick: 9000 }) }, async ({ page }) => {
    await replayedHash(page);
    const figures = await page.locator('.is-sum > :not(.is-part) dd').allTextContents();
    const terms = figures
      .slice(0, -2)
      .map((term) => Number(term.replace('−', '-').replace(/[ ,]/g, '')));
    assert.ok(terms.some((term) => term < 0));
    assert.is(
      terms.reduce((sum, term) => sum + term),
      await populationOf(page),
    );

    await page.evaluate(keepFocus);
    await openTab(page, 'Laws');
    await page.getByLabel('Seed').fill('42x');
    await button(page, 'Reset').click();
    await page.locator('[aria-invalid=true]:focus').waitFor();
    await page.getByLabel('Seed').fill('42');
    await openTab(page, 'Programs');
    assert.is(await tickOf(page), 9000);
    await openTab(page, 'Laws');
    await page.getByLabel('Radiation').fill('500');
    await page.getByLabel('Width').fill('25');
    await button(page, 'Reset').click();
    await until('it is reset', async () => (await tickOf(page)) === 0);
    const { seed, laws } = openScenarioLink(await shareLink(page));
    assert.equal([seed, laws], [42, { radiation: 500, width: 25 }]);
  }),
);

test.run();
