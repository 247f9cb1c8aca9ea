/** What part of a torus a canvas shows. Places are in cells, and the screen in CSS pixels. */
import type { Point, Rectangle } from '../../../bridge/world/world-types.ts';

export interface Size {
  width: number;
  height: number;
}

/** A point to have in the middle, and how many cells to show across. Left out: the whole world. */
export interface Shot extends Partial<Point> {
  across?: number;
}

const MOST_PIXELS_A_CELL = 320;
const ARRIVED = 0.002;

export function wrap(value: number, length: number): number {
  return ((value % length) + length) % length;
}

/** The shortest way from one place to another, round the torus if need be. */
export function offset(from: number, to: number, length: number): number {
  return to - from - length * Math.round((to - from) / length);
}

export class Camera {
  world: Size = { width: 1, height: 1 };
  screen: Size = { width: 1, height: 1 };
  /** The body that is kept in the middle, until the user pans. */
  tracked: number | undefined;
  /** Called when the camera wants to be drawn again. */
  onMove: (() => void) | undefined;
  /** As shares of the world, and times the scale that fits it, so that they suit any size. */
  #now = { x: 0.5, y: 0.5, zoom: 1 };
  #aim = { ...this.#now };

  get centre(): Point {
    return { x: this.#now.x * this.world.width, y: this.#now.y * this.world.height };
  }

  /** Pixels to a cell. */
  get scale(): number {
    return this.#fittingScale * this.#now.zoom;
  }

  get zoom(): number {
    return this.#aim.zoom;
  }

  /** The pixels that the world covers. It is never shown twice, so panning rolls it in here. */
  get frame(): Rectangle {
    const width = Math.min(this.screen.width, this.world.width * this.scale);
    const height = Math.min(this.screen.height, this.world.height * this.scale);
    return {
      x: (this.screen.width - width) / 2,
      y: (this.screen.height - height) / 2,
      width,
      height,
    };
  }

  toScreen({ x, y }: Point): Point {
    const { centre, scale, screen, world } = this;
    return {
      x: screen.width / 2 + offset(centre.x, x, world.width) * scale,
      y: screen.height / 2 + offset(centre.y, y, world.height) * scale,
    };
  }

  /** Undefined outside the frame. */
  toWorld({ x, y }: Point): Point | undefined {
    const { centre, scale, screen, world, frame } = this;
    const [dx, dy] = [x - screen.width / 2, y - screen.height / 2];
    if (Math.abs(dx) > frame.width / 2 || Math.abs(dy) > frame.height / 2) return undefined;
    return {
      x: wrap(centre.x + dx / scale, world.width),
      y: wrap(centre.y + dy / scale, world.height),
    };
  }

  /** Drags the world by so many pixels, at once. */
  pan(dx: number, dy: number): void {
    this.tracked = undefined;
    this.#shift(-dx / this.scale, -dy / this.scale);
    this.onMove?.();
  }

  /** At once, keeping what is under `pixel` where it is, or a tracked body in the middle. */
  zoomAt(pixel: Point, factor: number): void {
    const before = this.scale;
    this.#aim.zoom = this.#now.zoom = this.#allowed(this.#now.zoom * factor);
    const change = this.tracked === undefined ? 1 / before - 1 / this.scale : 0;
    this.#shift(
      (pixel.x - this.screen.width / 2) * change,
      (pixel.y - this.screen.height / 2) * change,
    );
    this.onMove?.();
  }

  zoomBy(factor: number): void {
    this.#aim.zoom = this.#allowed(this.#aim.zoom * factor);
    this.onMove?.();
  }

  show({ x = this.world.width / 2, y = this.world.height / 2, across }: Shot = {}): void {
    this.tracked = undefined;
    this.aimAt({ x, y });
    this.#aim.zoom = across ? this.#zoomFor(across) : 1;
    this.onMove?.();
  }

  track(id: number, across: number): void {
    this.tracked = id;
    this.#aim.zoom = Math.max(this.#aim.zoom, this.#zoomFor(across));
    this.onMove?.();
  }

  aimAt({ x, y }: Point): void {
    this.#aim.x = x / this.world.width;
    this.#aim.y = y / this.world.height;
  }

  /** Goes that share of the way to where it is aimed. Returns whether there is further to go. */
  glide(share: number): boolean {
    const [now, aim] = [this.#now, this.#aim];
    const [dx, dy] = [offset(now.x, aim.x, 1), offset(now.y, aim.y, 1)];
    const growth = aim.zoom / now.zoom;
    if (share >= 1 || Math.hypot(dx, dy) * now.zoom + Math.abs(growth - 1) < ARRIVED) {
      this.#now = { ...aim };
      return false;
    }
    this.#now = { x: now.x + dx * share, y: now.y + dy * share, zoom: now.zoom * growth ** share };
    return true;
  }

  get #fittingScale(): number {
    return Math.min(this.screen.width / this.world.width, this.screen.height / this.world.height);
  }

  #zoomFor(across: number): number {
    return this.#allowed(this.screen.width / across / this.#fittingScale);
  }

  #allowed(zoom: number): number {
    return Math.max(1, Math.min(zoom, MOST_PIXELS_A_CELL / this.#fittingScale));
  }

  #shift(cellsX: number, cellsY: number): void {
    this.#aim.x = this.#now.x = wrap(this.#now.x + cellsX / this.world.width, 1);
    this.#aim.y = this.#now.y = wrap(this.#now.y + cellsY / this.world.height, 1);
  }
}
