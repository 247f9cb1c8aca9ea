/** Two genomes compared in place, since radiation changes bytes where they stand. */

import type { Image, ListingRow } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Language } from '../../i18n/language.ts';
import { changedSettings, rowsOf, usedCells, usedRows } from '../genome/alignment.ts';
import type { Side, Written } from './contender.ts';
import type { Edit, Parts } from './edits.ts';
import { Speller, textsOf } from './spelling.ts';

/** Of the longer program's instructions, the share that a relative keeps in place. */
const KINSHIP = 0.4;

/** Whole instructions of both genomes, and the addresses among them that differ. */
interface Stretch {
  was: ListingRow[];
  now: ListingRow[];
  addresses: number[];
}

interface Part {
  edits: Edit[];
  addresses?: number[];
  settings?: string[];
}

function asData(memory: Uint8Array, addresses: number[]): ListingRow[] {
  return addresses.map((address) => ({
    address,
    length: 1,
    bytes: [],
    text: `.byte ${memory[address]}`,
  }));
}

function areRelated(machine: Machine, a: Image, b: Image): boolean {
  const [ours, theirs] = [usedRows(machine, a), usedRows(machine, b)];
  const kept = ours.filter((row) =>
    theirs.some(({ address, text }) => address === row.address && text === row.text),
  );
  return (
    a.settings.isa === b.settings.isa &&
    kept.length >= KINSHIP * Math.max(ours.length, theirs.length)
  );
}

/** Cut wherever an instruction starts in both, as far as both have memory. */
function stretchesOf(machine: Machine, before: Image, after: Image): Stretch[] {
  const [old, young] = [machine.binaryOf(before), machine.binaryOf(after)];
  const [was, now] = [rowsOf(machine, before), rowsOf(machine, after)];
  const shared = Math.min(old.length, young.length);
  const cuts = was
    .map(({ address }) => address)
    .filter((cut) => now.some(({ address }) => address === cut));
  return cuts.flatMap((from, at) => {
    const to = cuts[at + 1] ?? shared;
    const within = (rows: ListingRow[]) =>
      rows.filter(({ address }) => address >= from && address < to);
    const addresses = Array.from({ length: to - from }, (_, offset) => from + offset).filter(
      (address) => old[address] !== young[address],
    );
    return addresses.length > 0 ? { was: within(was), now: within(now), addresses } : [];
  });
}

/** Undefined if they have too little in common. */
export function byteParts(
  machine: Machine,
  other: Side,
  subject: Side,
  language: Language,
): Parts | undefined {
  const [before, after] = [other.image, subject.image];
  if (!areRelated(machine, before, after)) return;
  const [old, young] = [machine.binaryOf(before), machine.binaryOf(after)];
  const founder = [subject.written, other.written].find(
    (written): written is Written => !!written && areRelated(machine, written.build.image, before),
  );
  const speller = founder && new Speller(founder, language);
  const end = founder?.build.used ?? usedCells(machine, before);
  const isData = (at: number) =>
    founder?.build.sourceMap.some(
      ({ kind, address, length }) => kind === 'data' && at >= address && at < address + length,
    );

  function editOf(was: ListingRow[], now: ListingRow[]): Edit {
    const number = (was[0] ?? now[0])?.address ?? 0;
    const place = number < end ? 'address' : 'unused';
    return speller?.edit(was, now) ?? { place, number, was: textsOf(was), now: textsOf(now) };
  }

  const parts: Part[] = [];
  const silent: number[] = [];
  for (const { was, now, addresses } of stretchesOf(machine, before, after)) {
    if (String(textsOf(was)) === String(textsOf(now)) && !addresses.some(isData)) {
      // The last byte of a memory is its lock, which the parent's code sets.
      silent.push(
        ...addresses.filter((address) => address + 1 < Math.min(old.length, young.length)),
      );
      continue;
    }
    const edit = addresses.every(isData)
      ? editOf(asData(old, addresses), asData(young, addresses))
      : editOf(was, now);
    const last = parts.at(-1);
    const touches =
      last?.addresses?.includes((addresses[0] ?? 0) - 1) || last?.edits[0]?.place === 'unused';
    if (last && touches) {
      last.edits.push(edit);
      last.addresses?.push(...addresses);
    } else parts.push({ edits: [edit], addresses });
  }

  const beyond = (image: Image, size: number) =>
    usedRows(machine, image).filter(({ address }) => address >= size);
  const [cut, grown] = [beyond(before, young.length), beyond(after, old.length)];
  const changed = changedSettings(before, after).map(({ name }) =>
    name === 'clockTicks' ? 'clock' : name,
  );
  for (const name of new Set(changed)) {
    const edits = name === 'memory' && cut.length + grown.length > 0 ? [editOf(cut, grown)] : [];
    parts.push({ edits, settings: name === 'clock' ? ['clock', 'clockTicks'] : [name] });
  }
  if (silent.length > 0) {
    parts.push({
      edits: [{ place: 'silent', number: silent.length, was: [], now: [] }],
      addresses: silent,
    });
  }

  return {
    edits: parts.map(({ edits }) => edits),
    without(undone) {
      const chosen = parts.filter((_, at) => undone.includes(at));
      const settings = { ...after.settings };
      for (const name of chosen.flatMap((part) => part.settings ?? []))
        settings[name] = before.settings[name] ?? 0;
      const restored = new Set(chosen.flatMap(({ addresses }) => addresses ?? []));
      const bytes = Uint8Array.from({ length: settings.memory ?? young.length }, (_, address) =>
        restored.has(address) ? (old[address] ?? 0) : (young[address] ?? old[address] ?? 0),
      );
      return { bytes, settings };
    },
  };
}
