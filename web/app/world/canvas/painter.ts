/** Draws pictures of a world on a canvas, at most once a frame and only when something changed. */
import { sizeOf, type WorldPicture } from '../../../bridge/world-picture.ts';
import type { Point, Rectangle } from '../../../bridge/world-types.ts';
import { groupsOf } from '../groups.ts';
import { css, mix, type Palette, type Rgb } from '../palette.ts';
import { circle, drawBody, type Inks, inksOf, type Part, partsByBody } from './anatomy.ts';
import { type Camera, offset } from './camera.ts';
import { Crowd, type Figure, FLASH_MILLISECONDS, figuresNear, findFigure } from './crowd.ts';
import { Ground } from './ground.ts';
import { Specks } from './specks.ts';

export interface Scene {
  picture: WorldPicture;
  colours: Palette;
  colouring?: string;
  layer?: string;
  /** The key of a group. All others are dimmed. */
  highlight?: string;
  /** The id of a body to ring. */
  selected?: number;
  /** Nothing glides or flashes. */
  still: boolean;
}

/** Pixels to a cell from which bodies are drawn one by one, and how many at most. */
const CLOSE_SCALE = 8;
const MOST_FIGURES = 1500;
/** Bodies overlap a little in a crowd. Drawn smaller, they can be told apart. */
const SHRINK = 0.8;
const GLIDE_MILLISECONDS = 70;
const PICK_PIXELS = 14;
/** Units are asked for in blocks of this many cells, so that a small pan asks for nothing new. */
const BLOCK = 4;

export class Painter {
  /** Told which area's units are wanted, whenever that changes. */
  onCloseUp: ((area: Rectangle | undefined) => void) | undefined;
  readonly #context: CanvasRenderingContext2D;
  readonly #camera: Camera;
  readonly #ground = new Ground();
  readonly #specks = new Specks();
  readonly #crowd = new Crowd();
  #parts: { units?: Int32Array; byBody: Map<number, Part[]> } = { byBody: new Map() };
  #scene: Scene | undefined;
  #closeUp: string | undefined;
  #request: number | undefined;
  #lastPaint = 0;

  constructor(canvas: HTMLCanvasElement, camera: Camera) {
    this.#context = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.#camera = camera;
    camera.onMove = () => this.#schedule();
  }

  show(scene: Scene): void {
    this.#scene = scene;
    this.#camera.world = sizeOf(scene.picture.summary);
    this.#schedule();
  }

  /** Paints at once, since a resized canvas is blank. */
  resize(width: number, height: number): void {
    const density = Math.min(devicePixelRatio, 2);
    this.#camera.screen = { width: Math.max(width, 1), height: Math.max(height, 1) };
    this.#context.canvas.width = Math.round(width * density);
    this.#context.canvas.height = Math.round(height * density);
    this.#context.scale(density, density);
    this.#paint(performance.now());
  }

