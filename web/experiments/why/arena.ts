/** The world in which a rematch is played. */

import type { Laws, WorldRules } from '../../bridge/world/world-types.ts';
import { type Entrant, type Match, type MatchRules, matchOf } from '../match/match.ts';
import type { Player } from './study.ts';

/** Two and a half default lifespans. An epidemic needs longer to tell. */
const TICKS = { plain: 20_000, contact: 28_000 };
/** With many founders, where they happen to land hardly matters. */
const COPIES = { least: 10, most: 60 };
/** A program with no child of its own needs hosts, so under `contact` it comes once they abound. */
export const LATE_TICK = 6000;
/** Time goes with the population, and that with income, in 0.01 E a tick. A default world has 31,800. */
const MOST_INCOME = 40_000;
/** Touching and swimming make each organism slower to run, so such a world is kept smaller. */
const MOST_INCOME_IF_SLOW = 15_000;
const MOST_CELLS = 2400;
const INCOME_OF_A_FOUNDER = 500;

/** Its `copies` are the founders of each of the two. */
export interface Arena extends MatchRules {
  /** It is smaller than the world whose laws it has. */
  isShrunk?: boolean;
  /** These are a tournament's own rules: all begin together, with as many founders each. */
  isTournament?: boolean;
}

/** The given laws without radiation, on fewer cells if the world is large or rich. */
export function arenaOf(rules: WorldRules, given: Laws): Arena {
  const laws = Object.fromEntries(
    rules.laws.map((law) => [law.name, given[law.name] ?? law.default]),
  );
  const { width = 0, height = 0, sunlight = 0, endowment = 0, springs = 0, flow = 0 } = laws;
  const ticks = laws.contact ? TICKS.contact : TICKS.plain;
  const cells = width * height;
  const income = cells * (sunlight + (100 * endowment) / ticks) + 100 * springs * flow;
  const most = laws.contact || laws.swimming ? MOST_INCOME_IF_SLOW : MOST_INCOME;
  const wanted = cells * Math.min(1, most / income, MOST_CELLS / cells);
  const least = rules.laws.find(({ name }) => name === 'width')?.least ?? 1;
  const within = (length: number, whole: number) =>
    Math.min(whole, Math.max(least, Math.round(length)));
  // Both sides shrink alike, unless one of them is as short as it can be.
  const columns = within(wanted / within(height * Math.sqrt(wanted / cells), height), width);
  const rows = within(wanted / columns, height);
  const kept = (rows * columns) / cells;
  const fewer = Math.ceil(springs * kept);
  const copies = Math.round((income * kept) / INCOME_OF_A_FOUNDER);
  return {
    laws: {
      ...laws,
      radiation: 0,
      width: columns,
      height: rows,
      springs: fewer,
      flow: fewer ? Math.round((flow * springs * kept) / fewer) : flow,
    },
    ticks,
    copies: Math.min(COPIES.most, Math.max(COPIES.least, copies)),
    isShrunk: kept < 1,
  };
}

/** The two who are compared come first. */
export interface Lineup {
  players: Player[];
  /** The second is a version of the first, and is released as the first is. */
  isTrial?: boolean;
}

export function rematchOf(arena: Arena, { players, isTrial }: Lineup, seed: number): Match {
  const isChildless = ({ breeding }: Player): boolean => breeding.kind === 'childless';
  const hasHosts =
    !arena.isTournament && Boolean(arena.laws.contact) && !players.every(isChildless);
  const isLate = (at: number): boolean =>
    hasHosts && isChildless(players[isTrial && at === 1 ? 0 : at] as Player);
  // The company together has as many founders as the two, if that gives each of them two.
  const copiesOf = (at: number): number =>
    at < 2 || arena.isTournament
      ? arena.copies
      : Math.min(arena.copies, Math.max(2, Math.round((2 * arena.copies) / (players.length - 2))));

  const entrants = players.map(
    ({ name, source, sortKey }, at): Entrant => ({
      name,
      origin: String(at),
      program: { name: '', source: sortKey ?? source },
    }),
  );
  const { scenario, order, ticks } = matchOf(entrants, arena, seed);
  const released = order.map((at) => {
    const { name, source } = players[at] as Player;
    return { at, program: { name, source, copies: copiesOf(at) } };
  });
  const [early, late] = [
    released.filter(({ at }) => !isLate(at)),
    released.filter(({ at }) => isLate(at)),
  ];
  return {
    scenario: {
      ...scenario,
      programs: early.map(({ program }) => program),
      events: late.map(({ program }) => ({ tick: LATE_TICK, add: program })),
    },
    ticks,
    order: [...early, ...late].map(({ at }) => at),
  };
}
