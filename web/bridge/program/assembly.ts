/** How assemblies, images and labels cross between the core and the bridge. */
import { memberOf, SynTokenKind } from '../wasm/enums.ts';
import type { Assembly, Definition, Image, Range, Token } from './assembly-types.ts';

/** As the core writes it: positions in UTF-8 bytes, and each token as from, to and kind. */
export interface CoreAssembly extends Omit<Assembly, 'image' | 'tokens'> {
  image: { bytes: number[]; settings: Record<string, number> };
  tokens: number[];
}

/** For each position in UTF-8 bytes, the position in UTF-16 units. */
function utf16Positions(utf8: Uint8Array): Uint32Array {
  const positions = new Uint32Array(utf8.length + 1);
  let units = 0;
  for (let index = 0; index < utf8.length; index++) {
    const byte = utf8[index] as number;
    if ((byte & 0xc0) !== 0x80) units += byte >= 0xf0 ? 2 : 1;
    positions[index + 1] = units;
  }
  return positions;
}

/** Gives a function that changes a range of this text, in place, from the core's count to ours. */
export function utf16Converter(utf8: Uint8Array): (range: Range) => void {
  const positions = utf16Positions(utf8);
  return (range) => {
    range.from = positions[range.from] as number;
    range.to = positions[range.to] as number;
  };
}

export function readImage({ image }: CoreAssembly): Image {
  return { bytes: Uint8Array.from(image.bytes), settings: image.settings };
}

export function readAssembly(reply: CoreAssembly, utf8: Uint8Array): Assembly {
  const convert = utf16Converter(utf8);
  const tokens: Token[] = [];
  for (let index = 0; index < reply.tokens.length; index += 3) {
    tokens.push({
      from: reply.tokens[index] as number,
      to: reply.tokens[index + 1] as number,
      kind: memberOf(SynTokenKind, reply.tokens[index + 2] as number),
    });
  }
  for (const ranges of [tokens, reply.diagnostics, reply.definitions, reply.sourceMap]) {
    ranges.forEach(convert);
  }
  for (const { fix } of reply.diagnostics) if (fix) convert(fix);
  for (const { uses } of reply.definitions) uses.forEach(convert);
  return { ...reply, image: readImage(reply), tokens };
}

/** Arguments for an export that passes them to `syn_image`. */
export function imageArguments({ bytes, settings }: Image): [Uint8Array, string] {
  const pairs = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  return [bytes, pairs.join(' ')];
}

/** The argument for an export that passes it to `syn_labels_read`. */
export function labelsArgument(definitions: Pick<Definition, 'name' | 'kind' | 'value'>[]): string {
  return definitions
    .filter(({ kind }) => kind === 'label')
    .map(({ name, value }) => `${value} ${name}\n`)
    .join('');
}
