/** A finished run, read for showing. */

import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { duelOf } from '../../experiments/match/duel.ts';
import type { Row } from '../../experiments/tournament/csv.ts';
import { MOST_DUEL_SEEDS } from '../../experiments/tournament/rules.ts';
import { standingsOf, type Verdict, verdictOf } from '../../experiments/tournament/standings.ts';
import { type Team, teamsOf } from '../../experiments/tournament/teams.ts';
import { ancestorOf } from './duels.ts';
import { type Lineup, lineupOf, sameEntries } from './entries.ts';
import { type Outcome, sameRules, type Tournament } from './format.ts';

export interface Scored extends Outcome, Lineup {
  teams: Team[];
  standings: Row[];
  verdict: Verdict;
  /** For each entrant, whether it is the ancestor itself, and so has no duel. */
  isAncestor: boolean[];
}

/** Undefined too if a newer assembler judges the entries otherwise than the one that ran them. */
export function scored(frontEnds: FrontEnd[], outcome: Outcome | null): Scored | undefined {
  if (!outcome) return;
  const { entrants, keys } = lineupOf(frontEnds, outcome.entries);
  if (outcome.results.some((result) => result.length !== entrants.length)) return;
  const teams = teamsOf(keys);
  const standings = standingsOf(entrants, teams, outcome.results).map((standing) => {
    const results = outcome.duels[standing.entrant];
    return { ...standing, duel: results ? duelOf(results) : undefined };
  });
  const ancestorKeys = lineupOf(frontEnds, [...new Set(entrants.map(ancestorOf))]).keys;
  const isAncestor = keys.map((key) => ancestorKeys.includes(key));
  return {
    ...outcome,
    entrants,
    keys,
    teams,
    standings,
    isAncestor,
    verdict: verdictOf(standings),
  };
}

/** Whether an entrant has matches against the ancestor still to play. */
export function lacksDuels({ isAncestor, duels, rules }: Scored): boolean {
  const seeds = Math.min(rules.seeds, MOST_DUEL_SEEDS);
  return isAncestor.some((itself, entrant) => !itself && (duels[entrant]?.length ?? 0) < seeds);
}

/** Whether it was run with the entrants and rules that the tournament has now. */
export function isUpToDate(frontEnds: FrontEnd[], outcome: Scored, now: Tournament): boolean {
  const { entrants } = lineupOf(frontEnds, now.entries);
  return sameRules(outcome.rules, now.rules) && sameEntries(outcome.entrants, entrants);
}
