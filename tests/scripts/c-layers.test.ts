/** The layout of c-core, read from its #includes and from the functions that each file names. */

import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT, readProjectFile } from '../support/project.ts';

/** A folder may use itself and those before it. One that is not listed counts as its parent. */
const LAYERS =
  'util isa vm text asm cc world world/fast observe save debug machine guests wasm'.split(' ');

const sources = new Map(
  readdirSync(join(ROOT, 'c-core'), { recursive: true })
    .map((path) => String(path).replaceAll('\\', '/'))
    .filter((path) => /\.[ch]$/.test(path) && !path.startsWith('include/'))
    .map((path) => [path, readProjectFile(`c-core/${path}`).replace(/\/\/.*/g, '')]),
);

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

const definers = new Map(
  [...sources].flatMap(([path, text]) =>
    captures(text, /^(?!static|typedef)\w[^\n(=]*\b(syn_\w+)\([^;{]*\{/gm).map((name) => [
      name,
      path,
    ]),
  ),
);

/** [user, used] for each private header included, and each function named outside a header. */
const uses = [...sources].flatMap(([path, text]) => {
  const included = captures(text, /#include "(.+)"/g).filter((header) => sources.has(header));
  const named = path.endsWith('.c') ? captures(text, /\b(syn_\w+)/g) : [];
  const called = named.flatMap((name) => definers.get(name) ?? []);
  return [...new Set([...included, ...called])].map((used) => [path, used]);
});

function layerOf(path) {
  const layer = LAYERS.findLastIndex((folder) => path.startsWith(`${folder}/`));
  assert.ok(layer >= 0, `${path} is in no layer`);
  return layer;
}

/** What is left of a graph once all that leads into no cycle is taken away. */
function cycles(edges) {
  const users = new Set(edges.filter(([from, to]) => from !== to).map(([from]) => from));
  const left = edges.filter(([from, to]) => from !== to && users.has(to));
  return left.length === edges.length ? left : cycles(left);
}

test('the reader sees includes and calls, and the search sees a cycle', () => {
  const seen = uses.map(String);
  assert.ok(seen.includes('world/tick.c,world/actions.h'));
  assert.ok(seen.includes('observe/worlds.c,world/fast/path.c'));
  assert.equal(cycles(['ab', 'ba', 'bc']), ['ab', 'ba']);
});

test('no folder uses one above it', () => {
  assert.equal(
    uses.filter(([user, used]) => layerOf(used) > layerOf(user)),
    [],
  );
});

test('no folders use each other', () => {
  const inEngine = uses.filter(([user]) => !user.startsWith('cc/'));
  assert.equal(cycles(inEngine.map((pair) => pair.map(posix.dirname))), []);
});

test("the world's files form layers", () => {
  const inWorld = uses.filter(([user]) => user.startsWith('world/'));
  assert.equal(cycles(inWorld.map((pair) => pair.map((path) => path.slice(0, -2)))), []);
});

test('only world/fast/ includes its headers', () => {
  const isFast = (path) => path.startsWith('world/fast/');
  assert.equal(
    uses.filter(([user, used]) => !isFast(user) && isFast(used) && used.endsWith('.h')),
    [],
  );
});

test.run();
