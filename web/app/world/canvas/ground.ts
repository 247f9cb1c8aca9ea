/** What lies under the bodies: a layer such as energy, the joined edges and the springs. */
import type { Layer } from '../../../bridge/world/any-world.ts';
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import { css, mix, type Palette, type Rgb } from '../legend/palette.ts';
import type { Camera } from './camera.ts';

/** A colour as one element of an ImageData's bytes, read as little-endian words. */
export function packed([red, green, blue]: Rgb): number {
  return (0xff00_0000 | (blue << 16) | (green << 8) | red) >>> 0;
}

/** A canvas that is written pixel by pixel. */
export class Bitmap {
  readonly canvas = document.createElement('canvas');
  #image: ImageData | undefined;

  paint(width: number, height: number, fill: (pixels: Uint32Array) => void): void {
    if (this.#image?.width !== width || this.#image.height !== height) {
      Object.assign(this.canvas, { width, height });
      this.#image = new ImageData(width, height);
    }
    fill(new Uint32Array(this.#image.data.buffer));
    this.canvas.getContext('2d')?.putImageData(this.#image, 0, 0);
  }
}

export class Ground {
  readonly #bitmap = new Bitmap();
  #painted: { field: Uint8Array; colours: Palette } | undefined;

  draw(
    context: CanvasRenderingContext2D,
    camera: Camera,
    picture: WorldPicture,
    layer: Layer | undefined,
    colours: Palette,
  ): void {
    const { frame, scale } = camera;
    const corner = camera.toScreen({ x: 0, y: 0 });
    const pattern = layer && this.#pattern(context, camera, picture, layer, colours);
    pattern?.setTransform(new DOMMatrix([scale, 0, 0, scale, corner.x, corner.y]));
    context.imageSmoothingEnabled = picture.setup.description.shape === 'disc';
    context.fillStyle = pattern ?? css(colours.dish);
    context.fillRect(frame.x, frame.y, frame.width, frame.height);

    context.strokeStyle = css(colours.muted, 0.35);
    context.lineWidth = 1;
    context.setLineDash([3, 5]);
    context.beginPath();
    if (Math.abs(corner.x - camera.screen.width / 2) < frame.width / 2 - 1) {
      context.moveTo(corner.x, frame.y);
      context.lineTo(corner.x, frame.y + frame.height);
    }
    if (Math.abs(corner.y - camera.screen.height / 2) < frame.height / 2 - 1) {
      context.moveTo(frame.x, corner.y);
      context.lineTo(frame.x + frame.width, corner.y);
    }
    context.stroke();
    context.setLineDash([]);
  }

  #pattern(
    context: CanvasRenderingContext2D,
    { world }: Camera,
    picture: WorldPicture,
    layer: Layer,
    colours: Palette,
  ): CanvasPattern | undefined {
    const field = picture.fields[layer.name];
    if (!field) return undefined;
    if (this.#painted?.field !== field || this.#painted.colours !== colours) {
      // By the square root, since a crowded world lives on the lowest few values.
      const shades = Uint32Array.from({ length: 256 }, (_, value) =>
        packed(mix(colours.dish, colours.tones[layer.tone], Math.sqrt(value / 255))),
      );
      this.#bitmap.paint(world.width, world.height, (pixels) => {
        for (let cell = 0; cell < field.length; cell++) {
          pixels[cell] = shades[field[cell] as number] as number;
        }
      });
      this.#painted = { field, colours };
    }
    return context.createPattern(this.#bitmap.canvas, 'repeat') ?? undefined;
  }
}
