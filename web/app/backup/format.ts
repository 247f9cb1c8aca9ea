/** The file that holds all of a user's work. */
import { type Format, isRecord } from '../storage/stored.ts';

/** A browser stores about five million characters, each up to six bytes in JSON. */
export const MAX_BACKUP_BYTES = 32 * 2 ** 20;
export const MAX_BACKUP_ENTRIES = 5000;

export interface Backup {
  /**
   * The text of each entry by its key, exactly as stored. Each has a version of its own, so this
   * format need not change when theirs do, and what one playground cannot read still travels.
   */
  entries: Record<string, string>;
}

export const BACKUP: Format<Backup> = {
  version: 1,
  parse(data) {
    if (!isRecord(data) || !isRecord(data.entries)) return;
    const isText = Object.values(data.entries).every((text) => typeof text === 'string');
    return isText ? { entries: data.entries as Backup['entries'] } : undefined;
  },
};
