/** What the heatmap shows of each cell, worked out from a snapshot. */

import type { MemoryView, Snapshot, Touch } from '../../bridge/debug/snapshot-types.ts';
import type { ListingRow } from '../../bridge/program/assembly-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';

/** From the weakest claim on a cell's colour to the strongest. */
export const TOUCHES: readonly Touch[] = ['run', 'read', 'write', 'outside'];

/** Activity moves in this many levels, so that most cells need no drawing in most frames. */
const ACTIVITY_LEVELS = 6;
/** cells.css has a rule for each level and each shade. */
export const SHADES = 7;

export interface CellRange {
  address: number;
  length: number;
  /** Addresses within it that do not belong to it. */
  gaps?: number[];
}

export interface CellPlace {
  /** Of the memory's two places in the picture; `child` also holds one that is born. */
  side: 'own' | 'child';
  /** In the picture of the bench's second body. */
  ofNeighbour?: boolean;
  address: number;
}

export interface Cell {
  /** The bytes before the value, such as an opcode. */
  tag: number[];
  value: bigint;
  bits: number;
}

export function inRange(range: CellRange | null | undefined, address: number): boolean {
  if (!range || range.gaps?.includes(address)) return false;
  return address >= range.address && address < range.address + range.length;
}

export function memoryOn(
  snapshot: Pick<Snapshot, 'memories'>,
  side: CellPlace['side'],
): MemoryView | undefined {
  const withRole = (role: MemoryView['role']): MemoryView | undefined =>
    snapshot.memories.find((memory) => memory.role === role);
  return side === 'own' ? withRole('own') : (withRole('child') ?? withRole('born'));
}

export function memoryAt(snapshot: Snapshot, place: CellPlace): MemoryView | undefined {
  const owner = place.ofNeighbour ? snapshot.neighbour : snapshot;
  return owner && memoryOn(owner, place.side);
}

/** Null outside the memory's window. */
export function cellAt(
  description: MachineDescription,
  memory: MemoryView,
  address: number,
): Cell | null {
  const { cellBytes, cellValueOffset = 0 } = description;
  const first = (address - memory.start) * cellBytes;
  if (first < 0 || first >= memory.bytes.length) return null;
  const bytes = memory.bytes.slice(first + cellValueOffset, first + cellBytes);
  return {
    tag: memory.bytes.slice(first, first + cellValueOffset),
    value: bytes.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n),
    bits: bytes.length * 8,
  };
}

export function bytesWithValue(cell: Cell, value: bigint): number[] {
  const byteAt = (_: unknown, index: number): number => Number((value >> BigInt(index * 8)) & 255n);
  return [...cell.tag, ...Array.from({ length: cell.bits / 8 }, byteAt)];
}

/** Neighbouring values get distant shades, which makes a program's pattern easy to recognise. */
export function shadeOf(value: bigint): number {
  return (Number(value % 251n) * 3) % SHADES;
}

/** ACTIVITY_LEVELS for the latest step, falling to 0 after `fadeSteps` more. */
export function activityLevel(touchedAt: number, now: number, fadeSteps: number): number {
  const left = touchedAt === 0 ? 0 : 1 - (now - touchedAt) / fadeSteps;
  return left <= 0 ? 0 : Math.ceil(Math.min(1, left) ** 2 * ACTIVITY_LEVELS);
}

export type SearchMark = 'scanned' | 'match';

export function searchMarks(snapshot: Snapshot, size: number): Map<number, SearchMark> {
  const marks = new Map<number, SearchMark>();
  const search = snapshot.last?.search;
  if (!search) return marks;
  const onRing = (address: number): number => ((address % size) + size) % size;
  for (let passed = 0; passed < search.distance; passed++) {
    marks.set(onRing(search.from + (search.backwards ? -passed : passed)), 'scanned');
  }
  for (let index = 0; search.match !== undefined && index < search.length; index++) {
    marks.set(onRing(search.match + index), 'match');
  }
  return marks;
}

/** A child's cell counts as empty until something has been put there. */
export function isFilled(memory: MemoryView, index: number): boolean {
  return memory.bytes[index] !== 0 || memory.touched.outside[index] !== 0;
}

export interface CopyProgress {
  written: number;
  /** Bytes of the parent's program that have arrived at the same address, and how many it has. */
  copied: number;
  of: number;
}

/** Unless `end` says where, the parent's program ends with its last instruction that is not all zeros. */
export function copyProgress(
  own: MemoryView,
  child: MemoryView,
  listing: ListingRow[],
  end?: number,
): CopyProgress {
  const last = listing.findLast((row) => row.bytes.some((byte) => byte !== 0));
  const length = end ?? (last ? Math.min(own.size, last.address + last.length) : 0);
  const arrived = (byte: number, index: number): boolean =>
    index < length && child.bytes[index] === byte && isFilled(child, index);
  return {
    written: child.touched.outside.filter((step) => step > 0).length,
    copied: own.bytes.filter(arrived).length,
    of: length,
  };
}

/** A copy loop reads a byte and writes it within a few steps, and soon goes round again. */
const CARRY_STEPS = 24;

function latest(steps: number[], allowed: (step: number) => boolean): number {
  return steps.indexOf(Math.max(1, ...steps.filter(allowed)));
}

/** The parent's cell that was just read and the child's that then received the same byte. */
export function byteInFlight(
  own: MemoryView,
  child: MemoryView,
  now: number,
): { from: number; to: number } | null {
  const to = latest(child.touched.outside, (step) => now - step < CARRY_STEPS);
  const written = child.touched.outside[to];
  if (written === undefined || child.foreign?.includes(to)) return null;
  const from = latest(own.touched.read, (step) => step <= written && written - step < CARRY_STEPS);
  return from >= 0 && own.bytes[from] === child.bytes[to] ? { from, to } : null;
}
