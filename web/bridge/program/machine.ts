/** One machine's language: what it is, its assembler and its disassembler. */

import type { Catalog } from '../../i18n/language.ts';
import type { Core } from '../wasm/core.ts';
import type { MachineExports } from '../wasm/exports.ts';
import { type CoreAssembly, imageArguments, readAssembly, readImage } from './assembly.ts';
import type { Assembly, Image } from './assembly-types.ts';
import { diagnosticMessage, type MachineTexts, NO_TEXTS } from './machine-texts.ts';
import type { MachineDescription, Notice } from './machine-types.ts';
import { MAX_SOURCE_BYTES } from './source-text.ts';

/** Bytes and settings that the machine cannot run. `diagnosticMessage` translates the notice. */
export class ImageError extends Error {
  readonly notice: Notice;

  constructor(message: string, notice: Notice) {
    super(message);
    this.name = 'ImageError';
    this.notice = notice;
  }
}

const encoder = new TextEncoder();

export class Machine {
  readonly id: string;
  readonly core: Core;
  /** @internal The same object as `core`, with its exports typed. */
  readonly wasm: Core<MachineExports>;
  readonly texts: Catalog<MachineTexts>;
  readonly description: MachineDescription;

  constructor(id: string, core: Core, texts = NO_TEXTS) {
    this.id = id;
    this.core = core;
    this.wasm = core as unknown as Core<MachineExports>;
    this.texts = texts;
    this.description = this.wasm.json('describe');
  }

  /** Never throws for bad source: see `ok` and `diagnostics`. */
  assemble(source: string): Assembly {
    // One unit past the limit is enough for the core to refuse it.
    const utf8 = encoder.encode(source.slice(0, MAX_SOURCE_BYTES + 1));
    return readAssembly(this.wasm.json('assemble', utf8), utf8);
  }

  /** Source that assembles to the same bytes and settings. Throws an ImageError. */
  disassemble(image: Image): string {
    const complete = this.imageOf(image.bytes, image.settings);
    return this.wasm.text('disassemble', ...imageArguments(complete));
  }

  /** The image of a binary file; `settings` stand in for directives. Throws an ImageError. */
  imageOf(binary: Uint8Array, settings: Record<string, number> = {}): Image {
    const reply = this.wasm.json<CoreAssembly>(
      'adopt',
      ...imageArguments({ bytes: binary, settings }),
    );
    const error = reply.diagnostics.find(({ severity }) => severity === 'error');
    if (!error) return readImage(reply);
    const notice = { code: error.code, args: error.args };
    throw new ImageError(diagnosticMessage(this.texts.en, notice), notice);
  }

  /** What a binary file holds: the whole memory where a program chooses its size. */
  binaryOf({ bytes, settings }: Image): Uint8Array<ArrayBuffer> {
    const binary = new Uint8Array(Math.max(bytes.length, settings.memory ?? 0));
    binary.set(bytes);
    return binary;
  }
}

/** Whether its programs can reach one another, which they do over the bus. */
export function canHaveNeighbour({ description }: Machine): boolean {
  return description.words.some(({ kind }) => kind === 'busRegister');
}
