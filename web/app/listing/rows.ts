/** The listing's rows: memory as it is now, in the source's own words wherever they still hold. */
import type { MemoryView } from '../../bridge/debug/snapshot-types.ts';
import type { Assembly, ListingRow } from '../../bridge/program/assembly-types.ts';

export interface ShownRow extends ListingRow {
  /**
   * `rewritten`: other bytes than were loaded. `shifted`: the loaded bytes, but run from a place
   * where the source starts no instruction. `unused`: zeros past the program.
   */
  origin: 'source' | 'rewritten' | 'shifted' | 'unused';
}

export interface SourceRows {
  at: Map<number, ListingRow>;
  data: Set<number>;
  image: Uint8Array;
}

export function sourceRows({ listing, sourceMap, image }: Assembly): SourceRows {
  const data = new Set<number>();
  for (const { kind, address, length } of sourceMap) {
    for (let cell = 0; kind === 'data' && cell < length; cell++) data.add(address + cell);
  }
  return { at: new Map(listing.map((row) => [row.address, row])), data, image: image.bytes };
}

export function holds(row: ListingRow, address: number): boolean {
  return address >= row.address && address < row.address + row.length;
}

/**
 * `live` decodes everything as code, so data throws it out of step with the instructions after it.
 * The source's division into rows is therefore kept, except where the PC says otherwise.
 */
export function shownRows(
  live: ListingRow[],
  { pc, size }: Pick<MemoryView, 'pc' | 'size'>,
  source?: SourceRows,
): ShownRow[] {
  const [first, last] = [live[0], live.at(-1)];
  if (!source || !first || !last) return live.map((row) => ({ ...row, origin: 'source' }));
  const cellBytes = first.bytes.length / first.length;
  const cells = new Map<number, number[]>();
  for (const { address, length, bytes } of live) {
    for (let cell = 0; cell < length; cell++) {
      cells.set(address + cell, bytes.slice(cell * cellBytes, (cell + 1) * cellBytes));
    }
  }
  const bytesNow = (address: number, length: number): number[] =>
    Array.from({ length }, (_, cell) => cells.get(address + cell) ?? []).flat();
  // The last instruction may run round the end of memory, and take in the first bytes.
  const loaded = (offset: number): number => source.image[offset % (size * cellBytes)] ?? 0;
  const isIntact = ({ address, bytes }: ListingRow): boolean =>
    bytes.every((byte, index) => byte === loaded(address * cellBytes + index));
  const liveAt = new Map(live.map((row) => [row.address, row]));

  const rowAt = (address: number, running: boolean): ShownRow => {
    const written = source.at.get(address);
    const decoded = liveAt.get(address);
    const label = written?.label;
    // Where a cell is a whole instruction, data cannot be out of step, and reads well decoded.
    if (decoded && cellBytes > 1 && !isIntact(decoded)) {
      return { ...decoded, label, origin: 'rewritten' };
    }
    if (decoded && (running || !source.data.has(address))) {
      if (!isIntact(decoded)) return { ...decoded, label, origin: 'rewritten' };
      if (written?.length === decoded.length && !source.data.has(address)) {
        return { ...decoded, label, text: written.text, origin: 'source' };
      }
      const isPast = address * cellBytes >= source.image.length;
      if (running || !written) return { ...decoded, label, origin: isPast ? 'unused' : 'shifted' };
    }
    const whole = written?.length ?? 1;
    const length = pc > address ? Math.min(whole, pc - address) : whole;
    const raw = { address, length, bytes: bytesNow(address, length), text: '', label };
    if (!isIntact(raw)) return { ...raw, origin: 'rewritten' };
    return { ...(length === written?.length ? written : raw), origin: 'source' };
  };

  const rows: ShownRow[] = [];
  for (let address = first.address; address < Math.min(size, last.address + last.length); ) {
    // What follows an instruction that the source does not have is run in step with that one.
    const previous = rows.at(-1);
    const offSource = !!previous && previous.address >= pc && previous.origin === 'shifted';
    const row = rowAt(address, address === pc || offSource);
    rows.push(row);
    address += row.length;
  }
  return rows;
}
