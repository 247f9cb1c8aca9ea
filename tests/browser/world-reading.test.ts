import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { organismMessages } from '../../web/app/world/organism-messages.ts';
import { loadMachine, ScenarioRun } from '../../web/bridge/index.ts';
import { bodyRecords } from '../../web/bridge/world/body-records.ts';
import { assertAccessible } from '../support/axe.ts';
import { button } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';
import {
  ANCESTOR_SOURCE,
  legend,
  map,
  openTab,
  pixelOf,
  replayedHash,
  runToTick,
  scenarioWith,
  worldRoute,
} from '../support/world-page.ts';

const STILL = { reducedMotion: 'reduce' };
const ancestors = (copies) => ({ name: 'Ancestor', source: ANCESTOR_SOURCE, copies });
const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();
const fact = (page, name) => page.locator(`.world-facts dt:text-is("${name}") + dd`);

test(
  'a line is selected in the lineage chart by click and by key, and leads to a member and to why',
  inBrowser(
    {
      ...STILL,
      route: worldRoute({
        laws: { width: 20, height: 15, radiation: 2000 },
        programs: [ancestors(10)],
        tick: 30_000,
      }),
    },
    async ({ page }) => {
      await replayedHash(page);
      assert.is(await page.locator('.world-map-key .is-link').count(), 0);
      await openTab(page, 'Lineage');
      await page.locator('.world-chart .u-over').click({ position: { x: 5, y: 40 } });
      await heading(page, 'Ancestor');
      await page.getByRole('radio', { name: 'Descent', checked: true }).waitFor();
      await page.keyboard.press('ArrowRight');
      await heading(page, 'Ancestor › 1');
      await page.locator('.world-line .why-button').waitFor();
      const names = Object.keys(await legend(page)).filter((name) => name.includes('›'));
      assert.ok(names.length > 2);
      assert.equal(names, names.toSorted(new Intl.Collator('en', { numeric: true }).compare));
      await assertAccessible(page);

      const entry = page.locator('.world-map .world-legend button', { hasText: names.at(-1) });
      await entry.click();
      await heading(page, names.at(-1));
      assert.is(await fact(page, 'Alive now').innerText(), await entry.locator('b').innerText());
      await page.setViewportSize({ width: 820, height: 1180 });
      const clipped = await page
        .locator('.world-line :is(dt, dd), .world-chart-key .world-branch')
        .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length);
      assert.is(clipped, 0);
      await button(page, 'Follow a living member').click();
      assert.is(await fact(page, 'Lineage').innerText(), names.at(-1));
      await button(page, 'Run').click();
      await button(page, 'Pause').waitFor();
      await page.locator('.world-portrait .why-button').click();
      await page.getByRole('dialog').waitFor();
      await page.keyboard.press('Escape');
      await button(page, 'Run').waitFor();
    },
  ),
);

test(
  'a click takes what was under the pointer as it went down, and one that has died offers its kin',
  inBrowser(
    {
      ...STILL,
      route: worldRoute({
        programs: [ancestors(0)],
        events: [{ tick: 0, place: 0, at: { x: 10, y: 10 } }],
        tick: 1,
      }),
    },
    async ({ page }) => {
      await replayedHash(page);
      await page.getByRole('textbox', { name: 'tick' }).fill('12000');
      await page.keyboard.press('Enter');
      await page.getByRole('slider', { name: 'Speed' }).press('End');
      await map(page).hover({ position: await pixelOf(page, 10, 10) });
      await page.mouse.down();
      await page.keyboard.press('F8');
      await page.getByText('Paused at tick 12,000.').waitFor();
      await page.mouse.up();
      await page.getByText('Organism 1 died just as you picked it.').waitFor();
      await button(page, 'Follow its nearest relative').click();
      await page.locator('.world-portrait').waitFor();
      await runToTick(page, 24_000);
      await page.getByText('This organism has died.').waitFor();
      const children = await page.locator('.world-portrait [data-births]').textContent();
      assert.match(await page.locator('.world-portrait').textContent(), `Children${children}`);
      if (children !== '0') assert.is(await page.getByText('No child yet').count(), 0);
      await button(page, 'Follow its nearest relative').click();
      await page.getByText('This organism has died.').waitFor({ state: 'detached' });

      // At this speed it would die before it could be read.
      await button(page, 'Run').click();
      await button(page, 'Pause').waitFor();
      await button(page, 'Follow its nearest relative').click();
      await button(page, 'Run').waitFor();
    },
  ),
);

