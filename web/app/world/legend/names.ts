/** What the view calls founders, lines and genotypes. */
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Line } from '../../../bridge/world/world-types.ts';

export type Cast = Pick<WorldPicture, 'setup' | 'summary'>;

/** A name that an earlier founder has too gets its number. */
export function founderNames({ summary }: Cast): string[] {
  const names = summary.founders.map(({ name }) => name);
  return names.map((name, at) =>
    names.indexOf(name) < at || !name ? `${name} (${at + 1})` : name,
  );
}

export const BRANCH_MARK = ' › ';

/** A branch is numbered in the order in which it arose. */
export function lineName(cast: Cast, { id, founder }: Pick<Line, 'id' | 'founder'>): string {
  const branch = id - cast.setup.rules.maxFounders + 1;
  const name = founderNames(cast)[founder] ?? '';
  return branch > 0 ? `${name}${BRANCH_MARK}${branch}` : name;
}

/** The first digits of a genotype, from the 31 bits of it that a body's record holds. */
export function genotypeName(topBits: number): string {
  return (topBits >> 7).toString(16).padStart(6, '0');
}

export const GENOTYPE_DIGITS = 6;

/** Those 31 bits, from all the hex digits of a genotype. */
export const genotypeBits = (genotype: string): number =>
  Number.parseInt(genotype.slice(0, 8), 16) >>> 1;
