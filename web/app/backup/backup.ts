/** All of a user's work to one file, and from it. */
import { decodeSource } from '../../bridge/program/source-text.ts';
import { currentMessages } from '../i18n/language.ts';
import { LESSON_KEY } from '../lessons/progress.ts';
import { PROGRESS_FILE, WORK } from '../lessons/progress-format.ts';
import { download, readBytes } from '../storage/files.ts';
import { type Decoded, decodeVersioned, encodeVersioned } from '../storage/stored.ts';
import { toast } from '../ui/index.ts';
import { gatherWork, restoreWork } from './entries.ts';
import { BACKUP, type Backup, MAX_BACKUP_BYTES, MAX_BACKUP_ENTRIES } from './format.ts';
import { messages } from './messages.ts';

export function saveBackup(): void {
  // Swedish writes the local date as 2026-12-23.
  const name = `synthetica-work-${new Date().toLocaleDateString('sv')}.json`;
  download(name, encodeVersioned(BACKUP, gatherWork()), 'application/json');
}

/** The lessons' own file is taken too, since the two are easily mistaken for each other. */
function decodeBackup(text: string): Decoded<Backup> {
  const progress = decodeVersioned(PROGRESS_FILE, text);
  if (progress.status !== 'ok') return decodeVersioned(BACKUP, text);
  const entries = Object.entries(progress.value.lessons).map(([id, work]) => [
    LESSON_KEY + id,
    encodeVersioned(WORK, work),
  ]);
  return { status: 'ok', value: { entries: Object.fromEntries(entries) } };
}

export async function openBackup(file: File): Promise<void> {
  const text = currentMessages(messages);
  const refuse = (reason: string): void =>
    toast(text.refused(file.name, reason), { tone: 'error' });
  if (file.size > MAX_BACKUP_BYTES) return refuse(text.tooLarge(MAX_BACKUP_BYTES / 2 ** 20));
  const backup = decodeBackup(decodeSource(await readBytes(file)));
  if (backup.status !== 'ok') return refuse(text[backup.status]);
  if (Object.keys(backup.value.entries).length > MAX_BACKUP_ENTRIES)
    return refuse(text.tooMany(MAX_BACKUP_ENTRIES));

  const { leftOut, ...counts } = restoreWork(backup.value);
  const kinds = (Object.keys(counts) as (keyof typeof counts)[]).filter((kind) => counts[kind] > 0);
  const added = kinds.map((kind) => text.counts[kind](counts[kind]));
  if (added.length > 0) toast(text.broughtBack(added), { tone: 'success' });
  else if (leftOut === 0) toast(text.nothingNew);
  if (leftOut > 0) toast(text.leftOut(leftOut), { tone: 'error' });
}
