/** Whether a child is a true copy of its parent and can itself breed, found by running both. */

import { imageOfChild, runToBirth } from '../../bridge/debug/birth.ts';
import { Session } from '../../bridge/debug/session.ts';
import type { MemoryView, Offspring, Snapshot } from '../../bridge/debug/snapshot-types.ts';
import { type CodeOwner, whoseCode } from '../../bridge/debug/whose-code.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { DebugInfo } from '../../bridge/program/debug-info.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { firstBirth, stepsToABirth } from '../exercise/generation.ts';

export type CopyFlaw =
  | { code: 'memoryTooSmall'; size: number; needed: number }
  | { code: 'bytesDiffer'; count: number; from: number }
  /** Another body wrote to the child or its parent, so the difference is not held against the program. */
  | { code: 'stranger'; runs: CodeOwner };

export type BreedingFlaw =
  | { code: 'noAssembler' | 'emptyMemory' | 'parked' }
  /** Nothing plainer is wrong, but it ran this many steps without a birth. */
  | { code: 'noChild'; steps: number };

/** With neither flaw, the child is a true copy that can breed. */
export interface BirthReport {
  /** The child's, from 1. */
  number: number;
  copy?: CopyFlaw;
  breeding?: BreedingFlaw;
}

function hasPermissionByte({ description }: Machine): boolean {
  return description.words.some(({ name }) => name === 'WRITABLE');
}

/**
 * What a true copy holds at each address; undefined where anything will do. That is so past the
 * program's end, and past the last instruction run in variables and permission bytes.
 */
function bytesToInherit(machine: Machine, parent: Image, own: MemoryView, child: Offspring) {
  const { run, write } = own.touched;
  const lastRun = run.slice(0, parent.bytes.length).findLastIndex((step) => step > 0);
  const permissionBytes = hasPermissionByte(machine) ? [own.size - 1, child.genome.length - 1] : [];
  return Array.from(parent.bytes, (loaded, address) => {
    const mayVary = write[address] || permissionBytes.includes(address);
    if (address > lastRun && mayVary) return undefined;
    // A byte that was set by hand is the parent's too.
    return write[address] ? loaded : (own.bytes[address] ?? loaded);
  });
}

/** What a child has to be given: bytes, undefined where any will do, and cells of memory. */
interface Inheritance {
  wanted: (number | undefined)[];
  needed: number;
}

/** The compiler says where the program ends and which bytes are variables, so nothing is guessed. */
function compiledInheritance(debug: DebugInfo, own: MemoryView): Inheritance {
  const wanted: Inheritance['wanted'] = own.bytes.slice(0, debug.programEnd);
  for (const { address, length, variable } of debug.data) {
    const isChanged = own.touched.write.slice(address, address + length).some(Boolean);
    if (variable !== undefined && isChanged) wanted.fill(undefined, address, address + length);
  }
  // Its variables need room too, and the permission byte after them. A stack starts from the end.
  const variablesEnd = own.touched.write.slice(0, -1).findLastIndex(Boolean) + 1;
  const needed = debug.stack ? debug.memorySize : Math.max(debug.programEnd, variablesEnd) + 1;
  return { wanted, needed };
}

function inheritance(machine: Machine, parent: Image, own: MemoryView, child: Offspring) {
  const wanted = bytesToInherit(machine, parent, own, child);
  const needed = wanted.findLastIndex((byte, address) => byte || own.touched.run[address]) + 1;
  return { wanted, needed };
}

function copyFlawOf({ wanted, needed }: Inheritance, { genome, settings }: Offspring) {
  const hasMemory = settings.memory !== undefined;
  if (hasMemory && genome.length < needed) {
    return { code: 'memoryTooSmall', size: genome.length, needed } satisfies CopyFlaw;
  }
  // Without a memory around it, a genome is all program, and a longer one is another.
  const length = hasMemory ? genome.length : Math.max(genome.length, wanted.length);
  const differing = Array.from({ length }, (_, address) => address).filter(
    (address) =>
      genome[address] !== wanted[address] && (wanted[address] !== undefined || !hasMemory),
  );
  const [from] = differing;
  if (from === undefined) return undefined;
  return { code: 'bytesDiffer', count: differing.length, from } satisfies CopyFlaw;
}

/** The child starts from its genome, alone on the bench, in the body that it was given. */
function breedingFlawOf(machine: Machine, born: Offspring): BreedingFlaw | undefined {
  const child = imageOfChild(born);
  if (firstBirth(machine, child).child) return undefined;
  const session = new Session(machine, child, { plain: true });
  try {
    session.step();
    const { body, memories, last } = session.snapshot();
    const kinds = body?.units.map(({ kind }) => kind) ?? [];
    const hasUnits = kinds.length > 0;
    if (hasUnits && !kinds.includes('ASSEMBLER')) return { code: 'noAssembler' };
    const program = hasPermissionByte(machine) ? born.genome.slice(0, -1) : born.genome;
    if (program.every((byte) => byte === 0)) return { code: 'emptyMemory' };
    if (hasUnits && memories[0]?.pc === last?.address) return { code: 'parked' };
    return { code: 'noChild', steps: stepsToABirth(child) };
  } finally {
    session.dispose();
  }
}

/** What a stranger wrote into the parent is no part of its program. */
function withoutForeignBytes(own: MemoryView, parent: Image): MemoryView {
  const restore = (byte: number, address: number): number =>
    own.foreign?.includes(address) ? (parent.bytes[address] ?? 0) : byte;
  return { ...own, bytes: own.bytes.map(restore) };
}

/**
 * Reports on the newest child in a snapshot of a session that is not plain and began with `parent`.
 * It remembers the last genome that it ran, since most children are like the one before.
 */
export function birthReporter(machine: Machine, parent: Image, debug?: DebugInfo) {
  let tried: { key: string; flaw?: BreedingFlaw; runs: CodeOwner } | undefined;
  return ({ body, memories }: Pick<Snapshot, 'body' | 'memories'>): BirthReport | undefined => {
    const child = body?.shelf.find(({ number }) => number === body.births);
    if (!child || !memories[0]) return undefined;
    const own = withoutForeignBytes(memories[0], parent);
    const key = JSON.stringify([
      child.genome,
      child.settings,
      child.stranger?.addresses,
      child.stranger?.pc,
    ]);
    if (tried?.key !== key)
      tried = { key, flaw: breedingFlawOf(machine, child), runs: whoseCode(machine, child) };
    const due = debug ? compiledInheritance(debug, own) : inheritance(machine, parent, own, child);
    const flaw = copyFlawOf(due, child);
    const isMeddledWith = (child.stranger ?? own.foreign) && (flaw ?? tried.flaw);
    const copy: CopyFlaw | undefined = isMeddledWith
      ? { code: 'stranger', runs: tried.runs }
      : flaw;
    return { number: child.number, copy, breeding: tried.flaw };
  };
}

/** Undefined if the program has no child within that many steps. */
export function reportFirstBirth(
  machine: Machine,
  parent: Image,
  steps = stepsToABirth(parent),
  debug?: DebugInfo,
): BirthReport | undefined {
  const session = new Session(machine, parent);
  try {
    runToBirth(session, { steps });
    return birthReporter(machine, parent, debug)(session.snapshot());
  } finally {
    session.dispose();
  }
}
