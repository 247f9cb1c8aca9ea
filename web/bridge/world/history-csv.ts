import type { AnyWorldHistory, AnyWorldSample } from './any-world.ts';
import { toCsv } from './csv.ts';
import type { Sample } from './world-types.ts';

/** Numbered as well as named, since two founders may share a name. */
export function founderColumns(names: string[]): string[] {
  return names.map((name, index) => `founder ${index + 1}: ${name}`);
}

const FIGURES = ['births', 'deaths', 'meanClock', 'meanMemory', 'diversity', 'genotypes'];
/** These came later, and follow the founders so that no column moves. */
export const PART_FIGURES = ['meanHull', 'meanAssembler', 'meanDisassembler'] as const;
export const CONTACT_FIGURES = ['hosts', 'infected', 'foreignWrites', 'order'] as const;

/** Of a world in which the law `contact` is on, or has had an effect. */
export function hasContactFigures({
  order,
  foreignWrites,
}: {
  order?: number | null;
  foreignWrites?: number;
}): boolean {
  return typeof order === 'number' || Boolean(foreignWrites);
}

function laterFigures(samples: Partial<Sample>[]): string[] {
  if (!samples.some((sample) => 'meanHull' in sample)) return [];
  return [
    'exactBirths',
    ...PART_FIGURES,
    ...(samples.some(hasContactFigures) ? CONTACT_FIGURES : []),
  ];
}

/**
 * A row a sample, with `figures` before the founders. Births, deaths and foreign writes count from
 * the start of the world. What a sample lacks is left blank.
 */
export function historyCsv(
  founderNames: string[],
  { samples }: AnyWorldHistory,
  figures = FIGURES,
): string {
  const later = laterFigures(samples).filter((name) => !figures.includes(name));
  const rows = samples.map((sample) => {
    const figure = (name: string): number => Number(sample[name as keyof AnyWorldSample]);
    const populations = founderNames.map((_, founder) => sample.founders[founder] ?? 0);
    const population = populations.reduce((sum, each) => sum + each, 0);
    return [sample.tick, population, ...figures.map(figure), ...populations, ...later.map(figure)];
  });
  return toCsv([
    ['tick', 'population', ...figures, ...founderColumns(founderNames), ...later],
    ...rows,
  ]);
}
