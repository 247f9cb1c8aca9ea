/** A language's way to a machine. The editor, debugger, lessons and worlds know only this of it. */
import type { Catalog, Language } from '../../i18n/language.ts';
import type { Assembly } from './assembly-types.ts';
import type { DebugInfo } from './debug-info.ts';
import type { Machine } from './machine.ts';
import type { SourceTexts } from './machine-texts.ts';
import { languageOf, type Program, type SourceLanguage } from './program.ts';

/** Positions are in the source as it was written, whatever its language. */
export interface Build extends Assembly {
  /** Of a compiled program: the assembly that the compiler wrote, which gave the image. */
  assembly?: string;
  /** Of a program that compiled. */
  debug?: DebugInfo;
  /** Of blocks: the C that they were spelt as, and for each line of it, its block's number. */
  c?: { text: string; lines: (number | null)[] };
}

export interface FrontEnd {
  readonly machine: Machine;
  readonly language: SourceLanguage;
  /** For the diagnostics of `build`. */
  readonly texts: Catalog<SourceTexts>;
  readonly lineComment: string;
  /** The text of organism.h, for a language that includes it. */
  readonly header?: string;
  /** Never throws for bad source: see `ok` and `diagnostics`. */
  build(source: string): Build;
  /** A line in words, for a language whose text is not for reading. */
  describeLine?(source: string, line: number, language: Language): string | undefined;
}

export function assemblerOf(machine: Machine): FrontEnd {
  return {
    machine,
    language: 'asm',
    texts: machine.texts,
    lineComment: machine.description.lineComment,
    build: (source) => machine.assemble(source),
  };
}

/** Undefined if none of them reads that program. */
export function frontEndOf(frontEnds: FrontEnd[], program: Program): FrontEnd | undefined {
  return frontEnds.find(
    ({ machine, language }) => machine.id === program.machine && language === languageOf(program),
  );
}
