import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openScenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { World } from '../../web/bridge/world/world.ts';
import { button, choose, downloaded, shareLink, wholeSource } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';
import {
  ANCESTOR_SOURCE,
  expectPopulation,
  openTab,
  populationOf,
  replayedHash,
  runToTick,
  tickOf,
  worldRoute,
} from '../support/world-page.ts';

const STILL = { reducedMotion: 'reduce' };

async function openFile(page, name, buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    choose(page, 'File', 'Open a world'),
  ]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

async function savedWorld(page, save = () => choose(page, 'File', 'Save the world')) {
  const { bytes } = await downloaded(page, save);
  const world = World.load(await loadMachine(), bytes);
  const facts = { bytes, hash: world.audit().hash, bodies: world.summary().bodies };
  world.dispose();
  return facts;
}

test(
  'a link and a file both bring a changed world to a fresh profile, exactly',
  inBrowser({ route: worldRoute({ seed: 5, tick: 2000 }) }, async ({ page, newProfile }) => {
    await replayedHash(page);
    await openTab(page, 'Laws');
    await page.getByLabel('Radiation').fill('5000');
    await page.keyboard.press('Enter');
    await runToTick(page, 6000);
    const { bytes, hash } = await savedWorld(page);
    const other = await newProfile({ ...STILL, route: `${await shareLink(page)}.` });
    assert.is(await replayedHash(other), hash);

    await button(other, 'Reset').click();
    await expectPopulation(other, 1);
    await openFile(other, 'cut.world', bytes.subarray(0, -1));
    await other.getByRole('alert').getByText('cut.world: This saved world is damaged').waitFor();
    await openFile(other, 'class.world', bytes);
    await expectPopulation(other, await populationOf(page));
    assert.is((await savedWorld(other)).hash, hash);
    await button(other, 'Open Ancestor in the editor').click();
    await other.locator('.workbench').waitFor();
    assert.is(await wholeSource(other), ANCESTOR_SOURCE);
  }),
);

test(
  'a long replay shows its progress and can be stopped',
  inBrowser({ route: worldRoute({ tick: 1e9 }) }, async ({ page }) => {
    const progress = page.getByRole('progressbar', { name: /Replaying: tick .* of 1,000,000,000/ });
    await until('it advances', () => progress.evaluate((bar) => bar.value > 0));
    await button(page, 'Stop here').click();
    await button(page, 'Run').waitFor();
    assert.is(await progress.count(), 0);
  }),
);

test(
  'a bad link or name says what is wrong, and costs no world',
  inBrowser({ route: worldRoute({ tick: 700 }) }, async ({ page, url }) => {
    await replayedHash(page);
    const refusals = [
      [worldRoute({}).slice(0, -9), 'cut short'],
      [worldRoute({ laws: { width: 5000 } }), 'from 4 to 1024'],
      [
        worldRoute({ programs: [{ name: 'Typo', source: '\nINC_Q' }] }),
        '"Typo" has an error on line 2',
      ],
      [worldRoute({ machine: 'abacus' }), 'no world for a machine called "abacus"'],
      ['#/world/nowhere', 'no scenario called “nowhere”'],
    ];
    for (const [route, reason] of refusals) {
      await page.goto(url + route);
      await page.getByRole('alert').getByText(reason).waitFor();
    }
    await button(page, 'Go to the world').click();
    assert.is(await tickOf(page), 700);
  }),
);

test(
  'each bundled scenario opens, another seed can be set, and the previous world comes back',
  inBrowser({ ...STILL, route: worldRoute({ tick: 700 }) }, async ({ page }) => {
    const hash = await replayedHash(page);
    for (const { title, question, watch } of JSON.parse(
      readProjectFile('examples/scenarios/index.json'),
    )) {
      await choose(page, 'Scenarios', title.en);
      await page.locator('.world-watch').getByText(question.en).waitFor();
      assert.not(await page.getByText(watch.en).isVisible(), 'the answer waits to be asked for');
      await page.locator('.world-watch summary').click();
      await page.getByText(watch.en).waitFor();
    }
    await openTab(page, 'Laws');
    await page.getByLabel('Seed').fill('4242');
    await button(page, 'Start again with these').click();
    await button(page, 'Pause').waitFor();
    assert.is(openScenarioLink(await shareLink(page)).seed, 4242);
    await page.keyboard.press('Escape');
    await choose(page, 'Scenarios', 'Back to the previous world');
    assert.is(await replayedHash(page), hash);
  }),
);

const BUDDER = `.memory 32
        LOAD_IMM 1
        UNIT_MEM_WRITE ASSEMBLER[0], START
again:  UNIT_MEM_WRITE HULL[1], DETACH
        JMP again`;

test(
  'a full world pauses with a message, and can be saved',
  inBrowser(
    {
      route: worldRoute({
        laws: { width: 600, height: 600 },
        programs: [{ name: 'Budder', source: BUDDER, copies: 250_000 }],
      }),
    },
    async ({ page }) => {
      await page.getByText('The world is full: it holds at most 250,000 bodies').waitFor();
      await button(page, 'Run').waitFor();
      const { bodies } = await savedWorld(page, () => button(page, 'Save the world').click());
      assert.is(bodies, 250_000);
    },
  ),
);

function keepWorkers(context) {
  return context.addInitScript(() => {
    globalThis.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        globalThis.newestWorker = this;
      }
    };
  });
}

test(
  'a dead worker says so, and the world is replayed',
  inBrowser({ route: worldRoute({ tick: 2000 }), prepare: keepWorkers }, async ({ page }) => {
    await replayedHash(page);
    await runToTick(page, 4000);
    const { hash } = await savedWorld(page);
    await page.evaluate(() => newestWorker.dispatchEvent(new Event('error')));
    await page.getByRole('alert').getByText('worker stopped').waitFor();
    assert.is(await replayedHash(page), hash);
  }),
);

test.run();
