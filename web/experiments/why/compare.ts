/** What differs between two programs, as a few changes that can each be undone. */

import { imageOfChild, runToBirth } from '../../bridge/debug/birth.ts';
import { Session } from '../../bridge/debug/session.ts';
import type { Offspring } from '../../bridge/debug/snapshot-types.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Language } from '../../i18n/language.ts';
import { isSameProgram } from '../genome/founder.ts';
import { BODY_PARTS, type BodyChange, type BodyPart, bodyChanges, sizeOfPart } from './body.ts';
import { byteParts } from './byte-parts.ts';
import type { Side } from './contender.ts';
import type { Edit, Parts } from './edits.ts';
import { sourceParts } from './source-parts.ts';

/** Each costs a rematch. Past this, those that show least on the bench are undone together. */
export const MOST_CHANGES = 10;
/** For a first child: a hundred times what the ancestor takes. */
const PATIENCE_STEPS = 150_000;

export interface Change {
  edits: Edit[];
  /** What it does to the program's own body, and to the one that it builds for its child. */
  own: BodyChange[];
  child: BodyChange[];
  /** The program with this change undone, unless that does not build. */
  without?: Image;
  /** If it stands for all that are past the limit: how many. */
  rest?: number;
}

export interface Comparison {
  /** `same` has no changes, and nor have the last two, which have too little in common. */
  kind: 'same' | 'related' | 'unrelated' | 'otherLanguage';
  changes: Change[];
  /** Of unrelated sources in one language: all the lines that differ. */
  edits?: Edit[];
}

interface Group extends Change {
  parts: number[];
  /** How much undoing it shows on the bench, from 0 to 2. */
  weight: number;
}

function firstChild(machine: Machine, image: Image): Offspring | undefined {
  const session = new Session(machine, image, { plain: true });
  try {
    return runToBirth(session, { steps: PATIENCE_STEPS });
  } finally {
    session.dispose();
  }
}

/** Leaves out each item in turn, if those that are left still suffice. */
function fewest<Item>(items: Item[], suffice: (some: Item[]) => boolean): Item[] {
  return items.reduce((kept, item) => {
    const fewer = kept.filter((each) => each !== item);
    return suffice(fewer) ? fewer : kept;
  }, items);
}

/** A part that cannot be undone alone, such as a label, joins the fewest that it can go with. */
function soundSets({ edits, without }: Parts): number[][] {
  let sets = edits.map((_, part) => [part]);
  for (const part of edits.keys()) {
    const own = sets.find((set) => set.includes(part)) ?? [];
    if (without(own)) continue;
    const others = sets.filter((set) => set !== own);
    const needed = [own, ...fewest(others, (some) => !!without([...own, ...some.flat()]))];
    sets = [...sets.filter((set) => !needed.includes(set)), needed.flat()];
  }
  return sets;
}

const firstPart = ({ parts }: Group): number => Math.min(...parts);

/** Undoing half of a rewrite gives bodies that neither program has, and those say nothing. */
function realChanges(undone?: Image, subject?: Image, other?: Image): BodyChange[] {
  if (!undone || !subject) return [];
  return bodyChanges(undone, subject).filter(
    ({ name, from }) => !other || sizeOfPart(other, name) === from,
  );
}

function changesOf(machine: Machine, before: Image, image: Image, found: Parts): Change[] {
  const [child, childBefore] = [firstChild(machine, image), firstChild(machine, before)];
  function groupOf(parts: number[]): Group {
    const without = found.without(parts);
    const other = without && firstChild(machine, without);
    const own = realChanges(without, image, before);
    const [undone, now, was] = [other, child, childBefore].map(
      (born) => born && imageOfChild(born),
    );
    // With no child to look at, a setting counts as handed on if the subject's child has it.
    const built = undone
      ? realChanges(undone, now, was)
      : own.filter(({ name, to }) => now && sizeOfPart(now, name) === to);
    return {
      parts,
      without,
      edits: parts.toSorted((a, b) => a - b).flatMap((part) => found.edits[part] ?? []),
      own,
      child: built,
      weight: own.length + built.length > 0 ? 2 : Number(child?.tick !== other?.tick),
    };
  }

  let groups = soundSets(found)
    .map(groupOf)
    .filter(({ without }) => !without || !isSameProgram(machine, without, image));
  /** The fewest other groups that must be undone for the child to have the other's size of a part. */
  function codeFor(setting: Group, name: BodyPart): Group[] {
    const others = groups.filter((group) => group !== setting);
    const single = others.find((group) => group.child.some((change) => change.name === name));
    if (single) return [single];
    const sizeIn = (born?: Offspring) => born && sizeOfPart(imageOfChild(born), name);
    const restores = (set: Group[]): boolean => {
      const without = found.without([setting, ...set].flatMap(({ parts }) => parts));
      return !!without && sizeIn(firstChild(machine, without)) === sizeIn(childBefore);
    };
    return childBefore && restores(others) ? fewest(others, restores) : [];
  }

  // A body is what the parent's code built, so a setting and the code that hands it on are one change.
  for (const name of BODY_PARTS) {
    const setting = groups.find(({ own }) => own.some((change) => change.name === name));
    const isInherited = child && sizeOfPart(imageOfChild(child), name) === sizeOfPart(image, name);
    if (!setting || !isInherited) continue;
    const joined = [setting, ...codeFor(setting, name)];
    groups = [
      ...groups.filter((group) => !joined.includes(group)),
      groupOf(joined.flatMap(({ parts }) => parts)),
    ];
  }

  groups.sort((a, b) => b.weight - a.weight || firstPart(a) - firstPart(b));
  if (groups.length <= MOST_CHANGES) return groups;
  const rest = groups.splice(MOST_CHANGES - 1);
  return [...groups, { ...groupOf(rest.flatMap(({ parts }) => parts)), rest: rest.length }];
}

/** How `subject` differs from `other`. The words of blocks are in `language`. */
export function compare(
  machine: Machine,
  other: Side,
  subject: Side,
  language: Language,
): Comparison {
  if (isSameProgram(machine, other.image, subject.image)) return { kind: 'same', changes: [] };
  const [before, after] = [other, subject].map((side) =>
    side.isAsWritten ? side.written : undefined,
  );
  const isOneLanguage = before?.frontEnd.language === after?.frontEnd.language;
  const lines = before && after && isOneLanguage ? sourceParts(before, after, language) : undefined;
  const parts = lines?.areRelated ? lines : byteParts(machine, other, subject, language);
  if (!parts) {
    const kind = before && after && !isOneLanguage ? 'otherLanguage' : 'unrelated';
    return { kind, changes: [], edits: lines?.edits.flat() };
  }
  const changes = changesOf(machine, other.image, subject.image, parts);
  return { kind: changes.length > 0 ? 'related' : 'same', changes };
}
