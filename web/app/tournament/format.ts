/** A tournament as the browser keeps it. */

import { linkMessages } from '../../bridge/links/link-error.ts';
import { readNamedProgram, versionFor } from '../../bridge/program/program.ts';
import { readCompiled } from '../../bridge/world/scenario.ts';
import type { TournamentRules } from '../../experiments/tournament/standings.ts';
import { type Format, isRecord } from '../storage/stored.ts';
import type { Entry } from './entries.ts';

export interface Tournament {
  entries: Entry[];
  rules: TournamentRules;
  /** For each seed, the final population of each entry that took part. Null until it has run. */
  results: number[][] | null;
}

export type RuleName = keyof TournamentRules;

export const RULE_RANGES: Record<RuleName, { least: number; most: number }> = {
  seeds: { least: 1, most: 100 },
  ticks: { least: 1000, most: 1_000_000 },
  copies: { least: 1, most: 50 },
  radiation: { least: 0, most: 100_000 },
};

export const RULE_NAMES = Object.keys(RULE_RANGES) as RuleName[];

export const NEW_TOURNAMENT: Tournament = {
  entries: [],
  rules: { seeds: 8, ticks: 40_000, copies: 5, radiation: 0 },
  results: null,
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

function isResult(value: unknown): boolean {
  return Array.isArray(value) && value.every((count) => Number.isInteger(count) && count >= 0);
}

export const TOURNAMENT_FORMAT: Format<Tournament> = {
  version: 2,
  versionOf: ({ entries }) =>
    versionFor(entries.flatMap((entry) => ('program' in entry ? entry.program : []))),
  isWork: true,
  parse(data) {
    if (!isRecord(data)) return;
    const { entries, rules, results } = data;
    if (!Array.isArray(entries) || !entries.every(isEntry)) return;
    if (!isRecord(rules) || !RULE_NAMES.every((name) => ruleAllows(name, rules[name]))) return;
    // Results can be had again, so bad ones do not cost the entries.
    const usable =
      Array.isArray(results) && results.length === rules.seeds && results.every(isResult);
    return {
      entries,
      rules: rules as unknown as TournamentRules,
      results: usable ? results : null,
    };
  },
};
