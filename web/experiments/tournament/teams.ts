/**
 * Entries with the same bytes and body are one team, whatever their language, names or comments.
 * Each has its own founders, and only luck parts their descendants, so they share one score.
 */

import type { Image } from '../../bridge/program/assembly-types.ts';
import { sum } from '../match/statistics.ts';

/** Places in the list of entrants. */
export type Team = number[];

/** Equal for programs that no world can tell apart. Memory past a program is zero anyway. */
export function imageKey({ bytes, settings }: Image): string {
  const used = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
  return `${used.join()} ${Object.entries(settings).sort().join()}`;
}

/** `keys` has each entrant's `imageKey`. */
export function teamsOf(keys: string[]): Team[] {
  const teams = new Map<string, Team>();
  for (const [entrant, key] of keys.entries()) teams.set(key, [...(teams.get(key) ?? []), entrant]);
  return [...teams.values()];
}

/** What each member of a team gets, of the shares of one match. */
export function pooledShare(team: Team, shares: number[]): number {
  return sum(team.map((entrant) => shares[entrant] ?? 0).sort((a, b) => a - b)) / team.length;
}
