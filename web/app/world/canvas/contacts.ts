/** What the laws of contact and swimming add to the map: links, foreign writes and headings. */
import { BODY, BODY_STRIDE } from '../../../bridge/world/world-frame.ts';
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Point } from '../../../bridge/world/world-types.ts';
import { css, type Palette } from '../legend/palette.ts';
import { type Camera, offset } from './camera.ts';
import type { Figure } from './crowd.ts';

type Context = CanvasRenderingContext2D;

export interface ContactScene {
  picture: WorldPicture;
  colours: Palette;
  /** Those in view, by id. */
  figures: Map<number, Figure>;
  /** The share of its radius at which a body is drawn. */
  shrink: number;
}

/** A write shows for two rounds. */
const RECENT_TICKS = 32;
/** In sums of their radii: a writer that is further off has moved on, and gets no arrow. */
const FURTHEST = 2.5;

const read = ({ bodies }: WorldPicture, { index }: Figure, column: number): number =>
  bodies[index * BODY_STRIDE + column] as number;

export const isRecentWrite = (ticksAgo: number): boolean =>
  ticksAgo >= 0 && ticksAgo < RECENT_TICKS;

/** In pixels, and by the shortest way, so that nothing is drawn across the whole torus. */
function way(from: Point, to: Point, { world, scale }: Camera): Point {
  return {
    x: offset(from.x, to.x, world.width) * scale,
    y: offset(from.y, to.y, world.height) * scale,
  };
}

/** Adds to the path a shape that is given as pointing right, turned to `angle` about `origin`. */
function trace(context: Context, origin: Point, angle: number, corners: [number, number][]): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  corners.forEach(([along, across], at) => {
    const [x, y] = [origin.x + along * cos - across * sin, origin.y + along * sin + across * cos];
    if (at === 0) context.moveTo(x, y);
    else context.lineTo(x, y);
  });
}

function fillOutlined(context: Context, style: string, { dish }: Palette): void {
  Object.assign(context, { fillStyle: style, strokeStyle: css(dish), lineWidth: 2 });
  context.stroke();
  context.fill();
}

/** Under the bodies, so that each shows as a bridge between two. */
export function drawLinks(context: Context, camera: Camera, scene: ContactScene): void {
  const { picture, figures } = scene;
  if (!picture.summary.laws.contact) return;
  context.beginPath();
  for (const figure of figures.values()) {
    const other = figure.lives && figures.get(read(picture, figure, BODY.link));
    if (!other) continue;
    const [from, step] = [camera.toScreen(figure), way(figure, other, camera)];
    context.moveTo(from.x, from.y);
    context.lineTo(from.x + step.x, from.y + step.y);
  }
  context.strokeStyle = css(scene.colours.muted, 0.7);
  context.lineWidth = Math.max(1.5, camera.scale / 14);
  context.stroke();
}

/** An arrowhead on the rim of the body that was written, pointing in from its writer. */
export function drawWrites(context: Context, camera: Camera, scene: ContactScene): void {
  const { picture, figures } = scene;
  if (!picture.summary.laws.contact) return;
  context.beginPath();
  for (const figure of figures.values()) {
    if (!isRecentWrite(read(picture, figure, BODY.writtenAgo))) continue;
    const writer = figures.get(read(picture, figure, BODY.writer));
    if (!writer) continue;
    const step = way(writer, figure, camera);
    const length = Math.hypot(step.x, step.y);
    if (length > FURTHEST * (figure.radius + writer.radius) * camera.scale) continue;
    const size = Math.max(3.5, camera.scale / 8);
    const tip = -0.35 * figure.radius * camera.scale * scene.shrink;
    const [neck, tail] = [tip - 1.7 * size, Math.min(tip - 2.6 * size, -0.8 * length)];
    trace(context, camera.toScreen(figure), Math.atan2(step.y, step.x), [
      [tip, 0],
      [neck, size],
      [neck, size / 3],
      [tail, size / 3],
      [tail, -size / 3],
      [neck, -size / 3],
      [neck, -size],
      [tip, 0],
    ]);
  }
  fillOutlined(context, css(scene.colours.write), scene.colours);
}

/** A beak on each body that is swimming. */
export function drawHeadings(context: Context, camera: Camera, scene: ContactScene): void {
  const { picture, figures } = scene;
  if (!picture.summary.laws.swimming) return;
  context.beginPath();
  for (const figure of figures.values()) {
    const heading = read(picture, figure, BODY.heading);
    if (heading <= 0) continue;
    const rim = figure.radius * camera.scale * scene.shrink;
    const size = Math.max(3, 0.4 * rim);
    trace(context, camera.toScreen(figure), ((heading - 3) * Math.PI) / 4, [
      [rim + size, 0],
      [rim - 0.6 * size, size],
      [rim - 0.1 * size, 0],
      [rim - 0.6 * size, -size],
      [rim + size, 0],
    ]);
  }
  fillOutlined(context, css(scene.colours.text), scene.colours);
}
