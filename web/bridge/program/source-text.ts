/** Turns a file, as people save it, into text. The lexer deals with what is odd inside the text. */
import { SYN_MAX_SOURCE } from '../wasm/enums.ts';

/** Of UTF-8. */
export const MAX_SOURCE_BYTES = SYN_MAX_SOURCE;

/** Of a file, which in UTF-16 takes twice the room. Nothing past this needs to be read. */
export const MAX_SOURCE_FILE_BYTES = 2 * MAX_SOURCE_BYTES + 2;

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Source is mostly ASCII, so UTF-16 with no mark still shows in where its zero bytes fall. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  let even = 0;
  let odd = 0;
  for (let index = 0; index + 1 < bytes.length; index += 2) {
    if (bytes[index] === 0 && bytes[index + 1] !== 0) even++;
    if (bytes[index] !== 0 && bytes[index + 1] === 0) odd++;
  }
  // One zero is a stray NUL, however short the file.
  if (Math.abs(odd - even) <= Math.max(1, bytes.length / 64)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * Western text often passes as Shift_JIS: "é" and the letter after it make one kanji, and "Ä" is a
 * half-width kana. Those stand alone among ASCII letters, where Japanese comes in runs.
 */
function looksJapanese(text: string): boolean {
  if (/\p{Co}|[\x80-\x9f]/u.test(text)) return false;
  const sure = text.match(/[\u3000-\u30ff\uff01-\uff5e−]|[^\0-\x7f]{2}/g)?.length ?? 0;
  const suspect = text.match(
    /[a-z][\u4e00-\u9fff\uff61-\uff9f]|[\u4e00-\u9fff\uff61-\uff9f][a-z]/gi,
  );
  return sure >= (suspect?.length ?? 0);
}

// Bytes 80 to 9F. Some releases of Node decode Windows-1252 as Latin-1, which lacks them.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeLegacy(bytes: Uint8Array): string {
  const japanese = decodeStrictly(bytes, 'shift_jis');
  if (japanese !== undefined && looksJapanese(japanese)) return japanese;
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join(
    '',
  );
}

/** Of any size, with its line ends as they are. */
export function decodeText(bytes: Uint8Array): string {
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const marked = hasUtf8Mark ? 'utf-8' : utf16Encoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  return decodeStrictly(bytes, 'utf-8') ?? decodeLegacy(bytes);
}

/** Every line break that the core knows, those of slides and PDFs included, becomes "\n". */
export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n');
}

/** The line that a position is on, counted from 1. */
export function lineNumberAt(source: string, position: number): number {
  return withPlainLineEnds(source.slice(0, position)).split('\n').length;
}

/**
 * Reads UTF-8, UTF-16, Shift_JIS or Windows-1252, and ends every line with "\n", as an editor
 * would. A file over the limit gives text over the limit, which the assembler refuses by name.
 */
export function decodeSource(bytes: Uint8Array): string {
  if (bytes.length > MAX_SOURCE_FILE_BYTES)
    return decodeText(bytes.subarray(0, MAX_SOURCE_FILE_BYTES + 2));
  return withPlainLineEnds(decodeText(bytes));
}
