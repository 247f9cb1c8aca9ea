/** The bodies in view as they are drawn: gliding between pictures, being born, and dying. */
import { BODY, BODY_STRIDE } from '../../../bridge/world/world-frame.ts';
import { sizeOf, type WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Point } from '../../../bridge/world/world-types.ts';
import { type Camera, offset } from './camera.ts';

export interface Figure extends Point {
  id: number;
  /** Its place among the picture's bodies. */
  index: number;
  radius: number;
  /** From 0 to 1. */
  fullness: number;
  lives: boolean;
}

export interface Flash {
  kind: 'birth' | 'death';
  figure: Figure;
  began: number;
}

export const FLASH_MILLISECONDS = 700;
/** More at once would only be a glitter. */
const MOST_FLASHES = 24;
const ARRIVED_PIXELS = 0.3;

export function figureAt({ bodies, setup }: WorldPicture, index: number): Figure {
  const read = (column: number): number => bodies[index * BODY_STRIDE + column] as number;
  const { stepsPerCell } = setup.rules;
  return {
    id: read(BODY.id),
    index,
    x: read(BODY.x) / stepsPerCell,
    y: read(BODY.y) / stepsPerCell,
    radius: read(BODY.radius) / stepsPerCell,
    fullness: read(BODY.fullness) / 255,
    lives: read(BODY.generation) !== -1,
  };
}

export function findFigure(picture: WorldPicture, id: number): Figure | undefined {
  const { bodies } = picture;
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    if (bodies[at + BODY.id] === id) return figureAt(picture, at / BODY_STRIDE);
  }
  return undefined;
}

/** The bodies no further from a point than so many cells each way; at most `most`, or else none. */
export function figuresNear(
  picture: WorldPicture,
  point: Point,
  reach: Point,
  most = Infinity,
): Figure[] | undefined {
  const { bodies, setup } = picture;
  const { width, height } = sizeOf(picture.summary);
  const { stepsPerCell } = setup.rules;
  const found: Figure[] = [];
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    const dx = offset(point.x, (bodies[at + BODY.x] as number) / stepsPerCell, width);
    const dy = offset(point.y, (bodies[at + BODY.y] as number) / stepsPerCell, height);
    if (Math.abs(dx) > reach.x || Math.abs(dy) > reach.y) continue;
    if (found.push(figureAt(picture, at / BODY_STRIDE)) > most) return undefined;
  }
  return found;
}

export class Crowd {
  figures = new Map<number, Figure>();
  flashes: Flash[] = [];
  #picture: WorldPicture | undefined;

  clear(): void {
    this.figures = new Map();
    this.flashes = [];
    this.#picture = undefined;
  }

  /** Moves each figure that share of the way to its body. Returns whether any has further to go. */
  advance(
    picture: WorldPicture,
    inView: Figure[],
    camera: Camera,
    share: number,
    now: number,
  ): boolean {
    const before = this.#picture;
    if (before && picture.summary.tick < before.summary.tick) this.clear();
    else if (before && before !== picture && share < 1) this.#notice(before, picture, inView, now);
    this.#picture = picture;

    let moving = false;
    for (const figure of inView) {
      const drawn = this.figures.get(figure.id);
      if (!drawn) continue;
      const dx = offset(figure.x, drawn.x, camera.world.width) * (1 - share);
      const dy = offset(figure.y, drawn.y, camera.world.height) * (1 - share);
      if (Math.hypot(dx, dy) * camera.scale < ARRIVED_PIXELS) continue;
      figure.x += dx;
      figure.y += dy;
      moving = true;
    }
    this.figures = new Map(inView.map((figure) => [figure.id, figure]));
    this.flashes = this.flashes.filter(({ began }) => now - began < FLASH_MILLISECONDS);
    return moving || this.flashes.length > 0;
  }

  #notice(before: WorldPicture, picture: WorldPicture, inView: Figure[], began: number): void {
    const newest = before.bodies.at(BODY.id - BODY_STRIDE) ?? 0;
    const living = new Set(inView.filter(({ lives }) => lives).map(({ id }) => id));
    const born = inView.filter(({ id, lives }) => lives && id > newest);
    const missed = [...this.figures.values()].filter(({ id, lives }) => lives && !living.has(id));
    if (born.length + missed.length + this.flashes.length > MOST_FLASHES) return;
    for (const figure of born) this.flashes.push({ kind: 'birth', figure, began });
    for (const figure of missed) {
      if (!findFigure(picture, figure.id)?.lives)
        this.flashes.push({ kind: 'death', figure, began });
    }
  }
}
