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
  linkTo,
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

      const tab = await anotherTab(context, `${url}?from=chat#/`);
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
    await page.goto(`${url}#/`);
    await until('the machine is asked for', () => held.length > 0);
    await button(page, 'Settings').click();
    await page.getByText('No offline copy yet').waitFor();
    assert.is(await page.evaluate('navigator.serviceWorker.getRegistration()'), undefined);
    await page.unrouteAll();
    await page.getByText('Ready to work offline').waitFor();
  }),
);

const cacheNames = (page) => page.evaluate(() => caches.keys());
const emptyCaches = (page) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));

test(
  'an emptied cache is filled again, and with no network is not called ready',
  inBrowser({ serviceWorkers: 'allow' }, async ({ page, stopServer }) => {
    const filesKept = () =>
      page.evaluate(async () => {
        const [name] = await caches.keys();
        return name ? (await (await caches.open(name)).keys()).length : 0;
      });
    await offlineReady(page);
    const whole = await filesKept();
    await emptyCaches(page);
    await button(page, 'Settings').click();
    await until('it is repaired', async () => (await filesKept()) === whole);
    await page.getByText('Ready to work offline').waitFor();
    await page.keyboard.press('Escape');

    stopServer();
    await emptyCaches(page);
    await button(page, 'Settings').click();
    await page.getByText('No offline copy yet').waitFor();
  }),
);

/** What release 0842fab's worker does to caches as it starts. */
const EARLIER_WORKER = `addEventListener('activate', (event) => event.waitUntil((async () => {
  const { scope } = registration;
  for (const name of await caches.keys()) {
    if (name.includes('-precache-') && name.includes(scope)) await caches.delete(name);
  }
  await caches.open('workbox-precache-v2-' + scope);
})()));`;

const host = temporaryFolder();

test.before(() => {
  for (const path of ['', 'old/new']) cpSync(SITE, join(host, path), { recursive: true });
  writeFileSync(join(host, 'old/sw.js'), EARLIER_WORKER);
});

test(
  'copies in nested folders, one of an earlier release, leave each other’s caches alone',
  inBrowser(
    { serviceWorkers: 'allow', folder: host, route: 'old/new/#/' },
    async ({ page, context, url, stopServer }) => {
      await offlineReady(page);
      await page.evaluate(() => navigator.serviceWorker.register('../sw.js').then(() => {}));
      await until('the earlier one has started', async () => (await cacheNames(page)).length > 1);
      // Closed, so that it cannot repair anything.
      await page.close();
      const outer = await anotherTab(context, `${url}#/`);
      await offlineReady(outer);
      assert.is((await cacheNames(outer)).length, 3);
      stopServer();
      const link = linkTo(`${url}old/new/`, '; by mail').replace('#', '%23');
      await expectSource(await anotherTab(context, link), '; by mail');
    },
  ),
);

const folder = temporaryFolder();

function publishNewVersion() {
  const change = (file, from, to) => {
    const text = readFileSync(join(folder, file), 'utf8');
    assert.match(text, from);
    writeFileSync(join(folder, file), text.replace(from, to));
  };
  change('index.html', /<html/, '<html data-release="next"');
  change('sw.js', /(["`],\s*"?url"?:\s*["`]index\.html)/, 'next$1');
}

test.before(() => cpSync(SITE, folder, { recursive: true }));

test(
  'an update waits until it is asked for, and never takes files from another tab',
  inBrowser({ serviceWorkers: 'allow', folder }, async ({ page, context, url }) => {
    const release = (tab) => tab.locator('html').getAttribute('data-release');
    await offlineReady(page);
    await page.evaluate('globalThis.neverReloaded = true');
    publishNewVersion();

    const tab = await anotherTab(context, `${url}#/`);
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
