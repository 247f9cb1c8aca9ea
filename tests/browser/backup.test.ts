// Slow: it moves work between profiles, and reloads.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MAX_BACKUP_BYTES, MAX_BACKUP_ENTRIES } from '../../web/app/backup/format.ts';
import { button, downloaded, expectSource, writeSource } from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';

const FROZEN = readProjectFile('tests/frozen/backup-v1.json');
const fileOf = (entries) => JSON.stringify({ version: 1, data: { entries } });
const showPrograms = (page) =>
  page.getByRole('banner').getByRole('button', { name: 'Programs' }).click();

async function bringBack(page, text, said) {
  await showPrograms(page);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Bring my work back…').click(),
  ]);
  await chooser.setFiles({
    name: 'work.json',
    mimeType: 'application/json',
    buffer: Buffer.from(text),
  });
  await page.getByText(said).waitFor();
}

async function saved(page) {
  const { bytes } = await downloaded(page, () => button(page, 'Save all my work').click());
  return JSON.parse(bytes.toString()).data.entries;
}

test(
  'the frozen file comes in whole and goes out the same; a second one only adds; bad ones are refused',
  inBrowser(async ({ page }) => {
    const { entries } = JSON.parse(FROZEN).data;
    const parsed = (all) =>
      Object.fromEntries(Object.entries(all).map(([key, text]) => [key, JSON.parse(text)]));
    const many = Array.from({ length: MAX_BACKUP_ENTRIES + 1 }, (_, at) => [`draft:${at}`, '']);
    await bringBack(page, FROZEN.slice(0, -9), 'or it is damaged');
    await bringBack(page, FROZEN.replace('"version": 1', '"version": 2'), 'a newer version of');
    await bringBack(page, fileOf(Object.fromEntries(many)), 'more than the limit of 5000');
    await bringBack(page, FROZEN.padEnd(MAX_BACKUP_BYTES + 1), 'the limit of 32 MiB');
    await bringBack(page, FROZEN, /Brought back 3 programs, \d lessons, \d tournament entries/);
    await showPrograms(page);
    assert.equal(parsed(await saved(page)), parsed(entries));
    await page.keyboard.press('Escape');

    const key = 'draft:b7c0d1h4u2n8e';
    const other = fileOf({ [key]: entries[key].replace('DEC_D', 'INC_B'), 'last-draft': '' });
    await bringBack(page, other, 'Brought back 1 program.');
    await page.getByText('1 of the file’s items could not be read').waitFor();
    await bringBack(page, fileOf({ [key]: JSON.parse(other).data.entries[key] }), 'here already');
    await showPrograms(page);
    const after = await saved(page);
    assert.is(after[key], entries[key]);
    assert.is(Object.values(after).filter((text) => text.includes('INC_B')).length, 1);
  }),
);

function fillStorage() {
  const { setItem } = Storage.prototype;
  Storage.prototype.setItem = function (key, text) {
    if (this === localStorage) throw new DOMException('Full.', 'QuotaExceededError');
    setItem.call(this, key, text);
  };
}

test(
  'with storage full, work outlasts a reload that gave no warning, and is in the file',
  inBrowser({ prepare: (context) => context.addInitScript(fillStorage) }, async ({ page }) => {
    page.on('dialog', (warning) => warning.accept());
    await writeSource(page, '; unsaved');
    await page.reload();
    await expectSource(page, '; unsaved');
    await page.getByText('Not saved').waitFor();
    const [[key, text]] = Object.entries(await saved(page));
    assert.match(text, '; unsaved');

    // Another tab, which had room, has saved a later version of it.
    const data = { ...JSON.parse(text).data, source: '; later', edited: Date.now() + 1000 };
    const later = { [`synthetica:${key}`]: JSON.stringify({ version: 1, data }) };
    await page.evaluate((entries) => void Object.assign(localStorage, entries), later);
    await page.reload();
    await expectSource(page, '; later');
    const sources = Object.values(await saved(page)).map((each) => JSON.parse(each).data.source);
    assert.equal(sources.sort(), ['; later', '; unsaved']);
  }),
);

function refusePersistence() {
  if (!navigator.storage) return;
  navigator.storage.persist = async () => {
    sessionStorage.asked = Number(sessionStorage.asked ?? 0) + 1;
    return false;
  };
}

test(
  'persistence is asked for once there is work, and a refusal is told of later, once',
  inBrowser(
    { prepare: (context) => context.addInitScript(refusePersistence) },
    async ({ page, url }) => {
      const asked = () => page.evaluate(() => Number(sessionStorage.asked ?? 0));
      const notice = page.locator('.ui-toasts').getByText('This browser may clear');
      const visit = async (view, shown) => {
        await page.goto(`${url}#/${view}`);
        await page.locator(shown).first().waitFor();
      };
      await page.locator('.listing-row').first().waitFor();
      assert.is(await asked(), 0);
      await writeSource(page, '; mine');
      await until('it has asked', asked);
      await visit('tournament', '.tournament');
      assert.is(await notice.count(), 0);

      await page.clock.setFixedTime(Date.now() + 11 * 60_000);
      await visit('', '.listing-row');
      await notice.waitFor();
      assert.match(Object.values(await saved(page)).join(), '; mine');
      await page.reload();
      await showPrograms(page);
      await page.getByRole('dialog').getByText('This browser may clear').waitFor();
      assert.equal([await notice.count(), await asked()], [0, 1]);
    },
  ),
);

test(
  'a first hour comes in and goes out whole, and a second one comes in as a program',
  inBrowser(async ({ page }) => {
    const hour = readProjectFile('tests/frozen/first-hour-v1.json');
    await bringBack(page, fileOf({ 'first-hour': hour }), 'Brought back the first hour.');
    const other = fileOf({ 'first-hour': hour.replace('32,0]', '48,0]') });
    await bringBack(page, other, 'Brought back 1 program.');
    await bringBack(page, other, 'is here already');
    await showPrograms(page);
    const { 'first-hour': kept, ...drafts } = await saved(page);
    assert.equal(JSON.parse(kept), JSON.parse(hour));
    assert.equal(
      Object.values(drafts).map((text) => JSON.parse(text).data.name),
      ['もち'],
    );
  }),
);

test.run();
