/**
 * Browser tests of the built site:
 *
 *     test('it divides', inBrowser(async ({ page }) => { ... }));
 *     test('on a phone', inBrowser({ viewport: PHONE, route: '#/world' }, async ({ page }) => { ... }));
 *
 * Each test has a fresh profile. It fails on a console error, an uncaught exception or a request that
 * leaves the site, unless it expects that.
 */
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { serveFolder } from '../../web/cli/serve/server.ts';
import { withChromium } from './chromium.ts';
import { limitFrames } from './frame-limit.ts';
import { ROOT, temporaryFolder } from './project.ts';

export const SITE = join(ROOT, 'dist/site');
export const DESKTOP = { width: 1440, height: 900 };
export const PROJECTOR = { width: 1024, height: 768 };
export const PHONE = { width: 390, height: 844 };
const TIMEOUT_MILLISECONDS = 120_000;

/** Playwright's own options (viewport, locale, colorScheme, serviceWorkers, hasTouch...), and: */
export interface ProfileOptions extends BrowserContextOptions {
  /** What to open first, such as '#/world' or a whole link. Null opens nothing. */
  route?: string | null;
  /** Runs before the first page opens: the place for `addInitScript`. */
  prepare?: (context: BrowserContext) => unknown;
  /** Lifts the limit of ten frames a second on a long animation. */
  everyFrame?: boolean;
}

export interface SiteOptions extends ProfileOptions {
  /** Serves the site under a path such as 'class/2026'. */
  subPath?: string;
  /** Serves this folder in place of the built site. */
  folder?: string;
  /** Problems that are the point of the test. They are allowed, not required. */
  expected?: RegExp[];
}

export interface Visit {
  page: Page;
  context: BrowserContext;
  /** The site's address, ending in a slash. */
  url: string;
  /** A page in another fresh profile, watched in the same way. */
  newProfile(options?: ProfileOptions): Promise<Page>;
  /** Takes the site off the network for the rest of the test, service workers included. */
  stopServer(): void;
}

type TestBody = (visit: Visit) => Promise<void>;

async function serveSite(folder: string, subPath: string | undefined) {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Error(`${folder} has no index.html. Run "npm run build".`);
  }
  if (!subPath) return serveFolder(folder, 0);
  const host = temporaryFolder();
  cpSync(folder, join(host, subPath), { recursive: true });
  const { server, url } = await serveFolder(host, 0);
  return { server, url: `${url}${subPath.replace(/^\/|\/$/g, '')}/` };
}

function watch(context: BrowserContext, url: string, problems: string[]): void {
  context.on('console', (message) => {
    if (message.type() !== 'error') return;
    problems.push(`console error: ${message.text()} (${message.location().url})`);
  });
  context.on('weberror', (event) => {
    problems.push(`page error: ${event.error().stack || event.error().message}`);
  });
  context.on('request', (request) => {
    const address = request.url();
    if (/^(blob|data|about):/.test(address) || address.startsWith(url)) return;
    problems.push(`request left the site: ${address}`);
  });
}

async function visitSite(browser: Browser, options: SiteOptions, body: TestBody): Promise<void> {
  const { folder = SITE, subPath, expected = [], ...firstProfile } = options;
  const { server, url } = await serveSite(folder, subPath);
  const contexts: BrowserContext[] = [];
  const problems: string[] = [];

  function stopServer(): void {
    server.close();
    server.closeAllConnections();
  }

  async function newProfile(profile: ProfileOptions = {}): Promise<Page> {
    const { route = '#/', prepare, everyFrame, ...own } = profile;
    const defaults = { viewport: DESKTOP, locale: 'en-US', serviceWorkers: 'block' } as const;
    const context = await browser.newContext({ ...defaults, ...own });
    contexts.push(context);
    context.setDefaultTimeout(TIMEOUT_MILLISECONDS);
    watch(context, url, problems);
    // tsx wraps named functions in this helper, also in those that a test sends to the page.
    await context.addInitScript('globalThis.__name = (value) => value');
    if (!everyFrame) await context.addInitScript(limitFrames);
    await prepare?.(context);
    const page = await context.newPage();
    if (route !== null) await page.goto(new URL(route, url).href);
    return page;
  }

  const unexpected = () => problems.filter((text) => !expected.some((known) => known.test(text)));
  try {
    const page = await newProfile(firstProfile);
    await body({ page, context: page.context(), url, newProfile, stopServer });
    // A round trip delivers what the page has logged so far.
    await page.evaluate('0').catch(() => {});
  } catch (error) {
    // What the page logged is usually the cause of what the test saw.
    if (error instanceof Error) error.message = [error.message, ...unexpected()].join('\n');
    throw error;
  } finally {
    await Promise.all(contexts.map((context) => context.close()));
    stopServer();
  }
  if (unexpected().length > 0) throw new Error(unexpected().join('\n'));
}

/** Makes the body of a uvu test. */
export function inBrowser(...args: [TestBody] | [SiteOptions, TestBody]): () => Promise<void> {
  const [options, body] = args.length === 1 ? [{}, args[0]] : args;
  return () => withChromium((browser) => visitSite(browser, options, body));
}

/** Asks until the answer is truthy, and returns it. `page.waitForFunction` needs eval. */
export async function until<T>(
  what: string,
  ask: () => T | Promise<T>,
  milliseconds = TIMEOUT_MILLISECONDS,
): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + milliseconds; Date.now() < deadline; await sleep(25)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting until ${what}.`);
}
