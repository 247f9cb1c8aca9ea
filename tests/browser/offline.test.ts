import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MACHINES } from '../../web/bridge/machines/index.ts';
import {
  anotherTab,
  button,
  choose,
  chooseMachine,
  expectSource,
  expectTitle,
  runToBirth,
  shareLink,
  writeSource,
} from '../support/bench-page.ts';
import { inBrowser, SITE, until } from '../support/browser.ts';
import { temporaryFolder } from '../support/project.ts';

async function offlineReady(page) {
  await button(page, 'Settings').click();
  await page.getByText('Ready to work offline').waitFor();
  await page.keyboard.press('Escape');
}

test(
  'after one visit under a sub-path, every view and machine works with the server gone',
  inBrowser(
    { serviceWorkers: 'allow', subPath: 'class/2026' },
    async ({ page, context, url, stopServer }) => {
      await offlineReady(page);
      stopServer();
      await page.close();

      const tab = await anotherTab(context, `${url}?from=chat`);
      await runToBirth(tab);
      assert.ok((await shareLink(tab)).startsWith(`${url}#/p/`));
      await tab.keyboard.press('Escape');
      for (const { name } of MACHINES.toReversed()) await chooseMachine(tab, name);
      await tab.getByRole('tab', { name: 'Mutations' }).click();
      await tab
        .getByRole('tabpanel')
        .getByText(/sterile/i)
        .first()
        .waitFor();
      await button(tab, 'Release into the world').click();
      await tab.locator('main canvas').first().waitFor();
      const views = await tab
        .getByRole('banner')
        .locator('a:not([href="#/"])')
        .evaluateAll((links) => links.map((link) => link.href));
      for (const view of views) {
        await tab.goto(view);
        await tab.reload();
        await tab
          .locator('main > :not(h1, img, noscript, [id^=boot], .ui-loading)')
          .first()
          .waitFor();
        assert.is(await tab.locator('.ui-trouble').count(), 0, view);
      }
    },
  ),
);

test(
  'the offline copy is not fetched until the machine has loaded',
  inBrowser({ serviceWorkers: 'allow', route: null }, async ({ page, url }) => {
    const held = [];
    await page.route('**/*.wasm', (route) => held.push(route));
    await page.goto(url);
    await until('the machine is asked for', () => held.length > 0);
    await button(page, 'Settings').click();
    await page.getByText('No offline copy yet').waitFor();
    assert.is(await page.evaluate('navigator.serviceWorker.getRegistration()'), undefined);
    await page.unrouteAll();
    await page.getByText('Ready to work offline').waitFor();
  }),
);

const folder = temporaryFolder();

function publishNewVersion() {
  const change = (file, from, to) => {
    const text = readFileSync(join(folder, file), 'utf8');
    assert.match(text, from);
    writeFileSync(join(folder, file), text.replace(from, to));
  };
  change('index.html', /<html/, '<html data-release="next"');
  change('sw.js', /("index\.html",\s*"?revision"?:\s*")/, '$1next');
}

test.before(() => cpSync(SITE, folder, { recursive: true }));

test(
  'an update waits until it is asked for, and never takes files from another tab',
  inBrowser({ serviceWorkers: 'allow', folder }, async ({ page, context, url }) => {
    const release = (tab) => tab.locator('html').getAttribute('data-release');
    await offlineReady(page);
    await page.evaluate('globalThis.neverReloaded = true');
    publishNewVersion();

    const tab = await anotherTab(context, url);
    await expectTitle(tab, 'The ancestor');
    await writeSource(tab, '; my work');
    await choose(tab, 'Settings', 'Update now');
    await tab.getByText('other tabs first').waitFor();
    assert.is(await release(tab), null);
    await runToBirth(page);
    assert.is(await page.evaluate('globalThis.neverReloaded'), true);

    await page.close();
    await until('its lock is gone', () =>
      tab.evaluate(async () => (await navigator.locks.query()).held.length === 1),
    );
    await Promise.all([tab.waitForEvent('load'), choose(tab, 'Settings', 'Update now')]);
    assert.is(await release(tab), 'next');
    await expectSource(tab, '; my work');
  }),
);

test.run();
