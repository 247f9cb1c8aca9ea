import { createHash } from 'node:crypto';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProgramLink, programLink } from '../../web/bridge/links/link.ts';
import {
  anotherTab,
  button,
  expectSource,
  expectTitle,
  linkTo,
  programNames,
  shareLink,
  wholeSource,
  writeSource,
} from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';

const SOURCE = '; 数える 🦠\nloop: INC_A\n      JMP loop';
const MARKUP = `"><img src=x onerror='alert(1)'>&amp;</iframe>`;

test(
  'a link that was wrapped, or is followed by a sentence, opens',
  inBrowser({ route: null }, async ({ context, url }) => {
    const link = linkTo(url, SOURCE);
    const wrapped = `${link.slice(0, -30)}%0A%20${link.slice(-30)}`;
    for (const address of [`${link}.`, `${link}).Thanks`, `${link}。`, wrapped]) {
      await expectSource(await anotherTab(context, address), SOURCE);
    }
  }),
);

test(
  'a link that cannot open says why, and the next visit is unharmed',
  inBrowser(async ({ page, context, url }) => {
    await writeSource(page, '; my work');
    const link = linkTo(url, SOURCE);
    for (const [address, reason] of [
      [link.slice(0, -5), 'cut short'],
      [link.replace('#/p/1', '#/p/2'), 'made by a newer version'],
      [link.slice(0, -1) + (link.endsWith('a') ? 'b' : 'a'), 'damaged'],
      [`${url}#/p/`, 'cut short'],
      [`${url}#/example/nothing`, 'no example of that name'],
      [`${url}#/constructor/%`, 'may be cut short'],
      [linkTo(url, SOURCE, { machine: 'future' }), 'machine that only a newer version'],
    ]) {
      await page.goto(address);
      await page.getByRole('alert').getByText(reason).waitFor();
    }
    assert.is(await page.getByLabel('Its text').inputValue(), SOURCE);
    await expectSource(await anotherTab(context, url), '; my work');
  }),
);

test(
  'a link to another copy of the playground can be pasted, quoted as in an email',
  inBrowser(async ({ page }) => {
    await button(page, 'Programs').click();
    await page.getByLabel('Paste a link').fill('hello');
    await page.keyboard.press('Enter');
    await page.getByText('not a playground link').waitFor();
    const link = linkTo('https://school.example/play/', SOURCE);
    await page.getByLabel('Paste a link').fill(link.replace(/.{40}/g, '$& > '));
    await page.keyboard.press('Enter');
    await expectSource(page, SOURCE);
  }),
);

test(
  'a link carries the step and the breakpoints only when asked to',
  inBrowser({ route: null }, async ({ page, url }) => {
    await page.goto(linkTo(url, SOURCE, { position: { step: 41, breakpoints: [3] } }));
    const step = page.getByLabel('Step number');
    await until('it is at step 41', async () => (await step.inputValue()) === '41');
    await button(page, 'Step').click();
    await until('it is at step 42', async () => (await step.inputValue()) === '42');

    assert.is(openProgramLink(await shareLink(page)).position, undefined);
    await page.getByLabel('Open at step 42, with 1 breakpoint').check();
    const link = await page.getByLabel('Link', { exact: true }).inputValue();
    assert.equal(openProgramLink(link).position, { step: 42, breakpoints: [3] });
    await page.getByRole('img', { name: 'QR code of the link' }).waitFor();
  }),
);

test(
  '20 KB of source still shares, and the dialog says that no QR code holds it',
  inBrowser({ route: null }, async ({ page, url, newProfile }) => {
    const line = (_, index) => `; ${createHash('sha256').update(`${index}`).digest('hex')}\n`;
    const source = Array.from({ length: 310 }, line).join('');
    await page.goto(linkTo(url, source));
    await expectTitle(page, 'From a friend');
    const link = await shareLink(page);
    await page.getByText('Too long for a QR code').waitFor();
    assert.is(await wholeSource(await newProfile({ route: link })), source);
  }),
);

test(
  'HTML in a name or a comment stays text in the page and in the embed snippet',
  inBrowser({ route: null }, async ({ page, url }) => {
    await page.goto(linkTo(url, `; ${MARKUP}`, { name: MARKUP }));
    await expectSource(page, `; ${MARKUP}`);
    await writeSource(page, `;; ${MARKUP}`);
    assert.equal(await programNames(page), [MARKUP]);
    await shareLink(page);
    assert.is(await page.locator('img[src=x]').count(), 0);

    const snippet = await page.getByLabel('Embed in a web page').inputValue();
    await page.route('**/blog', (route) =>
      route.fulfill({ contentType: 'text/html', body: snippet }),
    );
    await page.goto(`${url}blog`);
    assert.is(await page.locator('body *').count(), 1);
    assert.is(await page.locator('iframe').getAttribute('title'), MARKUP);
    await expectSource(page.frameLocator('iframe'), `;; ${MARKUP}`);
  }),
);

test(
  'the embedded view runs and edits, stores nothing, and hands its changes to the playground',
  inBrowser({ route: null }, async ({ page, context, url }) => {
    await page.goto(
      programLink({ machine: 'synthetica', name: 'Counter', source: SOURCE }, url, 'embed'),
    );
    await expectSource(page, SOURCE);
    await button(page, 'Step').click();
    await until(
      'it steps',
      async () => (await page.getByLabel('Step number').inputValue()) === '1',
    );
    await writeSource(page, 'DEC_A');
    assert.equal(await page.evaluate(() => Object.keys(localStorage)), []);
    assert.is(await page.getByRole('navigation').count(), 0);

    const [tab] = await Promise.all([
      context.waitForEvent('page'),
      button(page, 'Open in the playground').click(),
    ]);
    await expectSource(tab, 'DEC_A');
    await expectTitle(tab, 'Counter');
  }),
);

test.run();
