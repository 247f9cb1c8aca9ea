/** Ties the addresses of the running program to the lines now in the editor, which may be newer. */

import type { Assembly, Image, SourceSpan } from '../../bridge/program/assembly-types.ts';
import { withPlainLineEnds } from '../../bridge/program/source-text.ts';
import type { CellRange } from '../memory/cells.ts';

export interface Built {
  source: string;
  assembly: Assembly;
}

export function isSameImage(a: Image, b: Image): boolean {
  return (
    a.bytes.length === b.bytes.length &&
    a.bytes.every((byte, index) => byte === b.bytes[index]) &&
    JSON.stringify(a.settings) === JSON.stringify(b.settings)
  );
}

const LONGEST_INSERTION = 200;

/** For each old line, from 0, where it is now; undefined if it was changed or removed. */
export function followLines(oldSource: string, newSource: string): (number | undefined)[] {
  const [before = [], after = []] = [oldSource, newSource].map((text) =>
    withPlainLineEnds(text).split('\n'),
  );
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  let next = head;
  return before.map((line, index) => {
    if (index < head) return index;
    if (index >= before.length - tail) return index + after.length - before.length;
    // One line can occur many times, so a jump ahead also needs the following line to agree.
    const end = Math.min(after.length - tail, next + LONGEST_INSERTION);
    for (let at = next; at < end; at++) {
      if (after[at] !== line || (at > next && after[at + 1] !== before[index + 1])) continue;
      next = at + 1;
      return at;
    }
    return undefined;
  });
}

export class SourceLinks {
  /** With their present line numbers, in the order of the source. */
  readonly #spans: SourceSpan[] = [];
  readonly #lineAt = new Map<number, number>();

  constructor(built: Built | null, source: string) {
    if (!built) return;
    const moved = built.source === source ? undefined : followLines(built.source, source);
    for (const span of built.assembly.sourceMap) {
      const index = moved ? moved[span.line - 1] : span.line - 1;
      if (index === undefined || span.length === 0) continue;
      this.#spans.push({ ...span, line: index + 1 });
      for (let cell = 0; cell < span.length; cell++) {
        this.#lineAt.set(span.address + cell, index + 1);
      }
    }
    this.#spans.sort((a, b) => a.line - b.line || a.address - b.address);
  }

  lineOf(address: number | undefined): number | null {
    return this.#lineAt.get(address ?? -1) ?? null;
  }

  cellsOf(line: number | null): CellRange | null {
    const spans = this.#spans.filter((span) => span.line === line);
    const [first, last] = [spans[0], spans.at(-1)];
    if (!first || !last) return null;
    return { address: first.address, length: last.address + last.length - first.address };
  }

  /** A label, comment or blank line stands for what comes after it. */
  addressFrom(line: number): number | undefined {
    return this.#spans.find((span) => span.line >= line)?.address;
  }

  sumByLine(byAddress: number[]): Map<number, number> {
    const sums = new Map<number, number>();
    byAddress.forEach((amount, address) => {
      const line = this.lineOf(address);
      if (amount > 0 && line !== null) sums.set(line, (sums.get(line) ?? 0) + amount);
    });
    return sums;
  }
}
