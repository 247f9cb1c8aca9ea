import type { ListingRow } from '../../bridge/program/assembly-types.ts';
import { hexDigits } from '../registers/numbers.ts';

export function bytesText({ bytes }: ListingRow): string {
  return bytes.map((byte) => hexDigits(byte)).join(' ');
}

/** In columns, as the command line prints them and as an assembler knows them when pasted. */
export function rowsAsText(rows: ListingRow[], addressText: (row: ListingRow) => string): string {
  const labelText = ({ label }: ListingRow): string => (label ? `${label}:` : '');
  const columns = [addressText, bytesText, labelText].map((cell) => {
    const width = Math.max(...rows.map((row) => cell(row).length));
    return (row: ListingRow) => cell(row).padEnd(width);
  });
  return rows
    .map((row) => `${[...columns.map((cell) => cell(row)), row.text].join('  ')}\n`)
    .join('');
}
