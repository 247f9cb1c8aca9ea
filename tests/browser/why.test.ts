import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { worldRules } from '../../web/bridge/world/world.ts';
import { runMatch } from '../../web/experiments/match/match.ts';
import { arenaOf, rematchOf } from '../../web/experiments/why/arena.ts';
import { lineupOf } from '../../web/experiments/why/rematch.ts';
import { study } from '../../web/experiments/why/study.ts';
import { assertAccessible } from '../support/axe.ts';
import { inBrowser, PHONE, PROJECTOR } from '../support/browser.ts';
import { ANCESTORS, frontEnds, PLANTED } from '../support/contenders.ts';
import { expectPopulation, map, tickOf, worldRoute } from '../support/world-page.ts';

const [{ machine }] = frontEnds;
const NAME = '<b>Mia</b>';
const laws = { width: 24, height: 20, radiation: 500 };
const route = worldRoute({
  laws,
  programs: [{ name: NAME, source: PLANTED.program.source, copies: 0 }],
  events: [{ tick: 0, place: 0, at: { x: 12, y: 10 } }],
});

test(
  'one click on an organism explains it, and its rematch can be stopped, rerun and watched',
  inBrowser({ route, viewport: PROJECTOR, reducedMotion: 'reduce' }, async ({ page }) => {
    await expectPopulation(page, 1);
    await map(page).click();
    const why = page.locator('.why-button');
    await why.click();
    const report = page.getByRole('dialog');
    const sentence = report.locator('.why-sentence');
    await report.getByText(`is no better than “${NAME}”: they are the same program`).waitFor();

    await report.getByLabel('Compare with').selectOption({ label: 'The ancestor' });
    await report.getByText('LOAD_IMM 96 ; size').waitFor();
    await report.getByRole('button', { name: 'Stop' }).click();
    await report.getByText('Not tested').first().waitFor();
    await report.getByRole('button', { name: 'Run the rematches' }).click();
    await report.locator('.why-report[data-state=done]').waitFor();
    assert.is(
      await sentence.textContent(),
      '“Organism 1” beats “The ancestor” because of one change: HULL size 32 → 96.',
    );
    assert.equal(await report.locator('.why-change-head > *').allTextContents(), [
      ...['memory 160 → 190', 'Hurts', 'HULL size 32 → 96', 'Helps'],
      ...['1 → 9 in line 64', 'No clear effect'],
    ]);
    const hulls = report.getByRole('row', { name: 'HULL size' }).getByRole('cell');
    assert.equal(await hulls.allTextContents(), ['32', '96']);

    // What is watched is the very match that was counted.
    const found = study(machine, frontEnds, {
      subject: PLANTED,
      other: ANCESTORS[0],
      company: [],
      laws,
      language: 'en',
    });
    const counted = runMatch(
      machine,
      rematchOf(arenaOf(worldRules(machine), laws), lineupOf(found, false), 2),
    );
    await report.getByLabel('Seed').selectOption('2');
    await report.getByRole('button', { name: 'Watch' }).click();
    await report.locator('figure[data-state=over]').waitFor();
    const shown = await report.locator('figure').boundingBox();
    const frame = await report.locator('.ui-dialog-body').boundingBox();
    assert.ok(shown.y + shown.height <= frame.y + frame.height, 'the whole map is in view');
    assert.equal((await report.locator('figcaption b').allTextContents()).map(Number), counted);
    await assertAccessible(page, 'dialog[open]');

    await report.getByLabel('Compare with').selectOption({ label: 'The ancestor in C' });
    await report.getByText('Show their machine code side by side').click();
    await page.setViewportSize(PHONE);
    assert.is(
      await report
        .locator('.ui-dialog-body')
        .evaluate((body) => body.scrollWidth - body.clientWidth),
      0,
    );

    await page.keyboard.press('Escape');
    await report.waitFor({ state: 'detached' });
    assert.ok(await why.evaluate((button) => button === document.activeElement));
    assert.is(await tickOf(page), 0);
  }),
);

test.run();
