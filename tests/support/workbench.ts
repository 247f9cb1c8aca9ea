/** Driving the workbench in a browser test, as a user does. */
import type { Locator, Page } from 'playwright-core';
import { encodeProgram } from '../../web/bridge/links/link.ts';
import { until } from './browser.ts';

/** The route that opens these lines of source. */
export function programRoute(lines: string[], machine = 'synthetica'): string {
  return `#/p/${encodeProgram({ machine, name: 'Test', source: lines.join('\n') })}`;
}

export function control(page: Page, name: string): Locator {
  return page.getByRole('region', { name: 'Controls' }).getByRole('button', { name, exact: true });
}

export function cell(page: Page, address: number, side: 'own' | 'child' = 'own'): Locator {
  return page.locator(`.heatmap .is-${side} [data-address="${address}"]`);
}

export function listingRow(page: Page, address: number): Locator {
  return page.locator(`.listing-row[data-address="${address}"]`);
}

export function register(page: Page, name: string): Locator {
  return page.getByRole('textbox', { name: `Register ${name}`, exact: true });
}

export function sourceLine(page: Page, text: string): Locator {
  return page.locator('.cm-line', { hasText: text });
}

export async function stepNumber(page: Page): Promise<number> {
  return Number((await page.locator('.timeline-step').inputValue()).replaceAll(',', ''));
}

export async function benchIsReady(page: Page): Promise<void> {
  await page.locator('.listing-row').first().waitFor();
}

export async function pausedAt(page: Page, step: number): Promise<void> {
  await until(`step ${step}`, async () => (await stepNumber(page)) === step);
  await control(page, 'Run').waitFor();
}

export async function goToStep(page: Page, step: number): Promise<void> {
  await benchIsReady(page);
  await page.locator('.timeline-step').fill(String(step));
  await page.locator('.timeline-step').blur();
  await page
    .locator(`.timeline-track input[aria-valuetext^="Step ${step.toLocaleString('en')} "]`)
    .waitFor();
}

export async function statusSays(page: Page, text: string | RegExp): Promise<void> {
  await page.locator('.status').getByText(text).first().waitFor();
}

export async function holdsValue(field: Locator, value: string): Promise<void> {
  await until(`a field holds ${value}`, async () => (await field.inputValue()) === value);
}

export async function goFlatOut(page: Page): Promise<void> {
  await page.getByRole('slider', { name: 'Speed' }).press('End');
}
