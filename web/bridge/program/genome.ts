import { imageArguments } from './assembly.ts';
import type { Image } from './assembly-types.ts';
import type { Machine } from './machine.ts';

/** The genome as its genotype sees it, with synonyms and ignored bits folded where there are any. */
export function plainGenome({ wasm }: Machine, image: Image): Image {
  if (!wasm.has('plain_genome')) return image;
  return { ...image, bytes: wasm.bytes('plain_genome', ...imageArguments(image)) };
}
