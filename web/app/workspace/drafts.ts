/** The user's programs, one storage entry each, so that damage to one leaves the rest alone. */
import { signal } from '@preact/signals';
import {
  type BenchProgram,
  benchVersionFor,
  languageField,
  neighbourField,
  readBenchProgram,
} from '../../bridge/program/program.ts';
import {
  type Format,
  isRecord,
  newId,
  onStoredElsewhere,
  type Reading,
  type Stored,
  stored,
  storedKeys,
  unsavedWork,
} from '../storage/stored.ts';

export interface Draft extends BenchProgram {
  /** Milliseconds since 1970. */
  edited: number;
}

export type ListedDraft = { id: string } & Exclude<Reading<Draft>, { status: 'missing' }>;

export const DRAFT_KEY = 'draft:';
const LAST_DATE = 8.64e15;

/** In one order, so that the same draft is always the same text. */
function draftOf(program: BenchProgram, edited: number): Draft {
  const { name, machine, source } = program;
  return { name, machine, ...languageField(program), source, ...neighbourField(program), edited };
}

export const DRAFT: Format<Draft> = {
  version: 2,
  versionOf: benchVersionFor,
  isWork: true,
  parse(data) {
    if (!isRecord(data)) return;
    const [program, { edited }] = [readBenchProgram(data), data];
    if (!program || typeof edited !== 'number') return;
    return draftOf(program, Math.abs(edited) <= LAST_DATE ? edited : 0);
  },
};

const entry = (id: string): Stored<Draft> => stored(DRAFT_KEY + id, DRAFT);

/** Drafts that storage refused. They last as long as the tab. Replaced on every change. */
export const unsavedDrafts = signal<ReadonlyMap<string, Draft>>(unsavedWork(DRAFT_KEY, DRAFT));

function holdUnsaved(id: string, draft?: Draft): void {
  const next = new Map(unsavedDrafts.peek());
  if (draft) next.set(id, draft);
  else next.delete(id);
  unsavedDrafts.value = next;
}

export function readDraft(id: string): Reading<Draft> {
  const value = unsavedDrafts.value.get(id);
  return value ? { status: 'ok', value } : entry(id).read();
}

export function writeDraft(id: string, program: BenchProgram, edited = Date.now()): void {
  const draft = draftOf(program, edited);
  holdUnsaved(id, entry(id).write(draft) === 'saved' ? undefined : draft);
}

export function removeDraft(id: string): void {
  entry(id).remove();
  holdUnsaved(id);
  saveUnsavedDrafts();
}

/** There may be room by now. One that another tab has saved since is kept beside that tab's. */
export function saveUnsavedDrafts(): void {
  for (const [id, draft] of unsavedDrafts.peek()) {
    const other = entry(id).read();
    if (other.status === 'ok' && other.value.edited > draft.edited) {
      writeDraft(id, other.value, other.value.edited);
      writeDraft(newId(), { ...draft, name: unusedName(draft.name) }, draft.edited);
    } else writeDraft(id, draft, draft.edited);
  }
}

/** Newest first, and those that cannot be read last. A component that calls it stays current. */
export function listDrafts(): ListedDraft[] {
  const ids = storedKeys(DRAFT_KEY).map((key) => key.slice(DRAFT_KEY.length));
  const edited = (draft: ListedDraft): number => (draft.status === 'ok' ? draft.value.edited : -1);
  return [...new Set([...ids, ...unsavedDrafts.value.keys()])]
    .flatMap((id) => {
      const reading = readDraft(id);
      return reading.status === 'missing' ? [] : [{ id, ...reading }];
    })
    .sort((a, b) => edited(b) - edited(a));
}

/** Without the number that tells it from another of that name. */
export const stemOf = (name: string): string => name.replace(/ \d{1,3}$/, '');

/** `wanted`, or "wanted 2" and so on if a draft has that name. */
export function unusedName(wanted: string): string {
  const taken = new Set(listDrafts().map((draft) => draft.status === 'ok' && draft.value.name));
  const stem = stemOf(wanted);
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}

export function onDraftChangedElsewhere(listener: (id: string) => void): void {
  onStoredElsewhere((key) => {
    if (!key.startsWith(DRAFT_KEY)) return;
    unsavedDrafts.value = new Map(unsavedDrafts.peek());
    listener(key.slice(DRAFT_KEY.length));
  });
}
