/** Bodies from afar. Stamping pixels takes a fraction of the time of thousands of paths. */
import { BODY, BODY_STRIDE } from '../../../bridge/world/world-frame.ts';
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Rgb } from '../legend/palette.ts';
import { type Camera, offset } from './camera.ts';
import { isRecentWrite } from './contacts.ts';
import type { BodyLook } from './figures.ts';
import { Bitmap, packed } from './ground.ts';

/** For each pixel of a shape: how far right and down of the middle it is, and its opacity. */
type Stamp = Int16Array;

const RADIUS_STEPS = 4;
const LEAST_RADIUS = 0.75;
/** So small a dot needs a little more ink to show its colour. */
const SPECK_GROWTH = 1.2;

function makeStamp(radius: number, square: boolean): Stamp {
  const reach = Math.ceil(radius);
  const pixels: number[] = [];
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      const distance = square ? Math.max(Math.abs(x), Math.abs(y)) : Math.hypot(x, y);
      const cover = Math.min(1, radius + 0.5 - distance);
      if (cover > 0) pixels.push(x, y, Math.round(cover * 255));
    }
  }
  return Int16Array.from(pixels);
}

export class Specks {
  readonly #bitmap = new Bitmap();

  /** There is no room for arrows, so a body that a stranger has just written is drawn in `written`. */
  draw(
    context: CanvasRenderingContext2D,
    camera: Camera,
    { bodies, setup, summary }: WorldPicture,
    look: BodyLook,
    written: Rgb,
  ): void {
    const { frame, centre, scale, world } = camera;
    const [width, height] = [Math.ceil(frame.width), Math.ceil(frame.height)];
    const { stepsPerCell } = setup.rules;
    const inks = look.tints.map((colour) => packed(colour) & 0xff_ffff);
    const writtenInk = summary.laws.contact ? packed(written) & 0xff_ffff : undefined;
    const isSquare = setup.description.shape === 'square';
    const shrink = isSquare ? 0.9 : look.shrink * SPECK_GROWTH;
    const stamps: Stamp[] = [];
    this.#bitmap.paint(width, height, (pixels) => {
      pixels.fill(0);
      for (let body = 0, at = 0; at < bodies.length; body++, at += BODY_STRIDE) {
        const dx = offset(centre.x, (bodies[at + BODY.x] as number) / stepsPerCell, world.width);
        const dy = offset(centre.y, (bodies[at + BODY.y] as number) / stepsPerCell, world.height);
        const left = Math.floor(frame.width / 2 + dx * scale);
        const top = Math.floor(frame.height / 2 + dy * scale);
        if (left < -scale || top < -scale || left > width + scale || top > height + scale) continue;
        const radius = ((bodies[at + BODY.radius] as number) / stepsPerCell) * scale * shrink;
        const size = Math.round(Math.max(radius, LEAST_RADIUS) * RADIUS_STEPS);
        stamps[size] ??= makeStamp(size / RADIUS_STEPS, isSquare);
        const stamp = stamps[size];
        const isWritten =
          writtenInk !== undefined && isRecentWrite(bodies[at + BODY.writtenAgo] as number);
        const ink = isWritten ? writtenInk : (inks[look.places[body] as number] as number);
        for (let next = 0; next < stamp.length; next += 3) {
          const x = left + (stamp[next] as number);
          const y = top + (stamp[next + 1] as number);
          const opacity = stamp[next + 2] as number;
          if (x < 0 || y < 0 || x >= width || y >= height) continue;
          if (opacity >= (pixels[y * width + x] as number) >>> 24) {
            pixels[y * width + x] = (opacity << 24) | ink;
          }
        }
      }
    });
    context.imageSmoothingEnabled = false;
    context.drawImage(this.#bitmap.canvas, frame.x, frame.y);
  }
}
