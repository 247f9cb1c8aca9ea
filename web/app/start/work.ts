/** The first hour of this browser, kept as it changes. */
import { signal } from '@preact/signals';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { currentMessages } from '../i18n/language.ts';
import { onStoredElsewhere, stored, unsavedWork } from '../storage/stored.ts';
import { messages } from './messages.ts';
import { HOUR_FORMAT, HOUR_KEY, type HourWork, NEW_HOUR } from './work-format.ts';

export const BLOCKS = { machine: 'synthetica', language: 'blocks' } as const;

const kept = stored(HOUR_KEY, HOUR_FORMAT);

export const work = signal(NEW_HOUR);
/** What the browser held, if it could not be read. */
export const unreadable = signal<{ status: 'newer' | 'damaged'; text: string } | null>(null);

function load(): void {
  const reading = kept.read();
  unreadable.value = 'text' in reading ? reading : null;
  work.value = reading.status === 'ok' ? reading.value : NEW_HOUR;
}

load();
work.value = unsavedWork(HOUR_KEY, HOUR_FORMAT).get('') ?? work.peek();
onStoredElsewhere((key) => key === HOUR_KEY && load());

export function changeWork(change: (now: HourWork) => HourWork): void {
  const next = change(work.peek());
  if (next === work.peek()) return;
  work.value = next;
  kept.write(next);
}

export function creatureOf({ name, source }: HourWork): NamedProgram {
  return { ...BLOCKS, name: name.trim() || currentMessages(messages).unnamed, source };
}
