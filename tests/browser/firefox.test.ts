import puppeteer from 'puppeteer-core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findFirefox } from '../../scripts/executables.js';
import { scenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { DESKTOP, inBrowser } from '../support/browser.ts';
import { worldJson } from '../support/cli.ts';
import { EVERYWHERE_THE_SAME, frozenEpidemic } from '../support/scenarios.ts';

const TIMEOUT_MILLISECONDS = 120_000;

/** Firefox may look up no name, so that it contacts nothing of its own accord. */
const PREFERENCES = { 'network.dns.disabled': true, 'network.proxy.type': 0 };

async function inFirefox(use) {
  const executablePath = findFirefox();
  assert.ok(executablePath, 'No Firefox on the PATH. Install it, or set FIREFOX.');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: DESKTOP,
    extraPrefsFirefox: { ...PREFERENCES, 'intl.accept_languages': 'en' },
    timeout: TIMEOUT_MILLISECONDS,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(TIMEOUT_MILLISECONDS);
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    await use(page);
    assert.equal(problems, []);
  } finally {
    await browser.close();
  }
}

test(
  'in Firefox the ancestor divides, and worlds reach the hashes that Chromium and Node do',
  inBrowser({ route: null }, async ({ page, url }) => {
    const link = scenarioLink(EVERYWHERE_THE_SAME, url);
    const { hash, births, exactBirths } = worldJson(link);
    assert.ok(exactBirths > 50 && births > exactBirths);
    const epidemic = await frozenEpidemic();
    const epidemicLink = scenarioLink(epidemic.scenario, url);
    assert.is(worldJson(epidemicLink).hash, epidemic.hash);

    await page.goto(link);
    assert.is(await page.locator('[data-hash]').getAttribute('data-hash'), hash);
    await page.goto(epidemicLink);
    await page.locator(`[data-hash="${epidemic.hash}"]`).waitFor({ state: 'attached' });
    await page.close();

    await inFirefox(async (firefox) => {
      await firefox.goto(`${url}#/`);
      const run = await firefox.waitForSelector('.control-runToBirth:not([aria-disabled=true])');
      await firefox.focus('.speed input');
      await firefox.keyboard.press('End');
      await run.click();
      await firefox.waitForSelector('[data-births="1"]');
      await firefox.evaluate((address) => location.assign(address), link);
      const shown = await firefox.waitForSelector('[data-hash]');
      assert.is(await shown.evaluate((element) => element.dataset.hash), hash);
      await firefox.evaluate((address) => location.assign(address), epidemicLink);
      await firefox.waitForSelector(`[data-hash="${epidemic.hash}"]`);
    });
  }),
);

test.run();
