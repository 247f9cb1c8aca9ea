import type { AnyWorldHistory, AnyWorldSample, WorldDescription } from './any-world.ts';
import { toCsv } from './csv.ts';

/** Numbered as well as named, since two founders may share a name. */
export function founderColumns(names: string[]): string[] {
  return names.map((name, index) => `founder ${index + 1}: ${name}`);
}

const FIGURES = ['births', 'deaths', 'meanClock', 'meanMemory', 'diversity', 'genotypes'];

/** What a world's charts show, besides its founders and lines. */
export function chartedFigures({ charts }: WorldDescription): string[] {
  return charts.flatMap(({ series }) =>
    Array.isArray(series) ? series.map(({ name }) => name) : [],
  );
}

/** A row a sample. Births and deaths count from the start of the world. */
export function historyCsv(
  founderNames: string[],
  { samples }: AnyWorldHistory,
  figures = FIGURES,
): string {
  const rows = samples.map((sample) => {
    const populations = founderNames.map((_, founder) => sample.founders[founder] ?? 0);
    const population = populations.reduce((sum, each) => sum + each, 0);
    return [
      sample.tick,
      population,
      ...figures.map((name) => Number(sample[name as keyof AnyWorldSample])),
      ...populations,
    ];
  });
  return toCsv([['tick', 'population', ...figures, ...founderColumns(founderNames)], ...rows]);
}
