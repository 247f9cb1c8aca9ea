/** Bodies drawn one by one. */
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Point } from '../../../bridge/world/world-types.ts';
import { css, type Palette, type Rgb } from '../legend/palette.ts';
import { circle, drawBody, inksOf, partsByBody } from './anatomy.ts';
import type { Camera } from './camera.ts';
import type { Crowd, Figure } from './crowd.ts';

export interface BodyLook {
  /** For each body of the picture, its place in `tints`. */
  places: Uint16Array;
  tints: Rgb[];
  /** The place of the group that is picked out, and so drawn on top; or -1. */
  picked: number;
  /** The share of its radius at which a round body is drawn. */
  shrink: number;
}

/** In pixels. An organism with a tiny HULL is counted like any other, so it must be seen. */
const LEAST_LIVING_RADIUS = 2.5;

/** A body that straddles the joined edges is seen on both sides. */
function copiesOf(figure: Figure, camera: Camera): Point[] {
  const { frame, screen, world, scale } = camera;
  const middle = camera.toScreen(figure);
  const sides = (at: number, centre: number, shown: number, period: number): number[] =>
    [at, at + (at < centre ? period : -period)].filter(
      (each) => Math.abs(each - centre) < shown / 2 + 1.5 * figure.radius * scale,
    );
  const rows = sides(middle.y, screen.height / 2, frame.height, world.height * scale);
  return sides(middle.x, screen.width / 2, frame.width, world.width * scale).flatMap((x) =>
    rows.map((y) => ({ x, y })),
  );
}

export function drawFigures(
  context: CanvasRenderingContext2D,
  camera: Camera,
  crowd: Crowd,
  look: BodyLook & { picture: WorldPicture; colours: Palette; isClose: boolean },
): void {
  const { picture, isClose } = look;
  const isSquare = picture.setup.description.shape === 'square';
  const parts = partsByBody(isClose ? picture.units : undefined);
  const inks = look.tints.map((tint) => inksOf(tint, look.colours));
  const height = ({ index, lives }: Figure): number =>
    look.places[index] === look.picked ? 2 : Number(lives);
  const lowestFirst = [...crowd.figures.values()].sort((a, b) => height(a) - height(b));
  context.strokeStyle = css(look.colours.dish);
  context.lineWidth = 1;
  for (const figure of lowestFirst) {
    const ink = inks[look.places[figure.index] as number] as (typeof inks)[number];
    const radius = figure.radius * camera.scale;
    const drawn = Math.max(radius * look.shrink, figure.lives ? LEAST_LIVING_RADIUS : 0);
    for (const middle of copiesOf(figure, camera)) {
      context.fillStyle = ink.rim;
      if (isSquare) {
        const half = radius * (0.55 + 0.37 * figure.fullness);
        context.fillRect(middle.x - half, middle.y - half, 2 * half, 2 * half);
      } else if (isClose) {
        drawBody(context, figure, middle, drawn, ink, parts.get(figure.id));
      } else {
        circle(context, middle, drawn);
        context.fill();
        context.stroke();
      }
    }
  }
}
