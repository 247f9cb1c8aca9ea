/** The one tournament of this browser, kept as it changes. */
import { signal } from '@preact/signals';
import { currentMessages, language } from '../i18n/language.ts';
import { onStoredElsewhere, stored, unsavedWork } from '../storage/stored.ts';
import { toast } from '../ui/index.ts';
import { type Entry, freeName, identityOf, withEntries } from './entries.ts';
import {
  NEW_TOURNAMENT,
  type RuleName,
  type SwitchName,
  TOURNAMENT_FORMAT,
  type Tournament,
} from './format.ts';
import { messages } from './messages.ts';

export const TOURNAMENT_KEY = 'tournament';
const kept = stored(TOURNAMENT_KEY, TOURNAMENT_FORMAT);

export const tournament = signal(NEW_TOURNAMENT);
/** What the browser held, if it could not be read. */
export const unreadable = signal<{ status: 'newer' | 'damaged'; text: string } | null>(null);

function load(): void {
  const reading = kept.read();
  unreadable.value = 'text' in reading ? reading : null;
  tournament.value = reading.status === 'ok' ? reading.value : NEW_TOURNAMENT;
}

load();
for (const refused of unsavedWork(TOURNAMENT_KEY, TOURNAMENT_FORMAT).values()) keep(refused);
onStoredElsewhere((key) => key === TOURNAMENT_KEY && load());

function keep(next: Tournament): void {
  tournament.value = next;
  kept.write(next);
}

/** The standings outlast every change, and follow a change of name. */
export function change(changes: Partial<Tournament>): void {
  const { entries, rules, outcome } = { ...tournament.peek(), ...changes };
  const byIdentity = new Map(entries.map((entry) => [identityOf(entry), entry]));
  const renamed = (entry: Entry): Entry => byIdentity.get(identityOf(entry)) ?? entry;
  keep({
    entries,
    rules,
    outcome: outcome && { ...outcome, entries: outcome.entries.map(renamed) },
  });
}

/** Returns how many were new. */
export function addEntries(added: Entry[]): number {
  const before = tournament.peek().entries;
  const entries = withEntries(before, added, language.peek());
  change({ entries });
  return entries.length - before.length;
}

/** Its entries join those that are here. If there are none, its rules and results come too. */
export function mergeTournament(other: Tournament): number {
  if (tournament.peek().entries.length > 0) return addEntries(other.entries);
  keep(other);
  return other.entries.length;
}

export function rename(entry: Entry, wanted: string): void {
  const { entries } = tournament.peek();
  const others = entries.filter((other) => other !== entry);
  const name = freeName(wanted.trim() || entry.name, others);
  change({ entries: entries.map((other) => (other === entry ? { ...entry, name } : other)) });
}

/** Offers to undo it, since the links may be hard to collect again. */
export function removeEntries(gone: Entry[]): void {
  const text = currentMessages(messages);
  const before = tournament.peek().entries;
  const after = before.filter((entry) => !gone.includes(entry));
  change({ entries: after });
  const undo = (): unknown =>
    tournament.peek().entries === after ? change({ entries: before }) : addEntries(gone);
  const said = gone.length === 1 ? text.removedOne(gone[0]?.name ?? '') : text.removedAll;
  toast(said, { action: { label: text.undo, run: undo } });
}

export function setRule(name: RuleName, value: number): void {
  change({ rules: { ...tournament.peek().rules, [name]: value } });
}

export function setSwitch(name: SwitchName, isOn: boolean): void {
  const { [name]: _, ...others } = tournament.peek().rules;
  change({ rules: isOn ? { ...others, [name]: true } : others });
}

export function discardStandings(): void {
  const text = currentMessages(messages);
  const { outcome } = tournament.peek();
  change({ outcome: null });
  const undo = (): void => change({ outcome: tournament.peek().outcome ?? outcome });
  toast(text.discarded, { action: { label: text.undo, run: undo } });
}
