import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProgramLink } from '../../web/bridge/links/link.ts';
import { openScenarioLink, scenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { rangeAt } from '../../web/bridge/program/debug-readers.ts';
import { scenarioFromJson } from '../../web/bridge/world/scenario.ts';
import { ScenarioRun } from '../../web/bridge/world/scenario-run.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import {
  button,
  choose,
  downloaded,
  expectTitle,
  linkTo,
  shareLink,
} from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';
import { expectPopulation, map, pixelOf, replayedHash } from '../support/world-page.ts';

const frozen = (name) => JSON.parse(readProjectFile(`tests/frozen/${name}.json`));
const SAMPLE = frozen('scenario-v2');
const { source } = SAMPLE.file.programs[0];
const STILL = { reducedMotion: 'reduce' };

const keeping = (entries) => (context) =>
  context.addInitScript((all) => {
    if (location.host) for (const [key, text] of Object.entries(all)) localStorage[key] ??= text;
  }, entries);
const keptVersions = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith('synthetica:draft:'))
      .map(([, text]) => JSON.parse(text).version)
      .sort(),
  );

async function shared(page, open) {
  const content = open(await shareLink(page));
  await page.keyboard.press('Escape');
  return content;
}

test(
  'a stored C draft is downloaded, shared and released as C, and assembly stays at version 1',
  inBrowser({ ...STILL, prepare: keeping(frozen('drafts-v2')) }, async ({ page }) => {
    await expectTitle(page, 'Replicator');
    const file = await downloaded(page, () => choose(page, 'File', 'Download the source'));
    assert.equal([file.name, file.bytes.toString()], ['Replicator.c', source]);
    assert.is((await shared(page, openProgramLink)).language, 'c');

    await button(page, 'Release into the world').click();
    await expectPopulation(page, 1);
    assert.match((await shared(page, openScenarioLink)).programs[0].compiled.bytes, /^6000/);

    await page.goBack();
    await choose(page, 'File', 'New program');
    await expectTitle(page, 'Untitled');
    await page.locator('.cm-content:focus').waitFor();
    await choose(page, 'File', 'New program in C');
    await expectTitle(page, 'Untitled 2');
    assert.equal(await keptVersions(page), [1, 2, 2]);

    // It is ready to type in, inside main, and enters a tournament without a link.
    await page.locator('.cm-content:focus').waitFor();
    await page.keyboard.type('return 7;');
    const typed = await downloaded(page, () => choose(page, 'File', 'Download the source'));
    assert.match(typed.bytes.toString(), 'int main(void) {\n  return 7;\n}');
    await page.getByRole('link', { name: 'Tournament' }).click();
    await choose(page, 'Add one of mine', 'Untitled 2');
    await page.locator('.tournament-entry', { hasText: '7 bytes' }).waitFor();
  }),
);

/** One with a single change, at an address that is `wanted`. */
function aMutantIn(world, wanted) {
  const bodies = world.bodies();
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    const organism = world.organism(bodies[at + BODY.id]);
    const [x, y] = [BODY.x, BODY.y].map((column) => bodies[at + column] / world.rules.stepsPerCell);
    const changed = [...(organism?.genome.bytes.keys() ?? [])].filter(
      (address) => organism.genome.bytes[address] !== organism.founderGenome.bytes[address],
    );
    const isInCode = changed.length === 1 && wanted(changed[0]);
    if (isInCode && y > 5 && y < 25) return { address: changed[0], x, y };
  }
  assert.unreachable('No mutant has been born.');
}

test(
  'a world whose C was edited says so, and a descendant shows the C line that a mutation hit',
  inBrowser({ ...STILL, route: null }, async ({ page, url }) => {
    const edited = { ...SAMPLE.file.programs[0], source: `// Edited\n${source}` };
    const fields = { programs: [edited], laws: { radiation: 2000 }, tick: 11_000 };
    await page.goto(scenarioLink(scenarioFromJson(JSON.stringify(fields)), url));
    await page.getByText('The source of "Replicator" was edited').waitFor();
    const hash = await replayedHash(page);

    const scenario = await shared(page, openScenarioLink);
    const run = ScenarioRun.start(await loadMachine(), scenario);
    run.run(scenario.tick);
    assert.is(run.world.audit().hash, hash);
    const build = (await loadFrontEnd({ language: 'c' })).build(edited.source);
    const inMain = (at) => [rangeAt(build.debug, at)].find((range) => range?.file === 'program');
    const mutant = aMutantIn(run.world, inMain);
    await map(page).click({ position: await pixelOf(page, mutant.x, mutant.y) });
    await page.getByText('Against founder').click();
    const { line } = inMain(mutant.address);
    const origin = await page.locator('.genome-origin').first().textContent();
    assert.is(origin, `↳ line ${line} ${edited.source.split('\n')[line - 1].trim()}`);
  }),
);

test(
  'a stored tournament runs C against assembly, and a late C entry keeps its bytes',
  inBrowser(
    {
      route: '#/tournament',
      prepare: keeping({ 'synthetica:tournament': JSON.stringify(frozen('tournament-v2')) }),
    },
    async ({ page, url }) => {
      await button(page, 'Run the tournament').click();
      assert.match(
        await page.locator('.tournament-table .is-winner').first().textContent(),
        'Aiko',
      );

      const link = (name, text) => `${name}: ${linkTo(url, text, { name, language: 'c' })}`;
      const chat = [link('Chie', 'int main(void) { return 3; }'), link('Dan', '\nint main( {')];
      await page.getByLabel('Students’ links').fill(chat.join('\n'));
      await button(page, 'Add links').click();
      assert.match(await page.locator('.tournament-cause').textContent(), /line 2/i);
      const kept = await until('it is kept', () =>
        page.evaluate(() => localStorage['synthetica:tournament']),
      );
      const { version, data } = JSON.parse(kept);
      assert.equal(
        [version, data.entries.map(({ program }) => 'compiled' in program)],
        [2, [true, false, true, false]],
      );
    },
  ),
);

test.run();
