import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { inBrowser, until } from '../support/browser.ts';
import { temporaryFolder } from '../support/project.ts';

function site(body) {
  const folder = temporaryFolder();
  const head = '<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">';
  writeFileSync(join(folder, 'index.html'), head + body);
  writeFileSync(join(folder, 'worker.js'), 'console.error("from a worker"); postMessage(0);');
  return folder;
}

const failureOf = (options, body = async () => {}) =>
  inBrowser(options, body)().then(
    () => 'passed',
    (error) => error.message,
  );

test('console errors and uncaught exceptions fail a test, unless it expects them', async () => {
  const folder = site('<script>console.error("logged"); throw new Error("thrown")</script>');
  assert.match(await failureOf({ folder }), /console error: logged.*\npage error: Error: thrown/);
  assert.is(await failureOf({ folder, expected: [/logged/, /thrown/] }), 'passed');
});

test("a worker's console error fails a test", async () => {
  const folder = site(
    '<script>new Worker("worker.js").onmessage = () => document.title = "done"</script>',
  );
  const wait = ({ page }) => until('the worker ran', async () => (await page.title()) === 'done');
  assert.match(await failureOf({ folder }, wait), 'from a worker');
});

test('a request outside the sub-path has left the site', async () => {
  const folder = site('<img alt="" src="/picture.png">');
  assert.match(await failureOf({ folder, subPath: 'a/b' }), /left the site: .*\d\/picture\.png/);
});

test('a serious axe finding fails a test', async () => {
  const check = ({ page }) => assertAccessible(page);
  assert.match(await failureOf({ folder: site('<button></button>') }, check), 'button-name');
  assert.is(await failureOf({ folder: site('<button>Run</button>') }, check), 'passed');
});

test.run();
