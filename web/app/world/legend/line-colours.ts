/** A line's colour is near its parent's in hue, and far from it in lightness. */
import type { Line } from '../../../bridge/world/world-types.ts';
import { type Lab, labOf, rgbOf } from './oklab.ts';
import type { Palette, Rgb } from './palette.ts';

interface Shade {
  colour: Rgb;
  lab: Lab;
  /** How far round the colour wheel it is from its founder, in radians. */
  turn: number;
}

/** Those that stand out from each theme's ground. */
const LIGHTNESS = { light: [0.38, 0.48, 0.58, 0.68, 0.78], dark: [0.5, 0.6, 0.7, 0.8, 0.9] };
const CHROMAS = [0.08, 0.15];
/** A lone founder's lines travel round the wheel. Those of rivals stay by their founder's hue. */
const TURNS = { alone: [0.3, 0.6], rivals: [-0.25, 0, 0.25] };
/** So many of the lines before it are likely to be alive beside a new one. */
const CONTEMPORARIES = 8;

/** Red against green counts for little, since many cannot see it. */
const contrast = (a: Lab, b: Lab): number =>
  Math.hypot(a[0] - b[0], 0.2 * (a[1] - b[1]), a[2] - b[2]);

const shadeOf = (colour: Rgb, turn: number): Shade => ({ colour, lab: labOf(colour), turn });

function branchShade(
  founder: Rgb,
  parent: Shade,
  others: Shade[],
  isAlone: boolean,
  { theme }: Palette,
): Shade {
  const [, a, b] = labOf(founder);
  const turns = isAlone ? TURNS.alone.map((step) => parent.turn - step) : TURNS.rivals;
  const choices = LIGHTNESS[theme]
    .filter((lightness) => Math.abs(lightness - parent.lab[0]) > 0.08)
    .flatMap((lightness) =>
      turns.flatMap((turn) =>
        CHROMAS.map((chroma) => shadeOf(rgbOf(lightness, chroma, Math.atan2(b, a) + turn), turn)),
      ),
    );
  const room = ({ lab }: Shade): number =>
    Math.min(...[parent, ...others].map((other) => contrast(lab, other.lab)));
  return choices.reduce((best, choice) => (room(choice) > room(best) ? choice : best));
}

/** The last answer. The core forgets extinct lines, and the rest must keep their colours then. */
let last: { lines: Line[]; colours: Palette; shades: Map<string, Shade>; byId: Map<number, Rgb> };

/** By id. Each depends only on older lines, so it never changes as the world goes on. */
export function lineColours(lines: Line[], colours: Palette): Map<number, Rgb> {
  if (last?.lines === lines && last.colours === colours) return last.byId;
  const before = last?.colours === colours ? last.shades : undefined;
  const isAlone = lines.every(({ founder }) => founder === 0);
  const shades = new Map<string, Shade>();
  const older = new Map<number, Shade>();
  for (const { id, founder, parent, genotype } of [...lines].sort((a, b) => a.id - b.id)) {
    const key = `${id} ${founder} ${genotype} ${isAlone}`;
    const own = colours.series(founder);
    const from = parent === null ? undefined : older.get(parent);
    const shade = from
      ? (before?.get(key) ??
        branchShade(own, from, [...older.values()].slice(-CONTEMPORARIES), isAlone, colours))
      : shadeOf(own, 0);
    shades.set(key, shade);
    older.set(id, shade);
  }
  const byId = new Map([...older].map(([id, { colour }]) => [id, colour]));
  last = { lines, colours, shades, byId };
  return byId;
}