const EPIDEMIC = {
  laws: { contact: 1, swimming: 10 },
  programs: [
    ancestors(200),
    { name: 'Virus', source: readProjectFile('examples/virus.syn'), copies: 60 },
  ],
  tick: 3000,
};

test(
  'an infected body shows the stranger’s bytes and code, and leads to their writer',
  inBrowser({ ...STILL, route: worldRoute(EPIDEMIC) }, async ({ page }) => {
    const { world } = ScenarioRun.start(await loadMachine(), scenarioWith(EPIDEMIC));
    world.run(EPIDEMIC.tick);
    const bodies = bodyRecords(world.bodies());
    const cells = (steps) => steps / world.rules.stepsPerCell;
    const victim = bodies.find(
      ({ founder, code, writer, y }) =>
        founder === 0 && code === 1 && cells(y) > 8 && cells(y) < 25 && world.organism(writer),
    );
    const { writers } = world.infection(victim.id);
    const address = writers.indexOf(victim.writer);
    const position = await pixelOf(page, cells(victim.x), cells(victim.y));
    world.dispose();

    await replayedHash(page);
    await page.getByRole('radio', { name: 'Code' }).check();
    assert.is((await legend(page)).Virus, bodies.filter(({ code }) => code === 1).length);
    assert.is(
      await page.locator('.world-map-key :is(.is-link, .is-write, .is-heading)').count(),
      3,
    );
    const taken = bodies.filter(({ code, founder }) => code === 1 && founder === 0);
    await page.getByText(`its code runs in ${taken.length} more`).waitFor();
    await map(page).click({ position });
    await heading(page, `Organism ${victim.id}`);
    assert.is(await fact(page, 'Code that it runs').innerText(), 'Infected: Virus');
    assert.is(
      await fact(page, 'Heading').innerText(),
      organismMessages.en.headings[victim.heading],
    );
    const own = page.locator('.heatmap-side.is-own');
    assert.is(await own.locator('.is-foreign').count(), writers.filter(Boolean).length);
    await until('the listing is the virus alone', async () => {
      return (await page.locator('.listing-row').count()) < 12;
    });
    await assertAccessible(page);
    await own.locator(`[data-address="${address}"]`).click();
    await fact(page, 'This byte’s writer').getByRole('button').click();
    await heading(page, `Organism ${victim.writer}`);
    await own.getByText('This organism').waitFor();
  }),
);

test(
  'the soup opens on its order, and offers its first replicator to step through',
  inBrowser({ route: '#/world/soup' }, async ({ page }) => {
    await page.getByRole('tab', { name: 'Order', selected: true }).waitFor();
    await button(page, 'Follow the first replicator').click();
    await page.locator('.listing-row', { hasText: 'UNIT_MEM_WRITE' }).first().waitFor();
    const next = () => page.locator('.listing-row.is-pc').getAttribute('data-address');
    const first = await next();
    await button(page, 'Step').click();
    await until('it has run an instruction', async () => (await next()) !== first);

    await button(page, 'Open in editor').click();
    await page.getByText('Neighbour: Blank memory').waitFor();
    await button(page, 'Infection').click();
    await page.getByText('Each write stalls the COMPUTER that would run it.').waitFor();
    assert.is(await page.locator('.pair-body.is-theirs .is-foreign').count(), 16);
  }),
);

test.run();
