import type { ListingRow } from '../../bridge/program/assembly-types.ts';
import { hex, table } from '../io/terminal.ts';

/** Two digits for a memory of up to 256 cells, else four. */
export function formatAddress(address: number, capacity: number): string {
  return address.toString(16).padStart(capacity > 256 ? 4 : 2, '0');
}

export function formatEnergy(hundredths: number): string {
  return `${(hundredths / 100).toFixed(2)} E`;
}

const BYTES_A_LINE = 8;

export function formatListing(rows: ListingRow[], capacity: number): string {
  return table(
    rows.flatMap(({ address, bytes, label, text, cost }) => {
      const [first = '', ...more] =
        hex(bytes, ' ').match(new RegExp(`(\\w\\w ?){1,${BYTES_A_LINE}}`, 'g')) ?? [];
      const row = [formatAddress(address, capacity), first.trim(), label ? `${label}:` : '', text];
      return [
        [...row, cost === undefined ? '' : `; ${formatEnergy(cost)}`],
        ...more.map((line) => ['', line.trim()]),
      ];
    }),
  );
}
