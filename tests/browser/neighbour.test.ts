import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import {
  button,
  editor,
  expectTitle,
  linkTo,
  programNames,
  shareLink,
} from '../support/bench-page.ts';
import { inBrowser } from '../support/browser.ts';
import { control, goFlatOut, pausedAt, statusSays, stepNumber } from '../support/workbench.ts';

const LAPTOP = { width: 1366, height: 768 };

test(
  'an infection is stepped through from both sides, kept, shared, and its neighbour changed',
  inBrowser({ viewport: LAPTOP, route: '#/example/virus' }, async ({ page, url, newProfile }) => {
    const theirs = page.locator('.pair-body.is-theirs');
    const foreign = page.locator('.pair-body .is-child .is-foreign');
    await theirs.getByText('Neighbour: The ancestor').waitFor();

    await button(page, 'Next write').click();
    await statusSays(page, /Your program wrote 0x.. into the neighbour’s unborn child/);
    await theirs.getByText('Stalled').waitFor();
    assert.is(await foreign.count(), 1);
    const step = await stepNumber(page);
    await control(page, 'Back').click();
    await pausedAt(page, step - 1);
    await foreign.waitFor({ state: 'detached' });
    await page.locator('.pair-log').getByText('but the neighbour is locked').waitFor();
    await button(page, 'Infection').click();
    await statusSays(page, 'has begun to run what your program wrote');
    await goFlatOut(page);
    await control(page, 'Run to birth').click();
    await statusSays(page, 'It runs your program’s code, not the neighbour’s.');
    await theirs.getByText('Born infected').waitFor();
    assert.is(await foreign.count(), 15);
    const { y, height } = await theirs.locator('.is-child .memory-grid').boundingBox();
    assert.ok(height > 150 && y + height < LAPTOP.height, `${y} ${height}`);
    await theirs.locator('.is-child [data-address="5"]').click();
    await button(page, 'Who wrote this?').click();
    await statusSays(page, /0x05 was last written by line \d+/);
    await assertAccessible(page);

    await button(page, 'Swap sides').click();
    await expectTitle(page, 'The ancestor');
    await theirs.getByText('Neighbour: A virus').waitFor();
    assert.is(await page.locator('.program-status').textContent(), 'Example');
    await control(page, 'Run to birth').click();
    await statusSays(page, 'It runs the neighbour’s code, not your program’s.');
    assert.is(await page.locator('.birth-watch').count(), 0);

    // An edited host is a draft, which two swaps come back to and do not copy.
    await editor(page).click();
    await page.keyboard.press('ControlOrMeta+Home');
    await page.keyboard.insertText('; mine\n');
    await button(page, 'Swap sides').click();
    await expectTitle(page, 'A virus');
    await button(page, 'Swap sides').click();
    await page.locator('.program-status.is-draft').waitFor();
    assert.equal(await programNames(page), ['The ancestor']);

    const paste = async (link) => {
      await page.getByLabel('Paste a link').fill(link);
      await button(page, 'Put it beside').click();
    };
    await button(page, 'Neighbour').click();
    await paste(linkTo(url, 'NOP').slice(0, -5));
    await page
      .getByRole('dialog')
      .getByText(/cut short/)
      .waitFor();
    await paste(`${url}#/example/sandm/hello`);
    await page.getByText('That program is for SANDM').waitFor();
    await paste(linkTo(url, 'NOP\nLOAD_IMM'));
    await page.getByText('“From a friend” has an error on line 2').waitFor();
    await button(page, 'Undo').click();
    await theirs.getByText('Neighbour: A virus').waitFor();

    await button(page, 'Neighbour').click();
    await button(page, 'The ancestor in C').click();
    await page.reload();
    await theirs.getByText('Neighbour: The ancestor in C').waitFor();
    await button(page, 'Infection').click();
    await statusSays(page, 'Nothing new was infected in 50,000 steps.');
    const friend = await newProfile({ route: await shareLink(page) });
    await friend.getByText('Neighbour: The ancestor in C').waitFor();
    await button(friend, 'Take the neighbour away').click();
    await friend.locator('.heatmap').getByText('Parent', { exact: true }).waitFor();
    assert.is(await friend.locator('.has-neighbour').count(), 0);

    await page.keyboard.press('Escape');
    await button(page, 'Neighbour').click();
    await paste(linkTo(url, 'NOP'));
    await button(page, 'Undo').waitFor();
    await button(page, 'Swap sides').click();
    await expectTitle(page, 'From a friend');
    assert.is(await page.locator('.program-status').textContent(), 'Shared');
    assert.is(await button(page, 'Undo').count(), 0);
  }),
);

test.run();
