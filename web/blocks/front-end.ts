/** The front end for blocks: they are spelt as C, compiled, and the answer put back in their terms. */
import type { Diagnostic } from '../bridge/program/assembly-types.ts';
import type { Build, FrontEnd } from '../bridge/program/front-end.ts';
import type { Machine } from '../bridge/program/machine.ts';
import { lineNumberAt } from '../bridge/program/source-text.ts';
import type { Language } from '../i18n/language.ts';
import { blockAt, debugOfBlocks } from './debug-data.ts';
import { generateC } from './generate.ts';
import { blockInWords } from './labels.ts';
import { type Mistake, mistakesIn, sensesOf } from './mistakes.ts';
import { readBlocks } from './read.ts';
import type { Block } from './shapes.ts';
import { texts } from './texts.ts';
import { numberedBlocks, type Place, placesOf } from './write.ts';

const START: Place = { line: 1, from: 0, to: 0 };

/** A warning that has no sentence here is about how the C is written, which is not the user's doing. */
function inBlockTerms({ severity, code, args }: Diagnostic): Mistake[] {
  if (code in texts.en.diagnostics) return [{ severity, code, args }];
  return severity === 'error' ? [{ severity, code: 'not-compiled', args: [code] }] : [];
}

/** Lines are blocks' numbers. Ranges are in the text that `writeBlocks` would give. */
export class BlocksFrontEnd implements FrontEnd {
  readonly language = 'blocks';
  readonly lineComment = '';
  readonly texts = texts;
  readonly machine: Machine;
  readonly compiler: FrontEnd;

  constructor(compiler: FrontEnd) {
    this.compiler = compiler;
    this.machine = compiler.machine;
  }

  build(source: string): Build {
    const { scripts, fault } = readBlocks(source);
    if (fault) {
      const diagnostics: Diagnostic[] = [{ severity: 'error', from: 0, to: 0, ...fault }];
      return { ...this.machine.assemble(''), ok: false, diagnostics };
    }

    const { text, origins, names } = generateC(scripts);
    const compiled = this.compiler.build(text);
    const places = placesOf(scripts);
    const numbered = numberedBlocks(scripts);
    const born = numbered.find(([type]) => type === 'born');
    const placeOf = (block: Block | undefined = born) => (block && places.get(block)) ?? START;
    const originAt = (position: number) => origins[lineNumberAt(text, position) - 1];
    const blockOfLine = (line: number) => placeOf(origins[line - 1]).line;

    const mistakes = mistakesIn(scripts, sensesOf(this.machine.description));
    const isSound = mistakes.every(({ severity }) => severity !== 'error');
    // After a mistake the compiler would only say the same again.
    for (const diagnostic of isSound ? compiled.diagnostics : []) {
      const block = diagnostic.code === 'too-large' ? born : originAt(diagnostic.from);
      mistakes.push(...inBlockTerms(diagnostic).map((mistake) => ({ ...mistake, block })));
    }

    const debug = isSound && compiled.debug && debugOfBlocks(compiled.debug, blockOfLine, names);
    return {
      ...compiled,
      ok: isSound && compiled.ok,
      diagnostics: mistakes
        .map(({ block, ...mistake }) => ({ ...mistake, ...placeOf(block) }))
        .sort((a, b) => a.from - b.from),
      tokens: [],
      definitions: compiled.definitions.map((definition) => {
        const { from, to } = placeOf(originAt(definition.from));
        return { ...definition, from, to, uses: [] };
      }),
      sourceMap: compiled.sourceMap.map((span) => {
        const line = (debug && blockAt(debug, span.address)) || blockOfLine(span.line);
        return { ...span, ...placeOf(numbered[line - 1]) };
      }),
      debug: debug || undefined,
      c: { text, lines: origins.map((block) => (block ? placeOf(block).line : null)) },
    };
  }

  describeLine(source: string, line: number, language: Language): string | undefined {
    const block = numberedBlocks(readBlocks(source).scripts ?? [])[line - 1];
    return block && blockInWords(block, language);
  }
}
