import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openScenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { ScenarioRun } from '../../web/bridge/world/scenario-run.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { button, expectSource, linkTo, shareLink, wholeSource } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import {
  expectPopulation,
  legend,
  map,
  openTab,
  pixelOf,
  replayedHash,
  runToTick,
  tickOf,
  worldRoute,
} from '../support/world-page.ts';

const STILL = { reducedMotion: 'reduce' };
const machine = await loadMachine();

/** The world that the page's own link describes, computed here. */
async function worldOf(page) {
  const scenario = openScenarioLink(await shareLink(page));
  await page.keyboard.press('Escape');
  const run = ScenarioRun.start(machine, scenario);
  run.run(scenario.tick);
  return run.world;
}

function aMutantIn(world) {
  const bodies = world.bodies();
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    const organism = world.organism(bodies[at + BODY.id]);
    const [x, y] = [BODY.x, BODY.y].map((column) => bodies[at + column] / world.rules.stepsPerCell);
    if (!organism || organism.genotype === world.history().lines[0].genotype) continue;
    const { genome, founderGenome, generation } = organism;
    const changed = genome.bytes.filter((byte, address) => byte !== founderGenome.bytes[address]);
    if (changed.length === 1 && generation > 1 && y > 5 && y < 25) return { ...organism, x, y };
  }
  assert.unreachable('No mutant has been born.');
}

test(
  'a program goes into the world, and a descendant comes back and assembles to its own bytes',
  inBrowser(STILL, async ({ page }) => {
    await button(page, 'Release into the world').click();
    await expectPopulation(page, 1);
    await openTab(page, 'Laws');
    await page.getByLabel('Radiation').fill('3000');
    await page.keyboard.press('Enter');
    await runToTick(page, 9000);

    const world = await worldOf(page);
    const mutant = aMutantIn(world);
    world.dispose();
    await map(page).click({ position: await pixelOf(page, mutant.x, mutant.y) });
    await page.getByRole('heading', { name: `Organism ${mutant.id}` }).waitFor();
    await page.getByRole('radio', { name: 'Against founder' }).check();
    await page.locator('.genome tr.is-changed').first().waitFor();

    await button(page, 'Open in editor').click();
    await page.locator('.workbench').waitFor();
    const source = await wholeSource(page);
    const { ok, image } = machine.assemble(source);
    assert.ok(ok);
    assert.equal({ ...image, bytes: machine.binaryOf(image) }, mutant.genome);
    assert.not.equal(mutant.genome, mutant.founderGenome);
    assert.match(source, /^build:/m);

    await page.goBack();
    await page.getByRole('heading', { name: `Organism ${mutant.id}` }).waitFor();
    assert.is(await tickOf(page), 9000);
  }),
);

test(
  'several programs are released at once into the living world, or one is placed by a click',
  inBrowser({ ...STILL, route: worldRoute({ tick: 10 }) }, async ({ page, url }) => {
    await replayedHash(page);
    const name = '<b>Idle</b>';
    await page.goto(linkTo(url, 'top: JMP top', { name }));
    await expectSource(page, 'top: JMP top');
    await button(page, 'Release into the world').click();
    const dialog = page.getByRole('dialog');
    assert.ok(await dialog.getByRole('checkbox', { name }).isChecked());
    await dialog.getByRole('group', { name: 'Examples' }).getByRole('checkbox').first().check();
    await dialog.getByLabel('Copies of each').fill('5');
    await button(page, 'Into this world').click();
    await expectPopulation(page, 11);
    assert.equal(Object.values(await legend(page)), [1, 5, 5]);
    assert.is((await legend(page))[name], 5);
    assert.is(await tickOf(page), 10);

    await button(page, `Place ${name} with a click`).click();
    await map(page).click({ position: await pixelOf(page, 10.5, 20.5) });
    await expectPopulation(page, 12);
    await page.keyboard.press('Escape');
    const world = await worldOf(page);
    const newest = world.bodies().slice(-BODY_STRIDE);
    world.dispose();
    assert.equal([newest[BODY.founder], newest[BODY.x] >> 12, newest[BODY.y] >> 12], [1, 10, 20]);

    await button(page, 'Start again without Ancestor').click();
    await expectPopulation(page, 11);
    assert.is(await tickOf(page), 0);
  }),
);

test(
  'a followed organism is stepped in the bench’s own panels',
  inBrowser({ route: worldRoute({ tick: 3000 }) }, async ({ page }) => {
    await replayedHash(page);
    await openTab(page, 'Organism');
    await button(page, 'Follow one of the commonest kind').click();
    const address = () => page.locator('.listing-row.is-pc').getAttribute('data-address');
    const before = await address();
    await button(page, 'Step').click();
    await until('the PC moves', async () => (await address()) !== before);
    assert.is(await tickOf(page), 3001);
    const pc = await page.getByRole('textbox', { name: /PC/ }).inputValue();
    assert.is(Number.parseInt(pc, 16), Number(await address()));
    assert.is((await page.locator('.heatmap .is-own .touch-run').count()) > 0, true);
    await page.getByRole('radio', { name: 'Against founder' }).check();
    await page.getByText('An exact copy, byte for byte').waitFor();
  }),
);

test(
  'a running world waits during a trip to the editor, and goes on afterwards',
  inBrowser({ route: '#/world' }, async ({ page }) => {
    await until('it runs', async () => (await tickOf(page)) > 1500);
    await page.getByRole('link', { name: 'Bench' }).click();
    await page.locator('.workbench').waitFor();
    await page.getByRole('link', { name: 'World' }).click();
    const resumed = await tickOf(page);
    assert.ok(resumed > 1500);
    await until('it goes on', async () => (await tickOf(page)) > resumed + 200);
  }),
);

test.run();
