/** What `world` says to a person or a spreadsheet. */

import type { AnyWorld } from '../../bridge/world/any-world.ts';
import { arrivalsOf, deathCount } from '../../bridge/world/arrivals.ts';
import { toCsv } from '../../bridge/world/csv.ts';
import {
  CONTACT_FIGURES,
  founderColumns,
  hasContactFigures,
  PART_FIGURES,
} from '../../bridge/world/history-csv.ts';
import type { WorldRules, WorldStop } from '../../bridge/world/world-types.ts';
import type { WorldSetup } from '../../worker/world-types.ts';
import { formatCount, showProgress, table } from '../io/terminal.ts';
import type { Outcome } from './play.ts';

export function progressOf(world: AnyWorld): (fraction: number) => void {
  return (fraction) =>
    showProgress(() => {
      const [tick, alive] = [world.tick, world.population].map(formatCount);
      return `${Math.floor(fraction * 100)}%, tick ${tick}, ${alive} alive`;
    });
}

/** Why a run could not go on, if so. */
export function shortfall(stop: WorldStop, tick: number, rules: WorldRules): string | undefined {
  const stopped = `stopped at tick ${formatCount(tick)}`;
  if (stop === 'noMemory') return `${stopped}: the world ran out of memory`;
  if (stop !== 'full') return undefined;
  return `${stopped}: the world is full, at its limit of ${formatCount(rules.maxBodies)} bodies`;
}

function standings({ founders, population }: Outcome): string {
  const rows = founders
    .toSorted((one, other) => other.population - one.population)
    .map(({ name, population: own }) => [
      name,
      formatCount(own),
      `${((100 * own) / (population || 1)).toFixed(1)}%`,
    ]);
  return table([['founder', 'population', 'share'], ...rows]);
}

export function outcomeText(outcome: Outcome, setup: WorldSetup): string {
  const { deaths } = setup.description;
  const { unborn, placed, revived } = arrivalsOf(
    outcome,
    setup.replayable ? setup.scenario : undefined,
  );
  const living = outcome.population > 0 ? outcome : undefined;
  const contact = hasContactFigures(outcome) ? outcome : undefined;
  const facts = {
    tick: outcome.tick,
    population: outcome.population,
    'died out': deaths.find(({ name }) => name === outcome.extinctBy)?.why.en,
    placed,
    'placed or revived': placed === undefined ? unborn : undefined,
    births: outcome.births,
    revived: revived || undefined,
    deaths: deathCount(outcome),
    'exact births': outcome.exactBirths,
    'first birth': outcome.firstBirthTick,
    generations: outcome.maxGeneration,
    genotypes: living?.genotypes,
    'mean memory': living?.meanMemory,
    'mean clock': living?.meanClock,
    hosts: contact?.hosts,
    infected: contact?.infected,
    'foreign writes': contact?.foreignWrites,
    order: contact?.order,
    'life appeared': outcome.lifeTick,
    instructions: outcome.instructions,
    hash: outcome.hash,
  };
  const rows = Object.entries(facts).flatMap(([name, value]) =>
    value === undefined || value === null ? [] : [[name, value.toLocaleString('en')]],
  );
  return table(rows) + (outcome.founders.length > 1 ? `\n${standings(outcome)}` : '');
}

/** A row a seed. A founder that a seed stopped too early to release has no figure. */
function replicateRows(
  outcomes: Outcome[],
  wanted: readonly (keyof Outcome)[],
  title: (names: string[]) => string[],
  afterFounders: readonly (keyof Outcome)[],
): (string | number)[][] {
  const fullest = outcomes.reduce((most, each) =>
    each.founders.length > most.founders.length ? each : most,
  );
  const had = (name: keyof Outcome): boolean => name in fullest;
  const [figures, later] = [wanted.filter(had), afterFounders.filter(had)];
  const cell = (outcome: Outcome, name: keyof Outcome) =>
    (outcome[name] as string | number | null) ?? '';
  const rows = outcomes.map((outcome) => [
    ...figures.map((name) => cell(outcome, name)),
    ...fullest.founders.map((_, index) => outcome.founders[index]?.population ?? ''),
    ...later.map((name) => cell(outcome, name)),
  ]);
  return [[...figures, ...title(fullest.founders.map(({ name }) => name)), ...later], ...rows];
}

const MAIN_FIGURES = ['seed', 'tick', 'population', 'births', 'meanClock', 'meanMemory'] as const;

/** With how often each founder ended as the most numerous, when there are several. */
export function replicatesText(outcomes: Outcome[]): string {
  const rows = replicateRows(
    outcomes,
    MAIN_FIGURES,
    (names) => names,
    outcomes.some(hasContactFigures) ? ['infected', 'order', 'lifeTick'] : [],
  );
  const text = table(rows.map((row) => row.map(String)));
  const names = outcomes[0]?.founders.map(({ name }) => name) ?? [];
  if (names.length < 2) return text;
  const leads = ({ founders }: Outcome, index: number): boolean =>
    founders.every(
      (other, at) => at === index || other.population < (founders[index]?.population ?? 0),
    );
  const wins = names.map((name, index) => [
    name,
    `${outcomes.filter((outcome) => leads(outcome, index)).length} of ${outcomes.length}`,
  ]);
  return `${text}\n${table([['founder', 'most numerous in'], ...wins])}`;
}

export function replicatesCsv(outcomes: Outcome[]): string {
  const more = ['exactBirths', 'firstBirthTick', 'maxGeneration', 'genotypes', 'stopped'] as const;
  const contact = outcomes.some(hasContactFigures)
    ? ([...CONTACT_FIGURES, 'lifeTick'] as const)
    : [];
  return toCsv(
    replicateRows(outcomes, [...MAIN_FIGURES, ...more], founderColumns, [
      ...PART_FIGURES,
      ...contact,
    ]),
  );
}
