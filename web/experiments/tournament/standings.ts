/** Ranks a tournament's entrants, and parts them only where the seeds do. */

import type { Duel } from '../match/duel.ts';
import { compareText, type Entrant } from '../match/match.ts';
import {
  estimateOf,
  FEWEST_SEEDS,
  leadOf,
  meanOf,
  sharesOf,
  sum,
  wouldBeClear,
} from '../match/statistics.ts';
import { MOST_SEEDS } from './rules.ts';
import { pooledShare, type Team } from './teams.ts';

/** But for its name and populations, it is the same for all of a team. */
export interface Standing {
  /** Its place in the list of entrants. */
  entrant: number;
  name: string;
  origin: string;
  /** The names of the rest of its team. */
  twins: string[];
  /** From 1. Those that the seeds do not part have one rank, and are tied. */
  rank: number;
  isTied: boolean;
  /** Of the final population, from 0 to 1: in each seed, and their mean. */
  shares: number[];
  share: number;
  /** Where endless seeds would put the mean. */
  low: number;
  high: number;
  /** The least and the most of any seed. */
  worst: number;
  best: number;
  /** Seeds in which none had a larger share, and in which it had any. */
  wins: number;
  survivals: number;
  populations: number[];
}

/** How the first place stands. Only the last three are ties that are down to luck. */
export type Verdict =
  | 'allDied'
  /** There is one program, however many sent it. */
  | 'unopposed'
  | 'clear'
  | 'needsSeeds'
  /** At this gap, even the most seeds allowed would not part the leaders. */
  | 'tooClose'
  | 'outOfSeeds';

/**
 * Each one's part of what the two have together. A colony's size swings widely from seed to seed,
 * and this keeps a leader's own swings from hiding that it is always far ahead.
 */
function headToHead(ours: number[], theirs: number[]): [number[], number[]] {
  const parts = ours.map((share, seed) => sharesOf([share, theirs[seed] ?? 0]));
  return [parts.map(([part = 0]) => part), parts.map(([, part = 0]) => part)];
}

const leads = (ours: number[], theirs: number[]): boolean =>
  leadOf(...headToHead(ours, theirs)) === 'ahead';

/**
 * How many, from the top, share the next rank: down to the last that the first does not clearly
 * lead. So a winner must lead every other, which is what makes up for picking it after the fact.
 */
function tiedAtTop([first = [], ...rest]: number[][]): number {
  const isRival = (shares: number[]): boolean =>
    sum(first) === 0 || (sum(shares) > 0 && !leads(first, shares));
  return 2 + rest.findLastIndex(isRival);
}

/** The teams with the largest share of a match; none if all died. */
export function winnersOf(teams: Team[], populations: number[]): Team[] {
  const sizes = teams.map((team) => pooledShare(team, populations));
  const most = Math.max(...sizes);
  return teams.filter((_, at) => most > 0 && sizes[at] === most);
}

/** Best first. `results` holds what `runMatch` gave for each seed. */
export function standingsOf(entrants: Entrant[], teams: Team[], results: number[][]): Standing[] {
  const winners = results.flatMap((populations) => winnersOf(teams, populations));
  const nameOf = (entrant: number): string => entrants[entrant]?.name ?? '';
  const byName = (a = 0, b = 0): number => compareText(nameOf(a), nameOf(b));
  const left = teams
    .map((team) => ({
      members: team.toSorted(byName),
      wins: winners.filter((winner) => winner === team).length,
      shares: results.map(
        (populations) => pooledShare(team, populations) / (sum(populations) || 1),
      ),
    }))
    .sort((a, b) => meanOf(b.shares) - meanOf(a.shares) || byName(a.members[0], b.members[0]));

  const standings: Standing[] = [];
  while (left.length > 0) {
    const tied = left.splice(0, tiedAtTop(left.map(({ shares }) => shares)));
    const rank = standings.length + 1;
    for (const { members, wins, shares } of tied) {
      const { mean: share, low, high } = estimateOf(shares);
      const ofTeam = {
        ...{ rank, isTied: tied.length > 1 || members.length > 1, shares, share, low, high },
        ...{ worst: Math.min(...shares), best: Math.max(...shares), wins },
        survivals: shares.filter((each) => each > 0).length,
      };
      for (const entrant of members) {
        const { name, origin } = entrants[entrant] as Entrant;
        const twins = members.filter((other) => other !== entrant).map(nameOf);
        const populations = results.map((result) => result[entrant] ?? 0);
        standings.push({ ...ofTeam, entrant, name, origin, twins, populations });
      }
    }
  }
  return standings;
}

export function verdictOf(standings: Standing[]): Verdict {
  const [first] = standings;
  if (!first?.share) return 'allDied';
  const ours = first.shares;
  const rivals = standings.slice(1 + first.twins.length).map(({ shares }) => shares);
  if (rivals.length === 0) return 'unopposed';
  const close = rivals.filter((theirs) => !leads(ours, theirs));
  if (close.length === 0) return 'clear';
  if (ours.length >= MOST_SEEDS) return 'outOfSeeds';
  const couldPart = (theirs: number[]) => wouldBeClear(...headToHead(ours, theirs), MOST_SEEDS);
  return ours.length < FEWEST_SEEDS || close.every(couldPart) ? 'needsSeeds' : 'tooClose';
}

/** Where an entry does clearly well in one of the field and its duel, and badly in the other. */
export function surpriseOf(
  { shares, share }: Standing,
  { lead }: Duel,
  entrants: number,
): 'onlyAlone' | 'onlyInField' | undefined {
  const againstEven = leadOf(
    shares,
    shares.map(() => 1 / entrants),
  );
  // A little under an even share baffles nobody.
  const isCrowdedOut = againstEven === 'behind' && share < 0.5 / entrants;
  if (lead === 'ahead' && isCrowdedOut) return 'onlyAlone';
  return lead === 'behind' && againstEven === 'ahead' ? 'onlyInField' : undefined;
}

/** The place in `results` of the seed whose shares are nearest to the means. */
export function typicalMatch(standings: Standing[]): number {
  const distances = (standings[0]?.shares ?? []).map((_, match) =>
    sum(standings.map(({ shares, share }) => ((shares[match] ?? 0) - share) ** 2)),
  );
  return distances.indexOf(Math.min(...distances));
}
