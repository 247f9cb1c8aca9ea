import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, MACHINES } from '../../web/bridge/machines/index.ts';
import { ROOT, readProjectFile } from '../support/project.ts';

const JAPANESE = /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]/u;
const NAMES = /Synthetica|Playground|Genevol|MiniVM|English|0x/g;
const hasWords = (text) => /[a-z]{3}/.test(text.replace(NAMES, '')) || JAPANESE.test(text);
const isObject = (value) => typeof value === 'object' && value !== null;

const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

function visit(node, look) {
  look(node);
  ts.forEachChild(node, (child) => visit(child, look));
}

const parse = (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);

/** The words of a message: its text, or the literal text inside its function. */
function wordsOf(message) {
  if (typeof message !== 'function') return String(message);
  const parts = [];
  visit(parse('message.js', `(${message})`), (node) => {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) parts.push(node.text);
  });
  return parts.join(' ');
}

function gaps(en, ja, path) {
  if (en === undefined || ja === undefined || typeof en !== typeof ja) return [`${path}: missing`];
  if (isObject(en)) {
    return Object.keys({ ...en, ...ja }).flatMap((key) => gaps(en[key], ja[key], `${path}.${key}`));
  }
  if (ja === '' && en !== '') return [`${path}: empty`];
  const words = wordsOf(ja);
  const isEnglish = typeof ja === 'function' ? /[a-z]{2} [a-z]{2}/.test(words) : hasWords(words);
  return isEnglish && !JAPANESE.test(words) ? [`${path}: not translated`] : [];
}

/** Every `{ en, ja }` in a value, however deep. */
function catalogsIn(value, path) {
  if (!isObject(value)) return [];
  if ('en' in value || 'ja' in value) return [{ path, ...value }];
  return Object.entries(value).flatMap(([key, inner]) => catalogsIn(inner, `${path}:${key}`));
}

const gapsIn = (value, path) =>
  catalogsIn(value, path).flatMap((found) => gaps(found.en, found.ja, found.path));

/** Whether a file has a catalog with text of its own, not just messages taken from another. */
function writesMessages(file) {
  let found = false;
  visit(parse(file, readProjectFile(file)), (node) => {
    if (!ts.isCallExpression(node) || node.expression.getText() !== 'catalog') return;
    found ||= !node.arguments.every(
      (part) => ts.isPropertyAccessExpression(part) || ts.isCallExpression(part),
    );
  });
  return found;
}

const SPOKEN = /^(aria-label|aria-description|title|label|placeholder|alt|hint)$/;

function wordsInMarkup(name, text) {
  const found = [];
  visit(parse(name, text), (node) => {
    const holder =
      node.parent && ts.isJsxExpression(node.parent) ? node.parent.parent : node.parent;
    const shown =
      ts.isJsxText(node) ||
      (ts.isStringLiteralLike(node) &&
        (ts.isJsxElement(holder) || (ts.isJsxAttribute(holder) && SPOKEN.test(holder.name.text))));
    if (shown && hasWords(node.text)) found.push(`${name}: ${node.text.trim()}`);
  });
  return found;
}

test('the checks see a missing, empty, untranslated or hard-wired message', () => {
  const en = { a: 'Run', b: { c: 'Stop' }, d: 'Step', e: (n) => `${n} lines in all`, f: 'Go on' };
  const ja = { b: { c: '' }, d: 'Step', e: en.e, f: '続ける' };
  assert.equal(gapsIn({ en, ja }, 'm'), [
    'm.a: missing',
    'm.b.c: empty',
    'm.d: not translated',
    'm.e: not translated',
  ]);
  assert.equal(wordsInMarkup('a.tsx', `<p class="note" title="Hint">Hello {text.x}{'you'}</p>`), [
    'a.tsx: Hint',
    'a.tsx: Hello',
    'a.tsx: you',
  ]);
});

test('every catalog has every message in both languages', async () => {
  const files = filesIn('web', /\.tsx?$/).filter(writesMessages);
  assert.ok(files.length > 0);
  const found = [];
  for (const file of files) {
    const exports = await import(join(ROOT, file));
    if (catalogsIn(exports, file).length === 0) found.push(`${file}: exports no catalog`);
    found.push(...gapsIn(exports, file));
  }
  assert.equal(found, []);
});

test('every example and scenario is described in both languages', () => {
  const found = filesIn('examples', /\.json$/).flatMap((file) =>
    gapsIn(JSON.parse(readProjectFile(file)), file),
  );
  assert.equal(found, []);
});

test('no component has words of its own', () => {
  const files = filesIn('web/app', /\.tsx$/);
  assert.equal(
    files.flatMap((file) => wordsInMarkup(file, readProjectFile(file))),
    [],
  );
});

for (const { id } of MACHINES) {
  test(`${id} has a text for everything that its core names`, async () => {
    const { description, texts } = await loadMachine(id);
    const unexplained = [
      ...description.diagnosticCodes.filter((code) => !texts.en.diagnostics[code]),
      ...description.instructions.filter(({ name }) => !texts.en.instructions[name]),
      ...description.words.filter(({ name }) => !texts.en.words[name]),
    ];
    assert.equal([...unexplained, ...gapsIn(texts, id)], []);
  });
}

test.run();
