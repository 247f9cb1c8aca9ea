/** Reading with a limit, and writing that never destroys what was there. `-` is a standard stream. */
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  createReadStream,
  existsSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { cannot, InputError, UsageError } from './errors.ts';
import { formatCount, write } from './terminal.ts';

export function displayName(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

/** `limit` completes the refusal "...is too large: the limit for LIMIT". */
export async function readBytes(path: string, most: number, limit: string): Promise<Uint8Array> {
  const tooLarge = new InputError(`${displayName(path)} is too large: the limit for ${limit}`);
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    if (path !== '-' && statSync(path).size > most) throw tooLarge;
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      length += chunk.length;
      if (length > most) throw tooLarge;
      chunks.push(chunk);
    }
  } catch (error) {
    throw cannot(`read ${displayName(path)}`, error);
  }
  return Buffer.concat(chunks);
}

export function mebibytes(bytes: number): string {
  return `${formatCount(bytes / 2 ** 20)} MiB`;
}

function isDeviceOrPipe(path: string): boolean {
  const found = statSync(path, { throwIfNoEntry: false });
  return found !== undefined && !found.isFile() && !found.isDirectory();
}

function targetOf(path: string): string {
  return existsSync(path) && !isDeviceOrPipe(path) ? realpathSync(path) : resolve(path);
}

/** Finds out before a long run, and not after it, that its result could not be kept. */
export function checkOutputs(outputs: (string | undefined)[], inputs: string[]): void {
  const taken = new Set(inputs.filter((path) => existsSync(path)).map(targetOf));
  for (const path of outputs) {
    if (path === undefined || path === '-') continue;
    try {
      if (isDeviceOrPipe(path)) continue;
      const target = targetOf(path);
      if (taken.has(target))
        throw new UsageError(`${path} is named twice, and would be overwritten`);
      taken.add(target);
      accessSync(dirname(target), constants.W_OK);
      if (!existsSync(target)) continue;
      if (statSync(target).isDirectory())
        throw new InputError(`cannot write ${path}: it is a folder`);
      accessSync(target, constants.W_OK);
    } catch (error) {
      throw cannot(`write ${path}`, error);
    }
  }
}

async function replaceFile(target: string, pieces: Iterable<string | Uint8Array>): Promise<void> {
  const draft = join(dirname(target), `.synthetica-${randomUUID()}.tmp`);
  const file = await open(draft, 'wx', statSync(target, { throwIfNoEntry: false })?.mode);
  try {
    await writeFile(file, pieces);
    await file.sync();
    await file.close();
    await rename(draft, target);
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}

/** The old file stays whole until the new one is. */
export async function writeOutput(
  path: string,
  pieces: Iterable<string | Uint8Array>,
): Promise<void> {
  try {
    if (path === '-') for (const piece of pieces) await write(piece);
    else if (isDeviceOrPipe(path)) await writeFile(path, pieces);
    else await replaceFile(targetOf(path), pieces);
  } catch (error) {
    throw cannot(`write ${path}`, error);
  }
}
