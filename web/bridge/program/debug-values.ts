// Turns the bytes of a C variable into what a person reads.
import type { CType, DebugInfo } from './debug-info.ts';

/** A variable, or an element or member of one. */
export interface CValue {
  /** `count`; for an element `[2]`; for a member `x`. */
  name: string;
  /** As C spells it. */
  type: string;
  /** `-3`, `65 'A'`, `true`, `{1, 2}`; undefined if it is not kept here. */
  text: string | undefined;
  /** Of a scalar that is kept: its value, with a sign if its type has one. */
  number?: number;
  /** Where it is, if that is in memory. */
  address?: number;
  /** The elements of an array, or the members of a struct or union. */
  children: CValue[];
}

interface Part {
  name: string;
  type: CType;
  offset: number;
}

function partsOf(debug: DebugInfo, type: CType): Part[] {
  const element = debug.types[type.element ?? -1];
  if (element) {
    return Array.from(
      { length: Math.floor(type.size / Math.max(element.size, 1)) },
      (_, index) => ({
        name: `[${index}]`,
        type: element,
        offset: index * element.size,
      }),
    );
  }
  return (type.members ?? []).flatMap(({ name, offset, type: index }) => {
    const member = debug.types[index];
    if (!member) return [];
    if (name) return [{ name, type: member, offset }];
    return partsOf(debug, member).map((part) => ({ ...part, offset: offset + part.offset }));
  });
}

function scalar(type: CType, byte: number): { number: number; text: string } {
  const isSigned = type.kind === 'signed' || type.kind === 'char' || type.kind === 'enum';
  const number = isSigned && byte > 127 ? byte - 256 : byte;
  const constant = type.constants?.find(({ value }) => (value & 0xff) === byte);
  if (constant) return { number, text: constant.name };
  if (type.kind === 'bool' && byte <= 1) return { number, text: String(byte === 1) };
  if (type.kind === 'pointer') {
    return { number, text: `0x${byte.toString(16).toUpperCase().padStart(2, '0')}` };
  }
  const isLetter = type.kind === 'char' && byte >= 0x20 && byte < 0x7f;
  return { number, text: isLetter ? `${number} '${String.fromCharCode(byte)}'` : String(number) };
}

/** `bytes` starts at the value's first byte, and is undefined if it is not kept. */
export function describeValue(
  debug: DebugInfo,
  name: string,
  type: CType,
  bytes: readonly number[] | undefined,
  address?: number,
): CValue {
  const value: CValue = { name, type: type.name, text: undefined, children: [] };
  if (!bytes) return value;
  if (address !== undefined) value.address = address;
  if (type.kind !== 'array' && type.kind !== 'struct') {
    return { ...value, ...scalar(type, bytes[0] ?? 0) };
  }
  value.children = partsOf(debug, type).map((part) =>
    describeValue(
      debug,
      part.name,
      part.type,
      bytes.slice(part.offset, part.offset + part.type.size),
      address === undefined ? undefined : address + part.offset,
    ),
  );
  return { ...value, text: `{${value.children.map((child) => child.text).join(', ')}}` };
}

/** The scalar of a value that lies at an address, with its whole name: `grid[1].x`. */
export function scalarAt(value: CValue, address: number): CValue | undefined {
  if (value.children.length === 0) return value.address === address ? value : undefined;
  for (const child of value.children) {
    const found = scalarAt(child, address);
    if (!found) continue;
    return { ...found, name: value.name + (found.name.startsWith('[') ? '' : '.') + found.name };
  }
  return undefined;
}
