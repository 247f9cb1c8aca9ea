/** One body up close: its HULLs, the units on them, and what is being built. */
import { UNIT, UNIT_KINDS, UNIT_STRIDE } from '../../../bridge/world/world-frame.ts';
import type { Point } from '../../../bridge/world/world-types.ts';
import { css, mix, type Palette, type Rgb } from '../legend/palette.ts';
import type { Figure } from './crowd.ts';

type Context = CanvasRenderingContext2D;
export type Part = Record<keyof typeof UNIT, number>;

interface Disc extends Point {
  radius: number;
}

interface Inks {
  rim: string;
  /** From an empty store to a full one. */
  fills: string[];
  unit: string;
  bud: string;
}

const TURN = 2 * Math.PI;
const HULL = UNIT_KINDS.indexOf('HULL');
const FILL_STEPS = 8;
/** The radius in pixels from which a HULL shows its units. */
const LEAST_FOR_UNITS = 4.5;
/** A ripe bud's radius, against that of the HULL that bears it. */
const BUD_SIZE = 0.62;

/** On a grid from -1 to 1, as SVG paths, so that the legend draws the same. */
export const UNIT_SHAPES: Record<string, string> = {
  ASSEMBLER: 'M0-1L1 .8H-1z',
  DISASSEMBLER: 'M0 0L.8-.6A1 1 0 1 0 .8.6z',
  COMPUTER: 'M-.8-.8H.8V.8H-.8z',
};
const unitPaths = UNIT_KINDS.map((kind) => new Path2D(UNIT_SHAPES[kind]));

export function inksOf(colour: Rgb, { dish, text }: Palette): Inks {
  const fill = (step: number): string => css(mix(dish, colour, 0.4 + (0.32 * step) / FILL_STEPS));
  return {
    rim: css(colour),
    fills: Array.from({ length: FILL_STEPS + 1 }, (_, step) => fill(step)),
    unit: css(mix(colour, text, 0.75)),
    bud: css(colour, 0.14),
  };
}

export function partsByBody(units: Int32Array = new Int32Array()): Map<number, Part[]> {
  const bodies = new Map<number, Part[]>();
  for (let at = 0; at < units.length; at += UNIT_STRIDE) {
    const read = (column: number): number => units[at + column] as number;
    const part: Part = {
      body: read(UNIT.body),
      kind: read(UNIT.kind),
      fixedTo: read(UNIT.fixedTo),
      size: read(UNIT.size),
      health: read(UNIT.health),
      site: read(UNIT.site),
      productKind: read(UNIT.productKind),
      progress: read(UNIT.progress),
    };
    if (!bodies.get(part.body)?.push(part)) bodies.set(part.body, [part]);
  }
  return bodies;
}

export function circle(context: Context, { x, y }: Point, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
}

function toward({ x, y }: Point, angle: number, distance: number): Point {
  return { x: x + Math.cos(angle) * distance, y: y + Math.sin(angle) * distance };
}

function drawUnit(context: Context, kind: number, { x, y }: Point, size: number): void {
  context.save();
  context.transform(size, 0, 0, size, x, y);
  context.fill(unitPaths[kind] as Path2D);
  context.restore();
}

/** The units of the HULL in `slot`, worn ones fainter, and those being built inside a dial. */
function drawUnits(
  context: Context,
  parts: Part[],
  slot: number,
  hull: Disc,
  facing: number,
): void {
  const built = parts.filter((part) => part.fixedTo === slot && part.kind !== HULL);
  const jobs = parts.filter((part) => part.site === slot && part.productKind !== HULL);
  const places = Math.max(built.length + jobs.length, 2);
  const size = hull.radius * Math.min(0.3, 1.2 / places);
  const placeOf = (at: number): Point =>
    toward(hull, facing + (TURN * at) / places, hull.radius * (places > 2 ? 0.52 : 0.44));
  built.forEach((part, at) => {
    context.globalAlpha = 0.35 + (0.65 * part.health) / 255;
    drawUnit(context, part.kind, placeOf(at), size);
  });
  context.globalAlpha = 1;
  jobs.forEach(({ productKind, progress }, at) => {
    const place = placeOf(built.length + at);
    drawUnit(context, productKind, place, (0.8 * size * progress) / 255);
    context.beginPath();
    context.arc(place.x, place.y, size * 1.25, -TURN / 4, TURN * (progress / 255 - 1 / 4));
    context.stroke();
  });
}

/** A bud swells as its HULL is built, and again with each unit that it gets. */
function budShares(parts: Part[], root: number): { slot: number; share: number }[] {
  const rootSize = (parts[root] as Part).size;
  return parts.flatMap((part, slot) => {
    if (part.productKind === HULL) return { slot: -1, share: (0.45 * part.progress) / 255 };
    if (part.kind !== HULL || slot === root) return [];
    const growth = parts.reduce(
      (sum, other) =>
        sum + (other.fixedTo === slot ? 1 : other.site === slot ? other.progress / 255 : 0),
      0,
    );
    const ripeness = 0.5 + 0.2 * Math.min(growth, 2);
    return { slot, share: ripeness * Math.min(1.2, Math.sqrt(part.size / rootSize)) };
  });
}

/** Half hidden by its parent, hollow and dashed: a whole circle would be counted as an organism. */
function drawBud(context: Context, bud: Disc, inks: Inks): void {
  const width = Math.max(1, bud.radius / 10);
  context.lineWidth = width;
  context.strokeStyle = inks.rim;
  context.fillStyle = inks.bud;
  context.setLineDash([2 * width, 1.5 * width]);
  circle(context, bud, bud.radius);
  context.fill();
  context.stroke();
  context.setLineDash([]);
}

/** `radius` is the whole body's, in pixels. Without `parts` it is one disc. */
export function drawBody(
  context: Context,
  figure: Figure,
  middle: Point,
  radius: number,
  inks: Inks,
  parts: Part[] = [],
): void {
  const root = parts.findIndex((part) => part.fixedTo === -1);
  // The golden angle, so that neighbours bud in different directions.
  const facing = figure.id * 2.399963;
  const total = parts.reduce((sum, part) => sum + (part.kind === HULL ? part.size : 0), 0);
  const own = root < 0 ? radius : radius * Math.sqrt((parts[root] as Part).size / total);
  const furnish = (slot: number, room: Disc, ink: string): void => {
    if (slot < 0 || room.radius < LEAST_FOR_UNITS) return;
    context.fillStyle = context.strokeStyle = ink;
    context.lineWidth = Math.max(1, room.radius / 16);
    drawUnits(context, parts, slot, room, facing + TURN / 4);
  };

  const buds = root < 0 ? [] : budShares(parts, root);
  buds.forEach(({ slot, share }, at) => {
    const angle = facing + (TURN * at) / buds.length;
    const size = own * share * BUD_SIZE;
    drawBud(context, { ...toward(middle, angle, own + 0.1 * size), radius: size }, inks);
    furnish(slot, { ...toward(middle, angle, own + 0.5 * size), radius: 0.7 * size }, inks.rim);
  });

  context.lineWidth = Math.max(1, own / 9);
  context.strokeStyle = inks.rim;
  context.fillStyle = inks.fills[Math.round(figure.fullness * FILL_STEPS)] as string;
  circle(context, middle, own);
  context.fill();
  context.stroke();
  furnish(root, { ...middle, radius: own }, inks.unit);
}
