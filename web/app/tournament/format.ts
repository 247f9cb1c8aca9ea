/** A tournament as the browser keeps it. */

import { linkMessages } from '../../bridge/links/link-error.ts';
import { readNamedProgram, versionFor } from '../../bridge/program/program.ts';
import { readCompiled } from '../../bridge/world/scenario.ts';
import {
  MOST_SEEDS,
  sameWorlds,
  type TournamentRules,
} from '../../experiments/tournament/rules.ts';
import { type Format, isRecord } from '../storage/stored.ts';
import { type Entry, sameEntries } from './entries.ts';

/** For each seed, the final population of each that took part. */
export type Results = number[][];

/** A finished run, with the entries and rules as they were then. */
export interface Outcome {
  entries: Entry[];
  rules: TournamentRules;
  results: Results;
  /** For each entry that took part, its own against the ancestor. Null until that has run. */
  duels: (Results | null)[];
}

export interface Tournament {
  entries: Entry[];
  rules: TournamentRules;
  outcome: Outcome | null;
}

export const SWITCH_NAMES = ['contact', 'swimming'] as const;
export type SwitchName = (typeof SWITCH_NAMES)[number];
export type RuleName = Exclude<keyof TournamentRules, SwitchName>;

export const RULE_RANGES: Record<RuleName, { least: number; most: number }> = {
  seeds: { least: 1, most: MOST_SEEDS },
  ticks: { least: 1000, most: 1_000_000 },
  copies: { least: 1, most: 50 },
  radiation: { least: 0, most: 100_000 },
};

export const RULE_NAMES = Object.keys(RULE_RANGES) as RuleName[];

export const NEW_TOURNAMENT: Tournament = {
  entries: [],
  rules: { seeds: 8, ticks: 40_000, copies: 5, radiation: 0 },
  outcome: null,
};

export function ruleAllows(name: RuleName, value: unknown): boolean {
  const { least, most } = RULE_RANGES[name];
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

function hasText(value: unknown, ...fields: string[]): value is Record<string, unknown> {
  return isRecord(value) && fields.every((field) => typeof value[field] === 'string');
}

/** Throws if its compiled bytes are damaged. */
function isProgram(value: unknown): boolean {
  if (isRecord(value) && 'compiled' in value) readCompiled(value.compiled, 'compiled');
  return readNamedProgram(value) !== undefined;
}

function isEntry(value: unknown): boolean {
  if (!hasText(value, 'name', 'origin')) return false;
  const kinds = ['program', 'badFile', 'badLink'].filter((kind) => kind in value);
  const codes: unknown[] = [...Object.keys(linkMessages.en), 'notAProgram'];
  const isBadLink = codes.includes(value.badLink) && hasText(value, 'fingerprint');
  return kinds.length === 1 && (isProgram(value.program) || isBadLink || hasText(value, 'badFile'));
}

function areResults(value: unknown): value is Results {
  const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0;
  return Array.isArray(value) && value.every((seed) => Array.isArray(seed) && seed.every(isCount));
}

function areRules(value: unknown): value is TournamentRules {
  return (
    isRecord(value) &&
    RULE_NAMES.every((name) => ruleAllows(name, value[name])) &&
    SWITCH_NAMES.every((name) => typeof (value[name] ?? false) === 'boolean')
  );
}

function read(data: unknown): Tournament | undefined {
  if (!isRecord(data)) return;
  const { entries, rules, results } = data;
  if (!Array.isArray(entries) || !entries.every(isEntry) || !areRules(rules)) return;
  // Results can be had again, so bad ones do not cost the entries.
  if (!areResults(results) || results.length !== rules.seeds)
    return { entries, rules, outcome: null };
  const duels = Array.isArray(data.duels)
    ? data.duels.map((duel) => (areResults(duel) ? duel : null))
    : [];
  return { entries, rules, outcome: { entries, rules, results, duels } };
}

function readEarlier(data: unknown): Outcome | null {
  try {
    return read(data)?.outcome ?? null;
  } catch {
    return null;
  }
}

export function sameRules(a: TournamentRules, b: TournamentRules): boolean {
  return a.seeds === b.seeds && sameWorlds(a, b);
}

/** Version 1 has only results that belong to the entries and rules beside them. */
function encode({ entries, rules, outcome }: Tournament) {
  const unrun = { entries, rules, results: null };
  if (!outcome) return unrun;
  if (!sameEntries(entries, outcome.entries) || !sameRules(rules, outcome.rules)) {
    return { ...unrun, earlier: outcome };
  }
  const { results, duels } = outcome;
  return { entries, rules, results, ...(duels.some(Boolean) && { duels }) };
}

export const TOURNAMENT_FORMAT: Format<Tournament> = {
  version: 2,
  versionOf(tournament) {
    const data = encode(tournament);
    if ('earlier' in data || 'duels' in data || SWITCH_NAMES.some((name) => data.rules[name]))
      return 2;
    return versionFor(data.entries.flatMap((entry) => ('program' in entry ? entry.program : [])));
  },
  isWork: true,
  encode,
  parse(data) {
    const tournament = read(data);
    if (!tournament || tournament.outcome) return tournament;
    return { ...tournament, outcome: readEarlier((data as { earlier?: unknown }).earlier) };
  },
};
