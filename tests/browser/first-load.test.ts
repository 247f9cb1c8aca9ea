import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MACHINES } from '../../web/bridge/machines/index.ts';
import { chooseMachine, expectSource, runToBirth, writeSource } from '../support/bench-page.ts';
import { inBrowser, SITE } from '../support/browser.ts';
import { benchIsReady } from '../support/workbench.ts';

const BUDGET_BYTES = 300_000;

/** Opens the site, and returns the files that the page and its workers ask for from then on. */
async function openAndRecord({ page, context, url }) {
  const files = new Set();
  context.on('request', (request) => files.add(request.url().slice(url.length) || 'index.html'));
  await page.goto(url);
  return files;
}

test(
  'the editor and the bench work after at most 300 KB, compressed',
  inBrowser({ route: null }, async (visit) => {
    const files = await openAndRecord(visit);
    await benchIsReady(visit.page);
    const sizes = [...files].map((file) => [file, gzipSync(readFileSync(join(SITE, file))).length]);
    const total = sizes.reduce((sum, [, size]) => sum + size, 0);
    console.log(`First load: ${total} bytes with gzip, in ${files.size} files`);
    for (const part of [/index\.html/, /\.wasm/, /worker/]) assert.match([...files].join(), part);
    assert.ok(total <= BUDGET_BYTES, `${total} bytes:\n${sizes.join('\n')}`);

    // From here on, nothing more arrives.
    await visit.context.route('**/*', () => {});
    await runToBirth(visit.page);
    await writeSource(visit.page, 'INC_AA');
    await visit.page.getByText('Did you mean INC_A').waitFor();
  }),
);

test(
  'a guest is fetched only when it is chosen, and each machine keeps its own work',
  inBrowser({ route: null }, async (visit) => {
    const { page } = visit;
    const files = await openAndRecord(visit);
    const modules = () => [...files].filter((file) => file.endsWith('.wasm')).length;
    await writeSource(page, '; my work');
    for (const [loaded, { id, name }] of [...MACHINES.entries()].slice(1)) {
      assert.is(modules(), loaded);
      assert.not.match([...files].join(), id);
      await chooseMachine(page, name);
      assert.is(modules(), loaded + 1);
      await page.getByText('No problems').waitFor();
    }
    await chooseMachine(page, 'Synthetica');
    await expectSource(page, '; my work');
  }),
);

test.run();
