const encoder = new TextEncoder();

/** CRC-32 of text in UTF-8, which notices every change to up to four neighbouring bytes. */
export function checksum(text: string): number {
  let crc = ~0;
  for (const byte of encoder.encode(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
