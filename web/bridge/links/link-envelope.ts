/**
 * Any JSON value as the payload of a link, in letters and digits only:
 *
 *     version (decimal)  kind (1 letter)  length (4)  its check (1)  checksum (6)  body
 *
 * The body is deflated JSON. Its length tells a link that was cut short from one that was changed,
 * and says where it ends when a sentence follows. A later version may change all but the first two.
 */
import { deflateSync, Inflate } from 'fflate';
import { checksum } from '../program/checksum.ts';
import { LinkError, MAX_LINK_BYTES, MAX_LINK_CHARACTERS } from './link-error.ts';
import { bytesToText, fromDigits, textToBytes, toDigits, unescapeAscii } from './link-text.ts';
import { LINK_WORDS } from './link-words.ts';

export interface LinkFormat<Content> {
  /** One lower-case letter, so that one kind of link is never read as another. */
  kind: string;
  /** From 1. Links of this and every earlier version open. */
  version: number;
  /** Validates what a link held. Undefined means damaged; it may also throw a LinkError. */
  read(value: unknown, version: number): Content | undefined;
}

const LENGTH_DIGITS = 4;
const CHECKSUM_DIGITS = 6;
const HEADER_DIGITS = LENGTH_DIGITS + 1 + CHECKSUM_DIGITS;
/** Deflate grows at most 1,032-fold, so each push of 1 KiB unpacks to about 1 MiB at most. */
const GROUPS_PER_PUSH = 128;

const encoder = new TextEncoder();
const dictionary = encoder.encode(LINK_WORDS);

function lengthField(length: number): string {
  const digits = toDigits(length, LENGTH_DIGITS);
  const sum = [...digits].reduce((total, digit) => total + fromDigits(digit), 0n);
  return digits + toDigits(sum, 1);
}

/** Wraps bytes that are already deflated. */
export function seal(kind: string, version: number, deflated: Uint8Array): string {
  const prefix = `${version}${kind}`;
  const body = bytesToText(deflated);
  if (body.length > MAX_LINK_CHARACTERS) throw new LinkError('tooLarge');
  const sum = toDigits(checksum(prefix + body), CHECKSUM_DIGITS);
  return prefix + lengthField(body.length) + sum + body;
}

function unseal(format: LinkFormat<unknown>, payload: string): { version: number; body: string } {
  const text = unescapeAscii(payload).replace(/[^0-9A-Za-z]+/g, '');
  if (/^\d{0,3}$/.test(text)) throw new LinkError('cutShort');
  const [prefix, number, kind] = /^([1-9]\d{0,2})([a-z])/.exec(text) ?? [];
  if (!prefix || kind !== format.kind) throw new LinkError('damaged');
  const version = Number(number);
  if (version > format.version) throw new LinkError('newerVersion');

  const bodyStart = prefix.length + HEADER_DIGITS;
  if (text.length < bodyStart) throw new LinkError('cutShort');
  const header = text.slice(prefix.length, bodyStart);
  const length = Number(fromDigits(header.slice(0, LENGTH_DIGITS)));
  if (!header.startsWith(lengthField(length))) throw new LinkError('damaged');
  if (length > MAX_LINK_CHARACTERS) throw new LinkError('tooLarge');

  const body = text.slice(bodyStart, bodyStart + length);
  if (body.length < length) throw new LinkError('cutShort');
  const sum = toDigits(checksum(prefix + body), CHECKSUM_DIGITS);
  if (!header.endsWith(sum)) throw new LinkError('damaged');
  return { version, body };
}

function inflateText(body: string): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflater = new Inflate({ dictionary }, (bytes, final) => {
    size += bytes.length;
    if (size > MAX_LINK_BYTES) throw new LinkError('tooLarge');
    text += decoder.decode(bytes, { stream: !final });
  });
  for (const bytes of textToBytes(body, GROUPS_PER_PUSH)) inflater.push(bytes);
  inflater.push(new Uint8Array(), true);
  return text;
}

/** Throws a LinkError if the content is too large. */
export function packLink<Content>(format: LinkFormat<Content>, content: Content): string {
  const bytes = encoder.encode(JSON.stringify(content));
  if (bytes.length > MAX_LINK_BYTES) throw new LinkError('tooLarge');
  return seal(format.kind, format.version, deflateSync(bytes, { level: 9, dictionary }));
}

/** Skips white space and punctuation, escaped or not, and what follows the end. Throws LinkError. */
export function unpackLink<Content>(format: LinkFormat<Content>, payload: string): Content {
  const { version, body } = unseal(format, payload);
  let value: unknown;
  try {
    value = JSON.parse(inflateText(body));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError('damaged');
  }
  const content = format.read(value, version);
  if (content === undefined) throw new LinkError('damaged');
  return content;
}

/** The address of the playground at `base`, opened at `#/route/payload`. */
export function linkAddress(base: string, route: string, payload: string): string {
  return `${base.replace(/#.*/s, '')}#/${route}/${payload}`;
}

/** Finds `#/route/payload` in pasted text, even where the address itself was wrapped. */
export function splitLink(text: string): { route: string; payload: string } | undefined {
  const joined = unescapeAscii(text).replace(/[^!-=?-~]+/g, '');
  const [, route, payload] = /#\/([a-z]+)\/(.*)/.exec(joined) ?? [];
  return route === undefined || payload === undefined ? undefined : { route, payload };
}
