import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, MACHINES } from '../../web/bridge/machines/index.ts';
import { worldDescription } from '../../web/bridge/machines/world-descriptions.ts';
import {
  button,
  chooseMachine,
  expectSource,
  runToBirth,
  writeSource,
} from '../support/bench-page.ts';
import { inBrowser, SITE } from '../support/browser.ts';
import { benchIsReady } from '../support/workbench.ts';

const BUDGET_BYTES = 270_000;

/** Opens the site, and returns the files that the page and its workers ask for from then on. */
async function openAndRecord({ page, context, url }, route = '#/') {
  const files = new Set();
  context.on('request', (request) =>
    files.add(request.url().slice(url.length).replace(/#.*/, '') || 'index.html'),
  );
  await page.goto(url + route);
  return files;
}

test(
  'the front door, the editor and the bench work after at most 270 KB, compressed',
  inBrowser({ route: null }, async (visit) => {
    const files = await openAndRecord(visit, '');
    await visit.page.locator('.creature').waitFor();
    await visit.page.getByRole('link', { name: 'Open the editor' }).click();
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

const filesSaying = (sentence) =>
  readdirSync(join(SITE, 'assets'))
    .map((name) => `assets/${name}`)
    .filter((file) => readFileSync(join(SITE, file), 'utf8').includes(sentence));
/** A stretch of a machine's overview that no bundler has a reason to escape. */
const sampleOf = ({ about }) =>
  about[0].paragraphs[0].split(/[`'"\\$]/).sort((a, b) => b.length - a.length)[0];

test('the site has each machine’s texts once, a file for each language, and no worker has any', async () => {
  for (const { id } of MACHINES) {
    const { texts } = await loadMachine(id);
    const [en, ja] = [texts.en, texts.ja].map((each) => filesSaying(sampleOf(each)));
    assert.equal([en.length, ja.length, en[0] === ja[0]], [1, 1, false], id);
    assert.not.match(`${en} ${ja}`, 'worker');
  }
  const { laws, deaths } = worldDescription('synthetica');
  for (const sentence of [laws.en.cooling.about, deaths[0].why.ja]) {
    assert.match(filesSaying(sentence).join(), /^(?!.*worker)[^,]+$/);
  }
});

test(
  'texts come in the page’s language, and a switch waits for them or else does without',
  inBrowser({ route: null, locale: 'ja-JP', expected: [/ERR_FAILED/] }, async (visit) => {
    const { texts } = await loadMachine();
    const [[en], [ja]] = [texts.en, texts.ja].map((each) => filesSaying(sampleOf(each)));
    const typo = async (page) => {
      await page.locator('.cm-content').click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText('INC_AA');
      await page.getByText('INC_AA という命令はありません').waitFor();
    };
    const { page, context } = visit;
    const files = await openAndRecord(visit);
    await typo(page);
    assert.equal([files.has(en), files.has(ja)], [false, true]);

    const held = new Promise((resolve) => context.route(`**/${en}`, resolve));
    await button(page, 'English').click();
    const request = await held;
    assert.is(await page.getAttribute('html', 'lang'), 'ja');
    await request.continue();
    await page.getByText('Did you mean INC_A').waitFor();

    const cutOff = await visit.newProfile({ locale: 'ja-JP' });
    await typo(cutOff);
    await cutOff.route(`**/${en}`, (route) => route.abort());
    await button(cutOff, 'English').click();
    await cutOff.getByRole('button', { name: 'Try again' }).waitFor();
    await cutOff.getByText('INC_AA という命令はありません').waitFor();
  }),
);

test.run();
