/** Programs compete in one world, once for each of several seeds, and are ranked by who is left. */

import { toCsv } from '../../bridge/world/csv.ts';
import { catalog, type Language } from '../../i18n/language.ts';

import { compareText, type Entrant, type Match, matchOf, seedsUpTo } from '../match/match.ts';
import { sum } from '../match/statistics.ts';

export interface TournamentRules {
  /** They are numbered from 1. */
  seeds: number;
  ticks: number;
  /** Founders of each entrant. */
  copies: number;
  radiation: number;
}

export interface Standing {
  /** Its place in the list of entrants. */
  entrant: number;
  name: string;
  origin: string;
  /** From 1. Equal shares have equal ranks. */
  rank: number;
  /** Of the final population, from 0 to 1: the mean over the seeds, the least and the most. */
  share: number;
  worst: number;
  best: number;
  /** Seeds in which none had more alive at the end, and in which it had any. */
  wins: number;
  survivals: number;
  populations: number[];
}

export interface Skipped extends Pick<Entrant, 'name' | 'origin'> {
  cause: string;
}

export function matchesOf(entrants: Entrant[], rules: TournamentRules): Match[] {
  const { seeds, ticks, copies, radiation } = rules;
  return seedsUpTo(seeds).map((seed) =>
    matchOf(entrants, { ticks, copies, laws: { radiation } }, seed),
  );
}

/** The entrants with the most alive at the end of a match; none if all died. */
export function winnersOf(populations: number[]): number[] {
  const most = Math.max(1, ...populations);
  return populations.flatMap((population, entrant) => (population === most ? [entrant] : []));
}

/** Best first. `results` holds what `runMatch` gave for each seed. */
export function standingsOf(entrants: Entrant[], results: number[][]): Standing[] {
  const totals = results.map(sum);
  const winners = results.flatMap(winnersOf);
  const rows = entrants.map(({ name, origin }, entrant) => {
    const populations = results.map((result) => result[entrant] ?? 0);
    const shares = populations.map((population, match) => population / (totals[match] || 1));
    return {
      entrant,
      name,
      origin,
      // Added in order of size, so that rounding cannot part equal scores.
      share: sum(shares.toSorted((a, b) => a - b)) / results.length,
      worst: Math.min(...shares),
      best: Math.max(...shares),
      wins: winners.filter((winner) => winner === entrant).length,
      survivals: populations.filter((population) => population > 0).length,
      populations,
    };
  });
  return rows
    .map((row) => ({ ...row, rank: 1 + rows.filter(({ share }) => share > row.share).length }))
    .sort((a, b) => a.rank - b.rank || compareText(a.name, b.name));
}

export const headings = catalog(
  {
    first: [
      'rank',
      'name',
      'from',
      'mean share %',
      'worst %',
      'best %',
      'seeds won',
      'seeds survived',
    ],
    seed: (seed: number) => `alive in seed ${seed}`,
    last: ['ticks', 'founders each', 'radiation', 'skipped because'],
  },
  {
    first: [
      '順位',
      '名前',
      '提出元',
      '平均シェア %',
      '最低 %',
      '最高 %',
      '勝ったシード数',
      '生き残ったシード数',
    ],
    seed: (seed) => `シード ${seed} の個体数`,
    last: ['ティック数', '始祖の数', '放射線', '除外の理由'],
  },
);

/** A row for each entry, the skipped ones last, so that no student goes missing from the sheet. */
export function standingsCsv(
  standings: Standing[],
  skipped: Skipped[],
  { seeds, ticks, copies, radiation }: TournamentRules,
  language: Language = 'en',
): string {
  const { first, seed, last } = headings[language];
  const header = [...first, ...Array.from({ length: seeds }, (_, at) => seed(at + 1)), ...last];
  const blanks = header.slice(4).map(() => null);
  const percent = (share: number): number => Math.round(share * 10_000) / 100;
  return toCsv([
    header,
    ...standings.map(({ rank, name, origin, share, worst, best, wins, survivals, populations }) => [
      ...[rank, name, origin, ...[share, worst, best].map(percent), wins, survivals],
      ...[...populations, ticks, copies, radiation, null],
    ]),
    ...skipped.map(({ name, origin, cause }) => [null, name, origin, ...blanks, cause]),
  ]);
}
