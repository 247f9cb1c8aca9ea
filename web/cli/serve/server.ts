/** Serves one folder, and nothing outside it, to this computer only. */
import { once } from 'node:events';
import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { restoreAddress } from '../../bridge/links/link-address.ts';

const LOOPBACK = '127.0.0.1';
/** A link whose "#" was escaped arrives whole. Browsers follow no longer redirect than this. */
const LONGEST_REQUEST = 256 * 1024;
const TEXT = 'text/plain; charset=utf-8';
const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': TEXT,
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

interface Reply {
  status: number;
  body: string | Uint8Array;
  headers?: Record<string, string>;
}

/** Another site's name that resolves to loopback must not make these files that site's own. */
function isLocalName(host = ''): boolean {
  return /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i.test(host);
}

/** Links are resolved before the test, so that one pointing out of the folder is not followed. */
async function readInside(folder: string, path: string): Promise<Uint8Array | undefined> {
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    if (!file.startsWith(root + sep) || !(await stat(file)).isFile()) return undefined;
    return await readFile(file);
  } catch {
    return undefined;
  }
}

function toRestoredLink(address: string): Reply | undefined {
  const restored = restoreAddress(address);
  if (restored === address) return undefined;
  // Exactly one slash leads, or it would name another host.
  return { status: 302, body: '', headers: { location: restored.replace(/^[/\\]*/, '/') } };
}

async function answer(folder: string, request: IncomingMessage): Promise<Reply> {
  if (!isLocalName(request.headers.host)) {
    return { status: 403, body: `Open the playground as ${LOOPBACK} or localhost.\n` };
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return { status: 405, body: 'Only GET and HEAD.\n', headers: { allow: 'GET, HEAD' } };
  }
  const address = (request.url ?? '').replace(/\?.*/s, '');
  let path: string;
  try {
    path = decodeURIComponent(address);
  } catch {
    return toRestoredLink(address) ?? { status: 400, body: 'The address has a broken % escape.\n' };
  }
  if (path.endsWith('/')) path += 'index.html';
  const body = await readInside(folder, path);
  if (!body) return toRestoredLink(address) ?? { status: 404, body: 'Not found.\n' };
  const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
  return { status: 200, body, headers: { 'content-type': type } };
}

/** Port 0 takes any free one. The URL ends in a slash. */
export async function serveFolder(
  folder: string,
  port: number,
): Promise<{ server: Server; url: string }> {
  const server = createServer({ maxHeaderSize: LONGEST_REQUEST }, async (request, response) => {
    const { status, body, headers } = await answer(folder, request);
    response.writeHead(status, {
      'content-type': TEXT,
      'content-length': Buffer.byteLength(body),
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
      ...headers,
    });
    response.end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}
