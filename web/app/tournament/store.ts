/** The one tournament of this browser: kept as it changes, and run on every core. */
import { signal } from '@preact/signals';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Match } from '../../experiments/match/match.ts';
import { matchesOf } from '../../experiments/tournament/standings.ts';
import { runInPool } from '../../worker/pool.ts';
import { currentMessages, language } from '../i18n/language.ts';
import { onStoredElsewhere, stored, unsavedWork } from '../storage/stored.ts';
import { toast } from '../ui/index.ts';
import { type Entry, entrantsOf, freeName, identityOf, withEntries } from './entries.ts';
import { NEW_TOURNAMENT, type RuleName, TOURNAMENT_FORMAT, type Tournament } from './format.ts';
import { messages } from './messages.ts';

export const TOURNAMENT_KEY = 'tournament';
const kept = stored(TOURNAMENT_KEY, TOURNAMENT_FORMAT);

export const tournament = signal(NEW_TOURNAMENT);
/** What the browser held, if it could not be read. */
export const unreadable = signal<{ status: 'newer' | 'damaged'; text: string } | null>(null);
/** From 0 to 1, while the tournament runs. */
export const progress = signal<number | null>(null);
let running: AbortController | undefined;

/** Everything that the results depend on, which the entries' names are not. */
function contestOf({ entries, rules }: Tournament): string {
  const programs = entries.filter((entry) => 'program' in entry);
  return JSON.stringify([programs.map(identityOf), rules]);
}

function show(next: Tournament): void {
  if (running && contestOf(next) !== contestOf(tournament.peek())) stop();
  tournament.value = next;
}

function load(): void {
  const reading = kept.read();
  unreadable.value = 'text' in reading ? reading : null;
  show(reading.status === 'ok' ? reading.value : NEW_TOURNAMENT);
}

load();
for (const refused of unsavedWork(TOURNAMENT_KEY, TOURNAMENT_FORMAT).values()) keep(refused);
onStoredElsewhere((key) => key === TOURNAMENT_KEY && load());

function keep(next: Tournament): void {
  show(next);
  kept.write(next);
}

function change(changes: Partial<Tournament>): void {
  const before = tournament.peek();
  const after = { ...before, ...changes };
  keep(contestOf(after) === contestOf(before) ? after : { ...after, results: null });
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
  const before = tournament.peek();
  change({ entries: before.entries.filter((entry) => !gone.includes(entry)) });
  const after = tournament.peek();
  const undo = (): unknown => (tournament.peek() === after ? keep(before) : addEntries(gone));
  const said = gone.length === 1 ? text.removedOne(gone[0]?.name ?? '') : text.removedAll;
  toast(said, { action: { label: text.undo, run: undo } });
}

export function setRule(name: RuleName, value: number): void {
  change({ rules: { ...tournament.peek().rules, [name]: value } });
}

export function stop(): void {
  running?.abort();
  running = undefined;
  progress.value = null;
}

const spawn = (): Worker =>
  new Worker(new URL('../../worker/match.worker.ts', import.meta.url), { type: 'module' });

/** It goes on while another view is shown. */
export async function start(frontEnds: FrontEnd[]): Promise<void> {
  stop();
  running = new AbortController();
  const { signal: stopped } = running;
  const { entries, rules } = tournament.peek();
  progress.value = 0;
  try {
    const matches = matchesOf(entrantsOf(frontEnds, entries), rules);
    const results = await runInPool<Match, number[]>(spawn, matches, {
      signal: stopped,
      onProgress(fraction) {
        progress.value = fraction;
      },
    });
    change({ results });
  } catch (error) {
    if (stopped.aborted) return;
    toast(currentMessages(messages).failed((error as Error).message), { tone: 'error' });
  }
  stop();
}
