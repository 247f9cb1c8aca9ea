/** Safari's engine, as WebKitGTK on a virtual screen, driven by WebDriver. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { findMiniBrowser } from '../../scripts/executables.js';
import { until } from './browser.ts';
import { temporaryFolder } from './project.ts';

/** WebKit reports no console, so the page keeps what goes wrong in it. */
const RECORD_PROBLEMS = `
  globalThis.__name = (value) => value;
  if (globalThis.problems) return;
  globalThis.problems = [];
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
  addEventListener('securitypolicyviolation', (event) => problems.push(event.violatedDirective));
  console.error = (...parts) => problems.push(parts.join(' '));`;

async function post(address: string, body?: object, method = 'POST') {
  const response = await fetch(address, {
    method,
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(120_000),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${address}: ${value.error}: ${value.message}`);
  return value;
}

export class WebKitPage {
  readonly #session: string;

  constructor(session: string) {
    this.#session = session;
  }

  async goto(url: string): Promise<void> {
    await post(`${this.#session}/url`, { url });
    await post(`${this.#session}/execute/sync`, { script: RECORD_PROBLEMS, args: [] });
  }

  evaluate(code: (...args: never[]) => unknown, ...args: unknown[]) {
    const script = `return (${code})(...arguments)`;
    return post(`${this.#session}/execute/sync`, { script, args });
  }

  /** Waits for the first match, and gives its address for further commands. */
  async find(selector: string): Promise<string> {
    const query = { using: 'css selector', value: selector };
    const element = await until(
      `there is ${selector}`,
      async () => (await post(`${this.#session}/elements`, query))[0],
    );
    return `${this.#session}/element/${Object.values(element)[0]}`;
  }

  async click(selector: string): Promise<void> {
    const element = await this.find(selector);
    // The driver does not scroll panels within the page.
    await this.evaluate(
      (css) => document.querySelector(css).scrollIntoView({ block: 'center' }),
      selector,
    );
    await post(`${element}/click`, {});
  }

  async type(selector: string, text: string): Promise<void> {
    await post(`${await this.find(selector)}/value`, { text });
  }

  async attribute(selector: string, name: string): Promise<string> {
    return post(`${await this.find(selector)}/attribute/${name}`, undefined, 'GET');
  }

  /** Of the page inside the window, which cannot be narrower than 447. */
  async resize({ width, height }: { width: number; height: number }): Promise<void> {
    const isDone = () =>
      this.evaluate((w, h) => innerWidth === w && innerHeight === h, width, height);
    // The driver can wait for ever for a window that does not change.
    if (await isDone()) return;
    const toolbar = await this.evaluate(() => outerHeight - innerHeight);
    await post(`${this.#session}/window/rect`, { width, height: height + toolbar });
    await until(`the page is ${width} by ${height}`, isDone);
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKit with a fresh profile. Call `close` however the tests end. */
export async function launchWebKit(): Promise<{ page: WebKitPage; close(): Promise<void> }> {
  const binary = findMiniBrowser();
  if (!binary) throw new Error('No WebKit here. "npm test -- webkit" installs it.');
  const children: ChildProcess[] = [];
  const stop = () => {
    for (const child of children) child.kill();
  };
  process.on('exit', stop);

  const screenFlags = ['-displayfd', '1', '-screen', '0', '1600x1400x24', '-nolisten', 'tcp'];
  const screen = spawn('Xvfb', screenFlags, { stdio: ['ignore', 'pipe', 'ignore'] });
  children.push(screen);
  const [display] = await once(screen.stdout, 'data');

  const port = await freePort();
  const env = {
    PATH: process.env.PATH,
    HOME: temporaryFolder(),
    DISPLAY: `:${String(display).trim()}`,
    LC_ALL: 'en_US.UTF-8',
    // With no graphics card, compositing through OpenGL takes most of the time.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  children.push(spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' }));
  const driver = `http://127.0.0.1:${port}`;
  await until('the driver listens', () => fetch(`${driver}/status`).catch(() => undefined));

  const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
  const { sessionId } = await post(`${driver}/session`, { capabilities: { alwaysMatch } });
  const session = `${driver}/session/${sessionId}`;
  return {
    page: new WebKitPage(session),
    close: () => post(session, undefined, 'DELETE').finally(stop),
  };
}
