import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { serveFolder } from '../../web/cli/serve/server.ts';
import { runCli, whileServing } from '../support/cli.ts';
import { folderWith, readProjectFile } from '../support/project.ts';

const folder = folderWith({
  'site/index.html': 'home',
  'site/a b.wasm': 'wasm',
  'secret.txt': 'secret',
  'site-private/secret.txt': 'secret',
});
symlinkSync('../secret.txt', join(folder, 'site/link.txt'));
symlinkSync('..', join(folder, 'site/up'));
const { server, url } = await serveFolder(join(folder, 'site'), 0);
test.after(() => server.close());

/** Sends the path as it is, where fetch would tidy it. */
function get(path, options = {}) {
  return new Promise((done, fail) => {
    request(url, { path, agent: false, ...options }, async (response) => {
      done({
        status: response.statusCode,
        type: response.headers['content-type'],
        body: response.headers.location ?? (await text(response)),
      });
    })
      .on('error', fail)
      .end();
  });
}

test('files are served with their types, on loopback', async () => {
  assert.is(server.address().address, '127.0.0.1');
  assert.equal(await get('/?from=chat'), {
    status: 200,
    type: 'text/html; charset=utf-8',
    body: 'home',
  });
  assert.equal(await get('/a%20b.wasm'), { status: 200, type: 'application/wasm', body: 'wasm' });
});

test('nothing outside the folder is served', async () => {
  const paths = [
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/..%2fsecret.txt',
    '/..%5csecret.txt',
    '/../site-private/secret.txt',
    '/link.txt',
    '/up/secret.txt',
    `/${folder}/secret.txt`,
    '/index.html%00',
  ];
  for (const path of paths) assert.is((await get(path)).status, 404, path);
});

test('a link whose "#" was escaped is sent back to its page, on this host', async () => {
  const long = 'a'.repeat(100_000);
  for (const [path, restored] of [
    ['/%23/p/1a', '/#/p/1a'],
    ['/class/index.html%2523%252Fw%252F1a%', '/class/index.html#/w/1a%'],
    [`/%23%2Fp%2F${long}`, `/#/p/${long}`],
    ['//localhost/%23/world', '/localhost/#/world'],
  ]) {
    const { status, body } = await get(path, { maxHeaderSize: 2 ** 18 });
    assert.equal([status, body], [302, restored]);
  }
});

test('odd requests are refused, and the server goes on', async () => {
  assert.is((await get('/%zz')).status, 400);
  assert.is((await get('/', { method: 'PUT' })).status, 405);
  assert.is((await get('/', { headers: { host: 'localhost.example' } })).status, 403);
  assert.is((await get('/', { headers: { host: 'localhost:80' } })).body, 'home');
});

test('serve gives the built playground', async () => {
  await whileServing(async (site) => {
    assert.is(await (await fetch(site)).text(), readProjectFile('dist/site/index.html'));
  });
});

test('a port that is taken is named', () => {
  const { port } = new URL(url);
  const { status, stderr } = runCli(['serve', '--port', port]);
  assert.equal(
    [status, stderr],
    [1, `synthetica: error: cannot listen on port ${port}: another program is using it\n`],
  );
});

test.run();
