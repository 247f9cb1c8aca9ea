/** What a person does on the bench, for browser tests. */
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import * as assert from 'uvu/assert';
import { programLink } from '../../web/bridge/links/link.ts';
import { until } from './browser.ts';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const editor = (page) => page.locator('.workbench-editor .cm-content');

export const linkTo = (url, source, more = {}) =>
  programLink({ machine: 'synthetica', name: 'From a friend', source, ...more }, url);

/** Waits until the elements hold exactly these texts, and fails with what they last held. */
export async function expectTexts(elements, texts) {
  let shown = [];
  await until('the texts match', async () => {
    shown = await elements.allTextContents();
    return isDeepStrictEqual(shown, texts);
  }).catch(() => assert.equal(shown, texts));
}

/** The editor draws only the lines in view, so this suits short programs. */
export const expectSource = (page, source) =>
  expectTexts(editor(page).locator('.cm-line'), source.split('\n'));

export const selectedText = (page) => page.evaluate(() => getSelection().toString());

export async function expectTitle(page, name) {
  await page.locator('.program-title').getByRole('button', { name, exact: true }).waitFor();
}

export async function writeSource(page, source) {
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
  await expectSource(page, source);
}

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menu').locator('button', { hasText: item }).first().click();
}

export async function downloaded(page, action) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function wholeSource(page) {
  const { bytes } = await downloaded(page, () => choose(page, 'File', 'Download the source'));
  return bytes.toString();
}

/** Leaves the dialog open. */
export async function shareLink(page) {
  await button(page, 'Share').click();
  return page.getByLabel('Link', { exact: true }).inputValue();
}

export async function programNames(page) {
  await page.getByRole('banner').getByRole('button', { name: 'Programs' }).click();
  await page.getByRole('dialog').waitFor();
  const names = await page.locator('.programs-open strong').allTextContents();
  await page.keyboard.press('Escape');
  return names;
}

/** Flat out, where there is a slider: at the opening speed a birth takes eleven seconds. */
export async function runToBirth(page) {
  const run = page.locator('.control-runToBirth:not([aria-disabled=true])');
  await run.waitFor();
  const speed = page.locator('.speed input');
  if (await speed.isVisible()) await speed.press('End');
  await run.click();
  await page.locator('[data-births="1"]').waitFor();
}

export async function anotherTab(context, address) {
  const tab = await context.newPage();
  await tab.goto(address);
  return tab;
}

export async function chooseMachine(page, name) {
  await page.getByRole('button', { name: /^Machine/ }).click();
  await page.getByRole('menuitemradio', { name }).click();
  await button(page, `Machine: ${name}`).waitFor();
  await page.locator('.listing-row').first().waitFor();
}
