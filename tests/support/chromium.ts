import { type Browser, chromium } from 'playwright-core';
import { findChromium } from '../../scripts/executables.js';

// Playwright adds --headless and --no-sandbox, and a new empty profile.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** uvu has no hook for the end of all files, so the browser closes when left unused this long. */
const IDLE_MILLISECONDS = 500;

let running: Promise<Browser> | undefined;
let users = 0;
let idleTimer: NodeJS.Timeout | undefined;

function launch(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium on the PATH. Install it, or set CHROMIUM.');
  return chromium.launch({ executablePath, args: FLAGS });
}

async function close(): Promise<void> {
  const browser = running;
  running = undefined;
  await (await browser?.catch(() => undefined))?.close();
}

/** Lends the one Chromium that all test files share. */
export async function withChromium<T>(use: (browser: Browser) => Promise<T>): Promise<T> {
  clearTimeout(idleTimer);
  running ??= launch();
  users++;
  try {
    return await use(await running);
  } finally {
    if (--users === 0) idleTimer = setTimeout(close, IDLE_MILLISECONDS);
  }
}
