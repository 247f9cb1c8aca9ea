import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, openScenarioLink, ScenarioRun } from '../../web/bridge/index.ts';
import { assertAccessible } from '../support/axe.ts';
import { button, runToBirth, shareLink, wholeSource } from '../support/bench-page.ts';
import { inBrowser } from '../support/browser.ts';
import { statusSays } from '../support/workbench.ts';
import {
  expectPopulation,
  legend,
  map,
  pixelOf,
  replayedHash,
  runToTick,
} from '../support/world-page.ts';

const machine = await loadMachine('genevol');

test(
  'a genome breeds on the bench, becomes a tribe, replays from its link and comes back',
  inBrowser(
    { route: '#/example/genevol/breeder', reducedMotion: 'reduce' },
    async ({ page, newProfile }) => {
      await runToBirth(page);
      await statusSays(page, 'Child #1 is born. It is a true copy, and can breed.');
      for (const name of ['Bus', 'Mutations']) {
        assert.is(await page.getByRole('tab', { name }).count(), 0, name);
      }

      await button(page, 'Release into the world').click();
      await expectPopulation(page, 8);
      await runToTick(page, 200);
      await assertAccessible(page);
      const link = await shareLink(page);
      await page.keyboard.press('Escape');
      const run = ScenarioRun.start(machine, openScenarioLink(link));
      run.run(200);
      assert.equal(Object.values(await legend(page)), [run.world.population]);

      const friend = await newProfile();
      await friend.goto(link);
      assert.is(await replayedHash(friend), run.world.audit().hash);
      run.world.dispose();

      await map(page).click({ position: await pixelOf(page, 20.5, 15.5) });
      await button(page, 'Open in editor').click();
      await page.locator('.workbench').waitFor();
      const { image } = machine.assemble(await wholeSource(page));
      assert.equal([...image.bytes], [0x20, 0x05, 0x25, 0x01]);
    },
  ),
);

test.run();
