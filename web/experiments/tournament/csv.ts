/** The standings as a spreadsheet. */

import { toCsv } from '../../bridge/world/csv.ts';
import { catalog, type Language } from '../../i18n/language.ts';
import type { Duel } from '../match/duel.ts';
import { type Entrant, seedsUpTo } from '../match/match.ts';
import type { TournamentRules } from './rules.ts';
import type { Standing } from './standings.ts';

export interface Row extends Standing {
  /** Against the ancestor alone, once that has run. */
  duel?: Duel;
  /** How it differs from the ancestor, in words. */
  changes?: string;
}

export interface Skipped extends Pick<Entrant, 'name' | 'origin'> {
  cause: string;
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
    added: [
      'likely from %',
      'likely to %',
      'same program as',
      'against the ancestor %',
      'changes',
      'contact',
      'swimming',
    ],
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
    added: [
      '推定範囲の下限 %',
      '推定範囲の上限 %',
      '同じプログラム',
      '祖先との 1 対 1 %',
      '変更点',
      '接触',
      '遊泳',
    ],
  },
);

const percent = (share: number): number => Math.round(share * 10_000) / 100;

/** A row for each entry, the skipped ones last, so that no student goes missing from the sheet. */
export function standingsCsv(
  rows: Row[],
  skipped: Skipped[],
  { seeds, ticks, copies, radiation, contact, swimming }: TournamentRules,
  language: Language = 'en',
): string {
  const { first, seed, last, added } = headings[language];
  const header = [...first, ...seedsUpTo(seeds).map(seed), ...last];
  const blanks = (columns: unknown[]): null[] => columns.map(() => null);
  return toCsv([
    [...header, ...added],
    ...rows.map((row) => [
      ...[row.rank, row.name, row.origin, ...[row.share, row.worst, row.best].map(percent)],
      ...[row.wins, row.survivals, ...row.populations, ticks, copies, radiation, null],
      ...[percent(row.low), percent(row.high), row.twins.join(', ')],
      ...[row.duel && percent(row.duel.share.mean), row.changes, contact ? 1 : 0, swimming ? 1 : 0],
    ]),
    ...skipped.map(({ name, origin, cause }) => [
      ...[null, name, origin, ...blanks(header.slice(4)), cause, ...blanks(added)],
    ]),
  ]);
}
