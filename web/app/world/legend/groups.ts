/** Sorts the bodies of a picture into the groups of a colouring, for the canvas and its legend. */
import type { Colouring } from '../../../bridge/world/any-world.ts';
import { BODY, BODY_STRIDE } from '../../../bridge/world/world-frame.ts';
import { isSoup, type WorldPicture } from '../../../bridge/world/world-picture.ts';
import { lineColours } from './line-colours.ts';
import { founderNames, genotypeName, lineName } from './names.ts';
import { type Palette, RAMP_STEPS, type Rgb, SERIES_COLOURS } from './palette.ts';
import { evenRanges, rangeLabel, rangesBetween } from './ranges.ts';

export interface Group {
  /** The same from picture to picture. */
  key: string;
  /** None for those that the legend names itself, by their keys. */
  label?: string;
  colour: Rgb;
  count: number;
}

export interface Grouping {
  groups: Group[];
  /** For each body, its place in `groups`. */
  places: Uint16Array;
}

interface Sorting {
  groups: Omit<Group, 'count'>[];
  /** Undefined for one of the others. */
  placeOf(value: number): number | undefined;
}

/** The count of each value among the living, and the founder of one that has it. */
type Tally = Map<number, { count: number; founder: number }>;

function tally(bodies: Int32Array, column: number): Tally {
  const counts: Tally = new Map();
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    if (bodies[at + BODY.generation] === -1) continue;
    const value = bodies[at + column] as number;
    const entry = counts.get(value);
    if (entry) entry.count++;
    else counts.set(value, { count: 1, founder: bodies[at + BODY.founder] as number });
  }
  return counts;
}

function commonestFirst(counts: Tally, least: number): number[] {
  const common = [...counts].filter(([, { count }]) => count >= least);
  return common.sort((a, b) => b[1].count - a[1].count || a[0] - b[0]).map(([value]) => value);
}

function listed(values: number[], describe: (value: number) => [string, Rgb]): Sorting {
  const places = new Map(values.map((value, place) => [value, place]));
  const groups = values.map((value) => {
    const [label, colour] = describe(value);
    return { key: String(value), label, colour };
  });
  return { groups, placeOf: (value) => places.get(value) };
}

/** By colour. A genotype keeps its colour for as long as it stays among the commonest. */
let coloured: number[] = [];

function commonest(counts: Tally, colours: Palette): Sorting {
  const values = commonestFirst(counts, counts.size > SERIES_COLOURS ? 2 : 1).slice(
    0,
    SERIES_COLOURS,
  );
  const newcomers = values.filter((value) => !coloured.includes(value));
  coloured = Array.from({ length: SERIES_COLOURS }, (_, at) => {
    const holder = coloured[at] ?? -1;
    return values.includes(holder) ? holder : (newcomers.shift() ?? -1);
  });
  return listed(values, (value) => [genotypeName(value), colours.series(coloured.indexOf(value))]);
}

function scale(counts: Tally, colouring: Colouring & { kind: 'scale' }, colours: Palette): Sorting {
  const { edges, divisor = 1 } = colouring;
  const values = [...counts.keys()].map((value) => value / divisor).sort((a, b) => a - b);
  const ranges = edges
    ? rangesBetween(edges)
    : evenRanges(values[0] ?? 0, values.at(-1) ?? 0, RAMP_STEPS);
  return {
    groups: ranges.map((range, step) => ({
      key: String(range.from),
      label: rangeLabel(range, divisor === 1),
      colour: colours.ramp(step),
    })),
    placeOf: (value) => ranges.findIndex(({ to }) => value / divisor < to),
  };
}

/** By founder, and then oldest first, so that an entry holds its place while the counts change. */
function lines(picture: WorldPicture, counts: Tally, colours: Palette): Sorting {
  const known = lineColours(picture.history?.lines ?? [], colours);
  const founderOf = (id: number): number => counts.get(id)?.founder ?? 0;
  const ids = [...counts.keys()].sort((a, b) => founderOf(a) - founderOf(b) || a - b);
  // The history lags, so the very newest line may be without a colour for a moment.
  return listed(ids, (id) => [
    lineName(picture, { id, founder: founderOf(id) }),
    known.get(id) ?? colours.other,
  ]);
}

function sorting(picture: WorldPicture, colouring: Colouring, colours: Palette): [number, Sorting] {
  const countsOf = (column: number): Tally => tally(picture.bodies, column);
  // Code that arose in a soup is no founder's. What tells is whether it came from a neighbour.
  if (colouring.kind === 'code' && isSoup(picture)) {
    const groups = [
      { key: 'ownCode', colour: colours.other },
      { key: 'copiedCode', colour: colours.series(0) },
    ];
    return [BODY.infected, { groups, placeOf: (infected) => infected }];
  }
  const column = BODY['column' in colouring ? colouring.column : colouring.kind];
  if (colouring.kind === 'scale') return [column, scale(countsOf(column), colouring, colours)];
  if (colouring.kind === 'group') return [column, commonest(countsOf(column), colours)];
  if (colouring.kind === 'line') return [column, lines(picture, countsOf(column), colours)];
  const names = founderNames(picture);
  return [column, listed([...names.keys()], (at) => [names[at] ?? '', colours.series(at)])];
}

function group(picture: WorldPicture, colouring: Colouring, colours: Palette): Grouping {
  const { bodies } = picture;
  const [column, sorted] = sorting(picture, colouring, colours);
  const others = sorted.groups.length;
  const groups: Group[] = [
    ...sorted.groups,
    { key: 'others', colour: colours.other },
    { key: 'remains', colour: colours.border },
  ].map((each) => ({ ...each, count: 0 }));
  const places = new Uint16Array(bodies.length / BODY_STRIDE);
  for (let body = 0, at = 0; body < places.length; body++, at += BODY_STRIDE) {
    const lives = bodies[at + BODY.generation] !== -1;
    const place = lives ? (sorted.placeOf(bodies[at + column] as number) ?? others) : others + 1;
    places[body] = place;
    (groups[place] as Group).count++;
  }
  return { groups, places };
}

/** The colouring of that name, or else the machine's first. */
export function colouringOf({ setup }: Pick<WorldPicture, 'setup'>, name?: string): Colouring {
  const { colourings } = setup.description;
  return colourings.find((each) => each.name === name) ?? (colourings[0] as Colouring);
}

const known = new WeakMap<Int32Array, { colouring: Colouring; colours: Palette } & Grouping>();

export function groupsOf(
  picture: WorldPicture,
  name: string | undefined,
  colours: Palette,
): Grouping {
  const colouring = colouringOf(picture, name);
  const before = known.get(picture.bodies);
  if (before?.colouring === colouring && before.colours === colours) return before;
  const grouping = { ...group(picture, colouring, colours), colouring, colours };
  known.set(picture.bodies, grouping);
  return grouping;
}
