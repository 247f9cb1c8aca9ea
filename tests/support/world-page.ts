/** What a person does in the World view, for browser tests and the page's benchmark. */
import type { Locator, Page } from 'playwright-core';
import { scenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { readScenario, type Scenario } from '../../web/bridge/world/scenario.ts';
import { button } from './bench-page.ts';
import { until } from './browser.ts';
import { readProjectFile } from './project.ts';

export const ANCESTOR_SOURCE = readProjectFile('examples/ancestor.syn');

/** One ancestor, unless `fields` say otherwise. */
export function scenarioWith(fields: object = {}): Scenario {
  const programs = [{ name: 'Ancestor', source: ANCESTOR_SOURCE }];
  return readScenario({ name: 'Trial', programs, ...fields });
}

export const worldRoute = (fields: object): string => scenarioLink(scenarioWith(fields), '');
export const map = (page: Page): Locator => page.locator('.world-map canvas');
export const openTab = (page: Page, name: string) =>
  page.getByRole('tab', { name, exact: true }).click();

const reading = async (page: Page, name: string): Promise<number> =>
  Number(await page.locator(`[${name}]`).getAttribute(name));

export const tickOf = (page: Page): Promise<number> => reading(page, 'data-world-tick');
export const populationOf = (page: Page): Promise<number> => reading(page, 'data-population');

export async function expectPopulation(page: Page, population: number): Promise<void> {
  await page.locator(`[data-population="${population}"]`).waitFor();
}

/** Waits for a link's replay to end. */
export function replayedHash(page: Page): Promise<string> {
  return until('the replay ends', () => page.locator('[data-hash]').getAttribute('data-hash'));
}

/** Leaves the world as it is, to run flat out and pause at that tick. */
export async function aimFlatOut(page: Page, tick: number): Promise<void> {
  const field = page.getByRole('textbox', { name: 'tick' });
  await field.fill(String(tick));
  await field.press('Enter');
  await page.getByRole('slider', { name: 'Speed' }).press('End');
}

/** From a pause. */
export async function runToTick(page: Page, tick: number): Promise<void> {
  await aimFlatOut(page, tick);
  await button(page, 'Run').click();
  await page.getByText(`Paused at tick ${tick.toLocaleString('en')}.`).waitFor();
}

/** Where a place of a 40 by 30 world is on the map, while all of it is shown. */
export async function pixelOf(page: Page, x: number, y: number): Promise<{ x: number; y: number }> {
  const { width, height } = await until('there is a map', () => map(page).boundingBox());
  const scale = Math.min(width / 40, height / 30);
  return { x: width / 2 + (x - 20) * scale, y: height / 2 + (y - 15) * scale };
}

/** The legend under the map, as its names and counts. */
export async function legend(page: Page): Promise<Record<string, number>> {
  const entries = await page
    .locator('.world-map .world-legend li')
    .evaluateAll((items) =>
      items.map((item) => [
        item.querySelector('span')?.textContent,
        item.querySelector('b')?.textContent,
      ]),
    );
  return Object.fromEntries(
    entries.map(([name, count]) => [name, Number(count?.replaceAll(',', ''))]),
  );
}
