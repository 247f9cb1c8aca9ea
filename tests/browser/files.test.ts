import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MACHINES } from '../../web/bridge/machines/index.ts';
import {
  button,
  choose,
  downloaded,
  editor,
  expectSource,
  expectTexts,
  expectTitle,
  programNames,
  writeSource,
} from '../support/bench-page.ts';
import { inBrowser } from '../support/browser.ts';
import { ROOT, readProjectFile } from '../support/project.ts';

async function open(page, name, buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    choose(page, 'File', 'Open a file'),
  ]);
  await chooser.setFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

const downloadImage = (page) => downloaded(page, () => choose(page, 'File', 'memory image'));

test(
  'a UTF-16 file opens beside the work in progress, and downloads as UTF-8',
  inBrowser(async ({ page }) => {
    await writeSource(page, '; my work');
    await open(page, '宿題.SYN.txt', Buffer.from('\ufeff; 数える\r\nINC_A', 'utf16le'));
    await expectSource(page, '; 数える\nINC_A');
    const file = await downloaded(page, () => choose(page, 'File', 'Download the source'));
    assert.equal([file.name, file.bytes.toString()], ['宿題.syn', '; 数える\nINC_A']);
    await page.goBack();
    await expectSource(page, '; my work');
  }),
);

test(
  'the memory image downloads whole, and opens again as source for the same bytes',
  inBrowser(async ({ page }) => {
    const { name, bytes } = await downloadImage(page);
    assert.is(name, 'The-ancestor.bin');
    assert.is(
      bytes.toString('hex'),
      readProjectFile('tests/cases/ancestor.hex').trim().padEnd(320, '0'),
    );
    await open(page, 'found.bin', bytes);
    await expectTitle(page, 'found');
    assert.equal((await downloadImage(page)).bytes, bytes);
  }),
);

const CLEAN = '; 数える\nloop: LOAD_IMM -2\n  JMP loop';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const fullWidth = (text) =>
  text.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));
const withComment = (hex) =>
  Buffer.concat([Buffer.from(`3b${hex}`, 'hex'), Buffer.from(CLEAN.replace(/.*/, ''))]);

const TEXTS = {
  mark: `\ufeff${CLEAN}`,
  windows: CLEAN.replaceAll('\n', '\r\n'),
  'old Mac': CLEAN.replaceAll('\n', '\r'),
  tabs: CLEAN.replaceAll(' ', '\t').toLowerCase(),
  'word processor': CLEAN.replaceAll(' ', '\u00a0').replace('-', '\u2212'),
  'full width': fullWidth(CLEAN).replaceAll(' ', '\u3000'),
  fenced: `\`\`\`asm\n${CLEAN}\n\`\`\`\n`,
};
const FILES = {
  ...TEXTS,
  'stray NUL': CLEAN.replace('\n', '\0\n'),
  'UTF-16LE': utf16(`\ufeff${TEXTS.windows}`),
  'UTF-16BE': utf16(`\ufeff${CLEAN}`).swap16(),
  'unmarked UTF-16': utf16(CLEAN),
  Shift_JIS: withComment('909482a682e9'),
  'Windows-1252': withComment('93636166e994'),
};

/** Sends the editor a drop or a paste of files, as `{ name: content }`, or of text. */
function deliver(page, type, { files = {}, text }) {
  const contents = Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]);
  return editor(page).evaluate(
    (target, [type, contents, text]) => {
      const data = new DataTransfer();
      for (const [name, bytes] of contents)
        data.items.add(new File([Uint8Array.from(bytes)], name));
      if (text) data.setData('text/plain', text);
      const Kind = type === 'paste' ? ClipboardEvent : DragEvent;
      const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      target.dispatchEvent(new Kind(type, options));
    },
    [type, contents, text],
  );
}

async function expectCleanBytes(page, form) {
  await page.getByText('5 / 256 bytes').waitFor();
  assert.is(await page.locator('.editor-verdict').textContent(), 'No problems', form);
  await expectTexts(page.locator('.listing-bytes', { hasNotText: /^00$/ }), ['E0 FE 00', '60 FB']);
}

test(
  'a file gives the clean file’s bytes however it was saved, when opened, dropped or pasted',
  inBrowser(async ({ page }) => {
    const ways = [
      (name, bytes) => open(page, name, Buffer.from(bytes)),
      (name, bytes) => deliver(page, 'drop', { files: { [name]: bytes } }),
      (name, bytes) => deliver(page, 'paste', { files: { [name]: bytes }, text: name }),
    ];
    // The three ways share one reader, so the forms take turns.
    for (const [index, [form, bytes]] of Object.entries(FILES).entries()) {
      await ways[index % ways.length](`${form}.syn`, bytes);
      await expectTitle(page, form);
      await expectCleanBytes(page, form);
      const comment = await editor(page).locator('.syntax-comment').allTextContents();
      assert.match(comment.join(), form === 'Windows-1252' ? '“café”' : '数える');
    }
  }),
);

test(
  'pasted text gives the clean file’s bytes, wherever it was copied from',
  inBrowser(async ({ page }) => {
    for (const [form, text] of Object.entries(TEXTS)) {
      await writeSource(page, ';');
      await page.getByText('0 / 256 bytes').waitFor();
      await page.keyboard.press('ControlOrMeta+a');
      await deliver(page, 'paste', { text });
      await expectCleanBytes(page, form);
    }
  }),
);

test(
  'files dropped on the editor become programs, each for its own machine',
  inBrowser(async ({ page }) => {
    await writeSource(page, '; my work');
    const files = Object.fromEntries(MACHINES.map(({ id, extension }) => [id + extension, '']));
    await deliver(page, 'dragenter', { files });
    await page.getByText('Drop to open').waitFor();
    await deliver(page, 'drop', { files });
    await expectTitle(page, 'synthetica');
    await page.goBack();
    await expectSource(page, '; my work');
    await button(page, 'Programs').click();
    for (const { id, name } of MACHINES) {
      const row = page.locator('.programs-open', { has: page.getByText(id, { exact: true }) });
      assert.match(await row.locator('small').textContent(), `${name} ·`);
    }
  }),
);

test(
  'a file that is no program is refused by name and cause',
  inBrowser(async ({ page }) => {
    for (const [name, buffer, cause] of [
      ['huge.syn', Buffer.alloc(2 ** 20 + 1, ';'), /limit of 1 MiB/],
      ['photo.png', readFileSync(join(ROOT, 'public/icon-192.png')), /not a program/],
      ['long.bin', Buffer.alloc(257), /256/],
    ]) {
      await open(page, name, Buffer.from(buffer));
      assert.match(await page.getByText(`Could not open ${name}`).textContent(), cause);
      await button(page, 'Dismiss').click();
    }
    assert.equal(await programNames(page), []);
  }),
);

test.run();
