/** What is drawn over the bodies: springs, births, deaths, and a ring round the one followed. */
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Point } from '../../../bridge/world/world-types.ts';
import { css, type Palette } from '../legend/palette.ts';
import { circle } from './anatomy.ts';
import type { Camera } from './camera.ts';
import { type Crowd, FLASH_MILLISECONDS, findFigure } from './crowd.ts';

export function drawMarks(
  context: CanvasRenderingContext2D,
  camera: Camera,
  crowd: Crowd,
  {
    picture,
    colours,
    selected,
    now,
  }: { picture: WorldPicture; colours: Palette; selected?: number; now: number },
): void {
  const stroke = (style: string, width: number): void => {
    context.strokeStyle = style;
    context.lineWidth = width;
    context.stroke();
  };
  const ring = (place: Point, radius: number): void =>
    circle(context, camera.toScreen(place), radius);

  context.setLineDash([2, 4]);
  for (const { x, y } of picture.summary.springs ?? []) {
    ring({ x: x + 0.5, y: y + 0.5 }, Math.max(5, camera.scale));
    stroke(css(colours.text, 0.8), 2);
  }
  context.setLineDash([]);

  for (const { kind, figure, began } of crowd.flashes) {
    const age = Math.max(0, now - began) / FLASH_MILLISECONDS;
    const radius = figure.radius * camera.scale;
    if (kind === 'birth') {
      ring(crowd.figures.get(figure.id) ?? figure, radius * (0.8 + 1.2 * age));
      stroke(css(colours.text, 0.6 * (1 - age)), 1.5);
      continue;
    }
    const { x, y } = camera.toScreen(figure);
    const arm = radius / 2;
    context.beginPath();
    for (const side of [-arm, arm]) {
      context.moveTo(x - arm, y - side);
      context.lineTo(x + arm, y + side);
    }
    stroke(css(colours.danger, 1 - age), Math.max(1.5, radius / 8));
  }

  if (selected === undefined) return;
  const body = crowd.figures.get(selected) ?? findFigure(picture, selected);
  if (!body) return;
  ring(body, body.radius * camera.scale * 1.1 + 5);
  stroke(css(colours.surface), 6);
  stroke(css(colours.text), 2.5);
}
