/** Bytes and numbers as letters and digits, the only characters that every medium leaves alone. */

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE = BigInt(DIGITS.length);

/** How many digits a group of 0 to 8 bytes takes. */
const GROUP_WIDTHS = [0, 2, 3, 5, 6, 7, 9, 10, 11];
const GROUP_BYTES = 8;
const GROUP_DIGITS = 11;

export function toDigits(value: number | bigint, width: number): string {
  let text = '';
  for (let rest = BigInt(value); text.length < width; rest /= BASE) {
    text = DIGITS[Number(rest % BASE)] + text;
  }
  return text;
}

export function fromDigits(text: string): bigint {
  let value = 0n;
  for (const digit of text) value = value * BASE + BigInt(DIGITS.indexOf(digit));
  return value;
}

export function bytesToText(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += GROUP_BYTES) {
    const group = bytes.subarray(start, start + GROUP_BYTES);
    const value = group.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    text += toDigits(value, GROUP_WIDTHS[group.length] ?? GROUP_DIGITS);
  }
  return text;
}

/** Yields a little at a time, so that a reader who has seen enough need not pay for the rest. */
export function* textToBytes(text: string, groupsAtOnce: number): Generator<Uint8Array> {
  let bytes: number[] = [];
  for (let start = 0; start < text.length; start += GROUP_DIGITS) {
    const group = text.slice(start, start + GROUP_DIGITS);
    const value = fromDigits(group);
    for (let index = GROUP_WIDTHS.indexOf(group.length) - 1; index >= 0; index--) {
      bytes.push(Number((value >> BigInt(8 * index)) & 0xffn));
    }
    if (bytes.length >= groupsAtOnce * GROUP_BYTES) {
      yield Uint8Array.from(bytes);
      bytes = [];
    }
  }
  yield Uint8Array.from(bytes);
}

/** Decodes percent escapes of ASCII, even repeated ones, and drops those of other characters. */
export function unescapeAscii(text: string): string {
  return text.replace(/%(?:25)*([0-9a-f]{2})/gi, (_, hex: string) => {
    const code = Number.parseInt(hex, 16);
    return code < 0x80 ? String.fromCharCode(code) : '';
  });
}
