import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
import { inBrowser, SITE, until } from '../support/browser.ts';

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
  'a link that a mail gateway escaped opens, in the page, under serve and on a static host',
  inBrowser({ route: null, expected: [/status of 404/] }, async ({ page, url }) => {
    const route = new URL(linkTo(url, SOURCE)).hash;
    const once = encodeURIComponent(route);
    for (const mangled of [once.replace('%23', '#'), `?from=mail${once}`, once]) {
      await page.goto('about:blank');
      await page.goto(url + mangled);
      await expectSource(page, SOURCE);
      assert.is(new URL(page.url()).hash, route);
    }
    await page.goto(`${url}#%252Freference`);
    await until('it is the reference', async () => (await page.title()).startsWith('Reference'));

    const body = readFileSync(join(SITE, '404.html'));
    await page.route(/%2523/, (asked) =>
      asked.fulfill({ status: 404, contentType: 'text/html', body }),
    );
    await page.goto(url + encodeURIComponent(once), { waitUntil: 'commit' });
    await page.locator('.cm-content').waitFor();
    await expectSource(page, SOURCE);
  }),
);

async function embedIn(page, url, attributes) {
  const link = programLink(
    { machine: 'synthetica', name: 'Counter', source: SOURCE },
    url,
    'embed',
  );
  const body = `<body style="margin:0"><iframe src="${link}" height="560" style="border:0" ${attributes}></iframe>`;
  await page.route('**/blog', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${url}blog`);
  return page.frameLocator('iframe');
}

test(
  'a narrow embed shows its source and its memory without scrolling',
  inBrowser({ route: null }, async ({ page, url }) => {
    for (const width of [700, 390]) {
      const frame = await embedIn(page, url, `width="${width}"`);
      await frame.locator('.memory-grid').waitFor();
      const controls = await frame.locator('.controls').boundingBox();
      for (const part of [frame.locator('.cm-line').last(), frame.locator('.memory-grid')]) {
        const { y, height } = await part.boundingBox();
        assert.ok(y >= 0 && y + height <= controls.y, `${part} at ${width} px`);
      }
    }
  }),
);

test(
  'an embed in a sandbox with no origin says so, and links to the program',
  inBrowser({ route: null, expected: [/CORS|ERR_FAILED/] }, async ({ page, context, url }) => {
    const sandbox = 'sandbox="allow-scripts allow-popups allow-popups-to-escape-sandbox"';
    // Some hosts let any origin have their files, and there the page's modules do load.
    for (const headers of [{}, { 'access-control-allow-origin': '*' }]) {
      await page.route('**/assets/*', async (route) => {
        const response = await route.fetch();
        const closed = { 'access-control-allow-origin': url };
        await route.fulfill({
          response,
          headers: { ...response.headers(), ...closed, ...headers },
        });
      });
      const frame = await embedIn(page, url, `width="700" ${sandbox}`);
      await frame.getByText('does not let it run here').waitFor();
      assert.is(openProgramLink(await frame.getByRole('textbox').inputValue()).source, SOURCE);
      const [tab] = await Promise.all([
        context.waitForEvent('page'),
        frame.getByRole('link').click(),
      ]);
      await expectTitle(tab, 'Counter');
      await tab.close();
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
      [link.replace('#/p/1', '#/p/9'), 'made by a newer version'],
      [link.slice(0, -1) + (link.endsWith('a') ? 'b' : 'a'), 'damaged'],
      [`${url}#/p/`, 'cut short'],
      [`${url}#/example/nothing`, 'no example of that name'],
      [`${url}#/constructor/%`, 'may be cut short'],
      [linkTo(url, SOURCE, { machine: 'future' }), 'machine or a language that only a newer'],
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
