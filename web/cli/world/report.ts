/** What `world` says to a person or a spreadsheet. */
import { toCsv } from '../../bridge/csv.ts';
import { founderColumns } from '../../bridge/history-csv.ts';
import type { DeathCause, WorldStop } from '../../bridge/world-types.ts';
import { formatCount, table } from '../terminal.ts';
import type { Outcome } from './play.ts';

const CAUSES: Record<DeathCause, string> = {
  age: 'wore out without leaving enough children',
  starved: 'starved',
  mutated: 'were broken by mutations',
  heat: 'were worn out by heat',
  eaten: 'were eaten',
  self: 'took themselves apart',
};

/** Why a run could not go on, if so. */
export function shortfall(stop: WorldStop, tick: number, bodies?: number): string | undefined {
  const stopped = `stopped at tick ${formatCount(tick)}`;
  if (stop === 'noMemory') return `${stopped}: the world ran out of memory`;
  if (stop !== 'full') return undefined;
  return `${stopped}: the world is full, at its limit of ${formatCount(bodies ?? 0)} bodies`;
}

function birthsText({ births, exactBirths, firstBirthTick }: Outcome): string {
  if (firstBirthTick === null) return '0';
  const first = `the first at tick ${formatCount(firstBirthTick)}`;
  return `${formatCount(births)} (${formatCount(exactBirths)} exact, ${first})`;
}

export function outcomeText(outcome: Outcome): string {
  const { population, extinctBy, founders } = outcome;
  const living = [
    ['genotypes', formatCount(outcome.genotypes)],
    ['mean memory', outcome.meanMemory.toFixed(1)],
    ['mean clock', outcome.meanClock.toFixed(2)],
  ];
  const facts = table([
    ['tick', formatCount(outcome.tick)],
    ['population', extinctBy ? `0 (the last ones ${CAUSES[extinctBy]})` : formatCount(population)],
    ['births', birthsText(outcome)],
    ['generations', formatCount(outcome.maxGeneration)],
    ...(population > 0 ? living : []),
    ['instructions', formatCount(outcome.instructions)],
    ['hash', outcome.hash],
  ]);
  if (founders.length < 2) return facts;
  const standings = founders
    .toSorted((one, other) => other.population - one.population)
    .map(({ name, population: own }) => [
      name,
      formatCount(own),
      `${((100 * own) / (population || 1)).toFixed(1)}%`,
    ]);
  return `${facts}\n${table([['founder', 'population', 'share'], ...standings])}`;
}

/** A row a seed. A founder that a seed stopped too early to release has no figure. */
function replicateRows(
  outcomes: Outcome[],
  figures: readonly (keyof Outcome)[],
  title: (names: string[]) => string[],
): (string | number)[][] {
  const { founders } = outcomes.reduce((most, each) =>
    each.founders.length > most.founders.length ? each : most,
  );
  const rows = outcomes.map((outcome) => [
    ...figures.map((name) => (outcome[name] as string | number | null) ?? ''),
    ...founders.map((_, index) => outcome.founders[index]?.population ?? ''),
  ]);
  return [[...figures, ...title(founders.map(({ name }) => name))], ...rows];
}

const MAIN_FIGURES = ['seed', 'tick', 'population', 'births', 'meanClock', 'meanMemory'] as const;

export function replicatesText(outcomes: Outcome[]): string {
  const rows = replicateRows(outcomes, MAIN_FIGURES, (names) => names);
  return table(rows.map((row) => row.map(String)));
}

export function replicatesCsv(outcomes: Outcome[]): string {
  const more = ['exactBirths', 'firstBirthTick', 'maxGeneration', 'genotypes', 'stopped'] as const;
  return toCsv(replicateRows(outcomes, [...MAIN_FIGURES, ...more], founderColumns));
}
