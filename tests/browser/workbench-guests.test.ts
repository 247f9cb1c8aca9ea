import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { inBrowser, until } from '../support/browser.ts';
import {
  benchIsReady,
  cell,
  control,
  goToStep,
  holdsValue,
  listingRow,
  pausedAt,
  programRoute,
  statusSays,
} from '../support/workbench.ts';

const DOUBLER = programRoute(
  ['INPUT', 'MUL 2', 'STORE kept', 'OUTPUT', 'HALT', 'kept: 0'],
  'sandm',
);
const FAR = programRoute(['LOAD 0x2A', 'STORE 0xFFF0', ...Array(200).fill('ADD 1')], 'sandm');

test(
  'the console takes input when the program waits, and going back takes its output away',
  inBrowser({ route: DOUBLER }, async ({ page }) => {
    const prints = (text) =>
      until(`it prints "${text}"`, async () => (await page.getByRole('log').innerText()) === text);
    await control(page, 'Run').click();
    await page.getByPlaceholder('Waiting for input').fill('21 spare');
    await page.keyboard.press('Enter');
    await prints('42');
    await page.getByText('Not read yet: spare').waitFor();
    await listingRow(page, 5).getByText('42').waitFor();
    await assertAccessible(page);
    await goToStep(page, 3);
    await prints('');
    await control(page, 'Step').click();
    await prints('42');
  }),
);

test(
  'the page of a large memory follows the PC, until it is turned elsewhere',
  inBrowser({ route: FAR }, async ({ page }) => {
    const address = page.getByLabel('Go to address');
    await goToStep(page, 70);
    await holdsValue(address, '0x0040');

    await address.fill('FFF0');
    await address.press('Enter');
    await holdsValue(page.getByLabel('Value at 0xFFF0'), '0000002A');
    await goToStep(page, 130);
    await pausedAt(page, 130);
    assert.match(await cell(page, 0xfff0).innerText(), /2A$/);

    await page.getByRole('button', { name: 'Show the next instruction' }).click();
    await holdsValue(address, '0x0080');
    await goToStep(page, 1);
    await holdsValue(address, '0x0000');

    await address.fill('10000');
    await address.press('Enter');
    await page.getByText('“10000” is not an address').waitFor();
  }),
);

test(
  'a machine that breeds without a body shows its child and its shelf',
  inBrowser({ route: '#/example/genevol/breeder' }, async ({ page }) => {
    await benchIsReady(page);
    await control(page, 'Run to birth').click();
    await statusSays(page, 'Child #1 is born.');
    assert.is(await cell(page, 1, 'child').innerText(), await cell(page, 1).innerText());
    await page.getByRole('tabpanel', { name: 'Offspring' }).getByText('exact copy').waitFor();
  }),
);

test.run();
