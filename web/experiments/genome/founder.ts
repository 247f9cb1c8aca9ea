/** What a founder's source says of its descendants' bytes. */

import type { Image } from '../../bridge/program/assembly-types.ts';
import { rangeAt } from '../../bridge/program/debug-readers.ts';
import type { Build, FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Language } from '../../i18n/language.ts';
import { changedSettings } from './alignment.ts';

export interface SourceLine {
  /** From 1, in the founder's source; left out for a line of organism.h. */
  number?: number;
  text: string;
  /** It is a block, and the text is what the block says. */
  isBlock?: boolean;
}

export interface FounderSource {
  build: Build;
  /** The line that an address was compiled from. Assembly, which is shown as it is, has none. */
  lineAt(address: number, language?: Language): SourceLine | undefined;
}

export function isSameProgram(machine: Machine, a: Image, b: Image): boolean {
  return (
    String(machine.binaryOf(a)) === String(machine.binaryOf(b)) &&
    changedSettings(a, b).length === 0
  );
}

/** Undefined if the source no longer gives that genome, as under a later compiler. */
export function founderSource(
  frontEnd: FrontEnd,
  source: string,
  genome: Image,
): FounderSource | undefined {
  const build = frontEnd.build(source);
  const { debug } = build;
  if (frontEnd.language === 'asm') return { build, lineAt: () => undefined };
  if (!debug || !isSameProgram(frontEnd.machine, build.image, genome)) return undefined;
  const lineOf = (text: string, line: number): string =>
    text.split(/\r\n?|\n/)[line - 1]?.trim() ?? '';
  return {
    build,
    lineAt(address, language = 'en') {
      if (frontEnd.describeLine) {
        const number = build.sourceMap.find(
          (span) => address >= span.address && address < span.address + span.length,
        )?.line;
        const text = number && frontEnd.describeLine(source, number, language);
        return text ? { number, text, isBlock: true } : undefined;
      }
      const range = rangeAt(debug, address);
      if (range?.file === 'header') return { text: lineOf(frontEnd.header ?? '', range.line) };
      return range && { number: range.line, text: lineOf(source, range.line) };
    },
  };
}
