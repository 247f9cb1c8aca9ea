/** The front end for Synthetica C. The compiler is a wasm module of its own. */

import type { Catalog } from '../../i18n/language.ts';
import type { Core } from '../wasm/core.ts';
import type { CompilerExports } from '../wasm/exports.ts';
import { type CoreAssembly, readAssembly, utf16Converter } from './assembly.ts';
import type { CRange } from './debug-info.ts';
import type { Build, FrontEnd } from './front-end.ts';
import type { Machine } from './machine.ts';
import type { SourceTexts } from './machine-texts.ts';
import { MAX_SOURCE_BYTES } from './source-text.ts';

type CoreBuild = CoreAssembly & Pick<Build, 'assembly' | 'debug'>;

/** A name that organism.h offers. */
export interface HeaderName {
  name: string;
  kind: 'function' | 'macro' | 'array' | 'member';
  signature: string;
  /** Of a member: the array of units that has it, and its bus register as assembly spells it. */
  unit?: string;
  register?: string;
}

const encoder = new TextEncoder();

/** Ranges are all over the debug data, and nothing else in it has a `file`. */
function* rangesIn(value: unknown): Generator<CRange> {
  if (typeof value !== 'object' || value === null) return;
  if ('file' in value) yield value as CRange;
  else for (const inner of Object.values(value)) yield* rangesIn(inner);
}

export class Compiler implements FrontEnd {
  readonly language = 'c';
  readonly lineComment = '//';
  readonly machine: Machine;
  readonly texts: Catalog<SourceTexts>;
  /** The text of organism.h. */
  readonly header: string;
  readonly names: HeaderName[];
  readonly #core: Core<CompilerExports>;

  constructor(machine: Machine, core: Core<CompilerExports>, texts: Catalog<SourceTexts>) {
    this.machine = machine;
    this.texts = texts;
    this.#core = core;
    this.header = core.text('header');
    this.names = core.json<{ names: HeaderName[] }>('describe_c').names;
  }

  build(source: string, { optimise = true } = {}): Build {
    // One unit past the limit is enough for the core to refuse it.
    const utf8 = encoder.encode(source.slice(0, MAX_SOURCE_BYTES + 1));
    const reply = this.#core.json<CoreBuild>('compile', utf8, optimise);
    const convert = {
      program: utf16Converter(utf8),
      header: utf16Converter(encoder.encode(this.header)),
    };
    for (const range of rangesIn(reply.debug)) convert[range.file](range);
    return readAssembly(reply, utf8);
  }
}
