/** Draws pictures of a world on a canvas, at most once a frame and only when something changed. */
import { type BodyRecord, bodyAt } from '../../../bridge/world/body-records.ts';
import { sizeOf, type WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Point, Rectangle } from '../../../bridge/world/world-types.ts';
import { groupsOf } from '../legend/groups.ts';
import { css, mix, type Palette } from '../legend/palette.ts';
import { type Camera, offset } from './camera.ts';
import { drawHeadings, drawLinks, drawWrites } from './contacts.ts';
import { Crowd, figuresNear, findFigure } from './crowd.ts';
import { drawFigures } from './figures.ts';
import { Ground } from './ground.ts';
import { drawMarks } from './marks.ts';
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
const FIGURE_SCALE = 8;
const MOST_FIGURES = 1500;
/** Bodies show their parts up close, or while they are few: up to the second number, once shown. */
const CLOSE_SCALE = 32;
const FEW = [100, 160] as const;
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
  #scene: Scene | undefined;
  /** What is on the screen. The scene's picture may be newer. */
  #drawn: WorldPicture | undefined;
  /** What was last asked for, as text; empty for nothing. */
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

  /** The living body that was last drawn under a pixel, or the nearest within a finger's reach. */
  bodyAt(pixel: Point): BodyRecord | undefined {
    const { scale, world } = this.#camera;
    const [point, picture] = [this.#camera.toWorld(pixel), this.#drawn];
    if (!point || !picture) return undefined;
    const reach = PICK_PIXELS / scale;
    let nearest: { index: number; radii: number } | undefined;
    for (const body of figuresNear(picture, point, { x: reach + 2, y: reach + 2 }) ?? []) {
      const { x, y, radius } = this.#crowd.figures.get(body.id) ?? body;
      const away = Math.hypot(offset(point.x, x, world.width), offset(point.y, y, world.height));
      // In radii, or a large body would take the clicks on a small one beside it.
      const radii = away / radius;
      if (body.lives && away - radius < reach && radii < (nearest?.radii ?? Infinity))
        nearest = { index: body.index, radii };
    }
    return nearest && bodyAt(picture.bodies, nearest.index);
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
    this.#drawn = picture;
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
    const picked = groups.findIndex(({ key }) => key === scene.highlight);
    const tints = groups.map(({ colour }, place) =>
      picked >= 0 && place !== picked ? mix(colours.dish, colour, 0.15) : colour,
    );
    const reach = { x: frame.width / scale / 2 + 1, y: frame.height / scale / 2 + 1 };
    const inView =
      scale >= FIGURE_SCALE ? figuresNear(picture, centre, reach, MOST_FIGURES) : undefined;
    const isClose =
      !!inView && (scale >= CLOSE_SCALE || inView.length <= FEW[this.#closeUp ? 1 : 0]);
    // Bodies overlap in a crowd. From afar they are drawn smaller, so that the ground shows.
    const shrink = 0.6 + 0.2 * Math.min(1, Math.max(0, scale / CLOSE_SCALE - 0.5));
    const look = { places, tints, picked, shrink };
    if (inView) {
      moving = this.#crowd.advance(picture, inView, camera, share, now) || moving;
      const contacts = { picture, colours, shrink, figures: this.#crowd.figures };
      drawLinks(context, camera, contacts);
      drawFigures(context, camera, this.#crowd, { ...look, colours, picture, isClose });
      drawHeadings(context, camera, contacts);
      drawWrites(context, camera, contacts);
    } else {
      this.#crowd.clear();
      this.#specks.draw(context, camera, picture, look, colours.write);
    }
    context.canvas.toggleAttribute('data-far', !inView);
    drawMarks(context, camera, this.#crowd, { ...scene, now });
    context.restore();
    context.strokeStyle = css(colours.border);
    context.strokeRect(frame.x - 0.5, frame.y - 0.5, frame.width + 1, frame.height + 1);
    this.#askForUnits(isClose ? reach : undefined);
    if (moving) this.#schedule();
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
    const asked = area ? JSON.stringify(area) : '';
    if (asked !== this.#closeUp) this.onCloseUp?.(area);
    this.#closeUp = asked;
  }
}
