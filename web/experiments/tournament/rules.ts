/** A tournament's rules, and the worlds that they call for. */

import type { Laws } from '../../bridge/world/world-types.ts';
import { type Entrant, type Match, type MatchRules, matchOf, seedsUpTo } from '../match/match.ts';

export interface TournamentRules {
  /** They are numbered from 1. */
  seeds: number;
  ticks: number;
  /** Founders of each entrant. */
  copies: number;
  radiation: number;
  /** These two are left out when off. */
  contact?: boolean;
  swimming?: boolean;
}

export const MOST_SEEDS = 100;
/** Each entry's own matches against the ancestor are most of the work, so they get no more. */
export const MOST_DUEL_SEEDS = 8;

/** Under even sunlight there is nowhere better to swim to, so springs take its place. */
const SWIMMING_LAWS = { swimming: 25, sunlight: 0, springs: 5, flow: 60 };

function lawsOf({ radiation, contact, swimming }: TournamentRules): Laws {
  return { radiation, ...(contact && { contact: 1 }), ...(swimming && SWIMMING_LAWS) };
}

export function matchRulesOf(rules: TournamentRules): MatchRules {
  return { ticks: rules.ticks, copies: rules.copies, laws: lawsOf(rules) };
}

export function matchesOf(entrants: Entrant[], rules: TournamentRules): Match[] {
  return seedsUpTo(rules.seeds).map((seed) => matchOf(entrants, matchRulesOf(rules), seed));
}

/** Whether a seed gives the same world under both. */
export function sameWorlds(a: TournamentRules, b: TournamentRules): boolean {
  return JSON.stringify(matchRulesOf(a)) === JSON.stringify(matchRulesOf(b));
}
