/** Work out of storage and back into it. Bringing it back only ever adds. */
import { LESSON_KEY, updateWork, workOn } from '../lessons/progress.ts';
import { merged, WORK } from '../lessons/progress-format.ts';
import { changeWork, creatureOf, work } from '../start/work.ts';
import { HOUR_FORMAT, HOUR_KEY } from '../start/work-format.ts';
import { addStoredText, decodeVersioned, newId, storedTexts } from '../storage/stored.ts';
import { TOURNAMENT_FORMAT } from '../tournament/format.ts';
import { mergeTournament, TOURNAMENT_KEY } from '../tournament/store.ts';
import {
  DRAFT,
  DRAFT_KEY,
  type Draft,
  listDrafts,
  readDraft,
  unusedName,
  writeDraft,
} from '../workspace/drafts.ts';
import type { Backup } from './format.ts';

export function gatherWork(): Backup {
  const entries = [DRAFT_KEY, LESSON_KEY, TOURNAMENT_KEY, HOUR_KEY].flatMap(storedTexts);
  return { entries: Object.fromEntries(entries.sort()) };
}

/** How many of each were added or changed. */
export interface Restored {
  programs: number;
  lessons: number;
  /** Of the tournament. */
  entries: number;
  /** 1 for the first hour. */
  hour: number;
  /** Those of the file that this version can neither read nor store. */
  leftOut: number;
}

/** A copy that was given another name when it came in is still the same program. */
const contentOf = (draft: Draft): string => JSON.stringify({ ...draft, name: '', edited: 0 });

function restoreDraft(id: string, draft: Draft, contents: Set<string>): boolean {
  const isFree = readDraft(id).status === 'missing';
  if (!isFree && contents.has(contentOf(draft))) return false;
  const name = isFree ? draft.name : unusedName(draft.name);
  writeDraft(isFree ? id : newId(), { ...draft, name }, draft.edited);
  return true;
}

export function restoreWork({ entries }: Backup): Restored {
  const restored = { programs: 0, lessons: 0, entries: 0, hour: 0, leftOut: 0 };
  const here = gatherWork().entries;
  const texts = new Set(Object.values(here));
  const drafts = listDrafts().flatMap((draft) => (draft.status === 'ok' ? draft.value : []));
  const contents = new Set(drafts.map(contentOf));

  function program(key: string, text: string): void {
    const draft = decodeVersioned(DRAFT, text);
    if (draft.status === 'ok') {
      if (restoreDraft(key.slice(DRAFT_KEY.length), draft.value, contents)) restored.programs++;
    } else if (!texts.has(text)) {
      // The list of programs shows it as damaged or newer, with its text.
      const isAdded = addStoredText(key, text) || addStoredText(DRAFT_KEY + newId(), text);
      restored[isAdded ? 'programs' : 'leftOut']++;
    }
  }

  function lesson(key: string, text: string): void {
    const id = key.slice(LESSON_KEY.length);
    const work = decodeVersioned(WORK, text);
    if (work.status !== 'ok') {
      restored[addStoredText(key, text) ? 'lessons' : 'leftOut']++;
      return;
    }
    const before = JSON.stringify(workOn(id));
    updateWork(id, (own) => merged(own, work.value));
    if (JSON.stringify(workOn(id)) !== before) restored.lessons++;
  }

  function tournament(text: string): void {
    const other = decodeVersioned(TOURNAMENT_FORMAT, text);
    if (other.status === 'ok') restored.entries += mergeTournament(other.value);
    else restored.leftOut++;
  }

  /** A browser has one first hour, so another's creature comes in as a program. */
  function hour(text: string): void {
    const other = decodeVersioned(HOUR_FORMAT, text);
    if (other.status !== 'ok') restored.leftOut++;
    else if (here[HOUR_KEY] === undefined) {
      changeWork(() => other.value);
      restored.hour++;
    } else {
      const creature = creatureOf(other.value);
      if ([work.peek(), ...drafts].some(({ source }) => source === creature.source)) return;
      writeDraft(newId(), { ...creature, name: unusedName(creature.name) });
      restored.programs++;
    }
  }

  for (const [key, text] of Object.entries(entries)) {
    if (here[key] === text) continue;
    if (key.startsWith(DRAFT_KEY)) program(key, text);
    else if (key.startsWith(LESSON_KEY)) lesson(key, text);
    else if (key === TOURNAMENT_KEY) tournament(text);
    else if (key === HOUR_KEY) hour(text);
    else restored.leftOut++;
  }
  return restored;
}