  /** The living body drawn under a pixel, or the nearest within a finger's reach. */
  bodyAt(pixel: Point): number | undefined {
    const { scale, world } = this.#camera;
    const point = this.#camera.toWorld(pixel);
    if (!point || !this.#scene) return undefined;
    const reach = PICK_PIXELS / scale;
    let nearest: { id?: number; gap: number } = { gap: reach };
    for (const body of figuresNear(this.#scene.picture, point, { x: reach + 2, y: reach + 2 }) ??
      []) {
      const { x, y, radius } = this.#crowd.figures.get(body.id) ?? body;
      const gap =
        Math.hypot(offset(point.x, x, world.width), offset(point.y, y, world.height)) - radius;
      if (body.lives && gap < nearest.gap) nearest = { id: body.id, gap };
    }
    return nearest.id;
  }

  dispose(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#camera.onMove = undefined;
  }

  #schedule(): void {
    this.#request ??= requestAnimationFrame((now) => {
      this.#request = undefined;
      this.#paint(now);
    });
  }

  #paint(now: number): void {
    const [scene, camera, context] = [this.#scene, this.#camera, this.#context];
    if (!scene) return;
    const { picture, colours } = scene;
    const elapsed = Math.min(Math.max(now - this.#lastPaint, 1), GLIDE_MILLISECONDS);
    const share = scene.still || !this.#lastPaint ? 1 : 1 - Math.exp(-elapsed / GLIDE_MILLISECONDS);
    this.#lastPaint = now;
    const tracked = camera.tracked === undefined ? undefined : findFigure(picture, camera.tracked);
    if (tracked) camera.aimAt(tracked);
    let moving = camera.glide(share);

    const { frame, scale, centre } = camera;
    context.clearRect(0, 0, camera.screen.width, camera.screen.height);
    context.save();
    context.beginPath();
    context.rect(
      Math.round(frame.x),
      Math.round(frame.y),
      Math.round(frame.width),
      Math.round(frame.height),
    );
    context.clip();
    const layer = picture.setup.description.layers.find(({ name }) => name === scene.layer);
    this.#ground.draw(context, camera, picture, layer, colours);

    const { groups, places } = groupsOf(picture, scene.colouring, colours);
    const dims = groups.some(({ key }) => key === scene.highlight);
    const tints = groups.map(({ key, colour }) =>
      dims && key !== scene.highlight ? mix(colours.dish, colour, 0.15) : colour,
    );
    const reach = { x: frame.width / scale / 2 + 1, y: frame.height / scale / 2 + 1 };
    const inView =
      scale >= CLOSE_SCALE ? figuresNear(picture, centre, reach, MOST_FIGURES) : undefined;
    if (inView) {
      moving = this.#crowd.advance(picture, inView, camera, share, now) || moving;
      this.#drawFigures(scene, places, tints);
    } else {
      this.#crowd.clear();
      this.#specks.draw(context, camera, picture, { places, colours: tints, shrink: SHRINK });
    }
    this.#drawMarks(scene, now);
    context.restore();
    this.#askForUnits(inView && reach);
    if (moving) this.#schedule();
  }

  #drawFigures({ picture, colours }: Scene, places: Uint16Array, tints: Rgb[]): void {
    const [camera, context] = [this.#camera, this.#context];
    const { units } = picture;
    if (this.#parts.units !== units) this.#parts = { units, byBody: partsByBody(units) };
    const inks: Inks[] = [];
    for (const figure of this.#crowd.figures.values()) {
      const place = places[figure.index] as number;
      inks[place] ??= inksOf(tints[place] as Rgb, colours);
      const radius = figure.radius * camera.scale;
      for (const middle of this.#copiesOf(figure)) {
        if (picture.setup.description.shape === 'square') {
          const half = radius * (0.55 + 0.37 * figure.fullness);
          context.fillStyle = inks[place].rim;
          context.fillRect(middle.x - half, middle.y - half, 2 * half, 2 * half);
        } else {
          drawBody(
            context,
            figure,
            middle,
            radius * SHRINK,
            inks[place],
            this.#parts.byBody.get(figure.id),
          );
        }
      }
    }
  }

  /** A body that straddles the joined edges is seen on both sides. */
  #copiesOf(figure: Figure): Point[] {
    const { frame, screen, world, scale } = this.#camera;
    const middle = this.#camera.toScreen(figure);
    const sides = (at: number, centre: number, shown: number, period: number): number[] =>
      [at, at + (at < centre ? period : -period)].filter(
        (each) => Math.abs(each - centre) < shown / 2 + 1.5 * figure.radius * scale,
      );
    const rows = sides(middle.y, screen.height / 2, frame.height, world.height * scale);
    return sides(middle.x, screen.width / 2, frame.width, world.width * scale).flatMap((x) =>
      rows.map((y) => ({ x, y })),
    );
  }

  #drawMarks({ picture, colours, selected }: Scene, now: number): void {
    const [camera, context] = [this.#camera, this.#context];
    const ring = (place: Point, radius: number, style: string, width: number): void => {
      context.strokeStyle = style;
      context.lineWidth = width;
      circle(context, camera.toScreen(place), radius);
      context.stroke();
    };
    context.setLineDash([2, 4]);
    for (const { x, y } of picture.summary.springs ?? []) {
      ring({ x: x + 0.5, y: y + 0.5 }, Math.max(5, camera.scale), css(colours.text, 0.8), 2);
    }
    context.setLineDash([]);

    for (const { kind, figure, began } of this.#crowd.flashes) {
      const age = Math.max(0, now - began) / FLASH_MILLISECONDS;
      const radius = figure.radius * camera.scale;
      if (kind === 'birth') {
        const place = this.#crowd.figures.get(figure.id) ?? figure;
        ring(place, radius * (1 + 1.2 * age), css(colours.text, 0.6 * (1 - age)), 1.5);
        continue;
      }
      const { x, y } = camera.toScreen(figure);
      const arm = radius * 0.5;
      context.strokeStyle = css(colours.danger, 1 - age);
      context.lineWidth = Math.max(1.5, radius / 8);
      context.beginPath();
      for (const side of [-arm, arm]) {
        context.moveTo(x - arm, y - side);
        context.lineTo(x + arm, y + side);
      }
      context.stroke();
    }

    const body =
      selected === undefined
        ? undefined
        : (this.#crowd.figures.get(selected) ?? findFigure(picture, selected));
    if (!body) return;
    const radius = body.radius * camera.scale * 1.3 + 4;
    ring(body, radius, css(colours.surface), 5);
    ring(body, radius, css(colours.text), 2);
  }

  #askForUnits(reach: Point | undefined): void {
    const { centre } = this.#camera;
    const start = (middle: number, half: number): number =>
      (Math.floor((middle - half) / BLOCK) - 1) * BLOCK;
    const length = (half: number): number => (Math.ceil((2 * half) / BLOCK) + 3) * BLOCK;
    const area = reach && {
      x: start(centre.x, reach.x),
      y: start(centre.y, reach.y),
      width: length(reach.x),
      height: length(reach.y),
    };
    const asked = JSON.stringify(area ?? null);
    if (asked !== this.#closeUp) this.onCloseUp?.(area);
    this.#closeUp = asked;
  }
}
