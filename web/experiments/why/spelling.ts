/** Bytes that differ, told in the founder's own source. */

import { blockAt, debugOfBlocks } from '../../blocks/debug-data.ts';
import type { Image, ListingRow } from '../../bridge/program/assembly-types.ts';
import type { Language } from '../../i18n/language.ts';
import { rowsOf } from '../genome/alignment.ts';
import type { Written } from './contender.ts';
import type { Edit } from './edits.ts';
import { linesOf } from './source-lines.ts';

/** What may stand for a number: a number, a constant's name, or a block with no slots. */
const VALUE = /\["\w+"\]|\b[A-Z_]{3,}\b|-?\b\d\w*/g;

const MOST_TRIES = 6;
const OPERAND = /\d+$/;
/** Building with this in a value's place shows which instruction holds it. The compiler shares commoner numbers. */
const PROBE = '173';

export const textsOf = (rows: ListingRow[]): string[] => rows.map(({ text }) => text);
const listed = (rows: ListingRow[]): string =>
  rows.map(({ address, text }) => `${address} ${text}`).join();

export class Speller {
  readonly #founder: Written;
  readonly #language: Language;
  readonly #rows: ListingRow[];

  constructor(founder: Written, language: Language) {
    this.#founder = founder;
    this.#language = language;
    this.#rows = this.#rowsOf(founder.build.image);
  }

  /** `was` and `now` are the instructions in one stretch of memory. Undefined past the source's end. */
  edit(was: ListingRow[], now: ListingRow[]): Edit | undefined {
    const { language } = this.#founder.frontEnd;
    const number = this.#lineAt((was[0] ?? now[0])?.address ?? 0);
    const line = linesOf(this.#founder, this.#language).find(
      (each) => each.number === number && each.words,
    );
    if (!line) return;
    const where = {
      place: language === 'blocks' ? 'block' : 'line',
      number: line.number,
      heading: line.heading,
    } as const;
    const [before, after] = [was, now].map((rows) => this.#spell(rows, line.number, line.words));
    if (before && after) return { ...where, was: [before], now: [after] };
    if (language === 'asm' && before) return { ...where, was: [before], now: textsOf(now) };
    return { ...where, context: line.words, was: textsOf(was), now: textsOf(now) };
  }

  #rowsOf(image: Image): ListingRow[] {
    return rowsOf(this.#founder.frontEnd.machine, image);
  }

  /** Code from organism.h belongs to the line that called for it. */
  #lineAt(address: number): number | undefined {
    const { debug, sourceMap } = this.#founder.build;
    if (this.#founder.frontEnd.language === 'c' && debug) {
      return blockAt(
        debugOfBlocks(debug, (line) => line, new Map()),
        address,
      );
    }
    return sourceMap.find((span) => address >= span.address && address < span.address + span.length)
      ?.line;
  }

  /** The line as it would be written to give one instruction. */
  #spell([row, ...others]: ListingRow[], number: number, words: string): string | undefined {
    const own = this.#rows.find(({ address }) => address === row?.address);
    if (!row || !own || others.length > 0) return;
    if (row.text === own.text) return words;
    const [value] = OPERAND.exec(row.text) ?? [];
    if (!value || own.text.replace(OPERAND, value) !== row.text) return;
    const { frontEnd, source } = this.#founder;
    const lines = source.split('\n');
    const text = lines[number - 1] ?? '';
    const probed = listed(
      this.#rows.map((each) =>
        each === own ? { ...own, text: own.text.replace(OPERAND, PROBE) } : each,
      ),
    );
    for (const { 0: old, index } of [...text.matchAll(VALUE)].slice(0, MOST_TRIES)) {
      const lineWith = (put: string) => text.slice(0, index) + put + text.slice(index + old.length);
      const sourceWith = (put: string) => lines.with(number - 1, lineWith(put)).join('\n');
      const { ok, image } = frontEnd.build(sourceWith(PROBE));
      if (!ok || listed(this.#rowsOf(image)) !== probed) continue;
      return (
        frontEnd.describeLine?.(sourceWith(value), number, this.#language) ??
        lineWith(value).trim().replace(/\s+/g, ' ')
      );
    }
    return undefined;
  }
}
