/** Numbers as the panels show them and as people type them. */

export const NUMBER_FORMATS = ['hex', 'decimal', 'signed', 'binary'] as const;
export type NumberFormat = (typeof NUMBER_FORMATS)[number];

export function formatValue(value: number | bigint, bits: number, format: NumberFormat): string {
  const unsigned = BigInt.asUintN(bits, BigInt(value));
  switch (format) {
    case 'hex':
      return hexDigits(unsigned, Math.ceil(bits / 4));
    case 'decimal':
      return String(unsigned);
    case 'signed':
      return String(BigInt.asIntN(bits, unsigned));
    case 'binary':
      return unsigned.toString(2).padStart(bits, '0');
  }
}

/** The most characters that `formatValue` gives. */
export function widestValue(bits: number, format: NumberFormat): number {
  return formatValue(format === 'signed' ? 1n << BigInt(bits - 1) : -1n, bits, format).length;
}

export function hexDigits(value: number | bigint, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** Every address of one memory has the same number of digits. */
export function addressDigits(address: number, memorySize: number): string {
  return hexDigits(address, memorySize > 256 ? 4 : 2);
}

export function formatAddress(address: number, memorySize = 256): string {
  return `0x${addressDigits(address, memorySize)}`;
}

const BARE_PREFIXES: Record<NumberFormat, string> = {
  hex: '0x',
  decimal: '',
  signed: '',
  binary: '0b',
};

/**
 * Reads digits in `format`, unless they start with 0x or 0b. Null if they are no number, or fit
 * `bits` neither signed nor unsigned.
 */
export function parseValue(text: string, bits: number, format: NumberFormat): bigint | null {
  // A Japanese input method gives full-width digits, and a minus sign of its own.
  const plain = text
    .normalize('NFKC')
    .replace(/[\s_]/g, '')
    .replace(/^[−ー]/, '-');
  const negative = plain.startsWith('-');
  const digits = negative ? plain.slice(1) : plain;
  // "0B" may start a hex number, so only a small b is the binary prefix.
  const literal = /^(0[xX]|0b[01])/.test(digits) ? digits : BARE_PREFIXES[format] + digits;
  if (!/^(0x[\da-f]+|0b[01]+|\d+)$/i.test(literal)) return null;
  const size = BigInt(literal);
  const limit = 1n << BigInt(bits);
  if (negative ? size > limit / 2n : size >= limit) return null;
  return BigInt.asUintN(bits, negative ? -size : size);
}
