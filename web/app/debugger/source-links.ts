/** Ties the addresses of the running program to the lines now in the editor, which may be newer. */

import type { Image } from '../../bridge/program/assembly-types.ts';
import type { CRange, DebugInfo } from '../../bridge/program/debug-info.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import { withPlainLineEnds } from '../../bridge/program/source-text.ts';
import type { CellRange } from '../memory/cells.ts';

export interface Built {
  source: string;
  build: Build;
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

interface Span extends CellRange {
  /** From 1. */
  line: number;
  /** A breakpoint on the line may go here. */
  isStop: boolean;
}

/** The header's code belongs to the line that calls it, if it was inlined there, or else to none. */
function compiledSpans({ instructions, data, bodies }: DebugInfo): Span[] {
  const spans: Span[] = [];
  const add = ({ address, length }: CellRange, range: CRange | undefined, isStop: boolean) => {
    if (range?.file === 'program') spans.push({ address, length, line: range.line, isStop });
  };
  for (const instruction of instructions) {
    let body = bodies[instruction.body];
    let { range, startsStatement } = instruction;
    if (body?.routine) continue;
    for (; range.file === 'header' && body?.inlined; body = bodies[body.inlined.into]) {
      range = body.inlined.call;
      startsStatement = false;
    }
    // A call whose code is all another line's still takes a breakpoint.
    for (const index of instruction.startsCalls) {
      add({ ...instruction, length: 0 }, bodies[index]?.inlined?.call, true);
    }
    add(instruction, range, startsStatement);
  }
  for (const datum of data) add(datum, datum.range, false);
  return spans;
}

function spansOf({ debug, sourceMap }: Build): Span[] {
  if (debug) return compiledSpans(debug);
  return sourceMap.filter(({ length }) => length > 0).map((span) => ({ ...span, isStop: true }));
}

export class SourceLinks {
  /** With their present line numbers, in the order of the source. */
  readonly #spans: Span[] = [];
  readonly #lineAt = new Map<number, number>();
  readonly #moved: (number | undefined)[] | undefined;
  /** Of the lines that have any, in order. */
  readonly cellsByLine = new Map<number, number>();

  constructor(built: Built | null, source: string) {
    if (!built) return;
    this.#moved = built.source === source ? undefined : followLines(built.source, source);
    for (const span of spansOf(built.build)) {
      const line = this.follow(span.line);
      if (line === null) continue;
      this.#spans.push({ ...span, line });
      for (let cell = 0; cell < span.length; cell++) this.#lineAt.set(span.address + cell, line);
    }
    this.#spans.sort((a, b) => a.line - b.line || a.address - b.address);
    for (const { line, length } of this.#spans) {
      if (length > 0) this.cellsByLine.set(line, (this.cellsByLine.get(line) ?? 0) + length);
    }
  }

  /** Where a line of the running program's source is now. */
  follow(line: number): number | null {
    const index = this.#moved ? this.#moved[line - 1] : line - 1;
    return index === undefined ? null : index + 1;
  }

  lineOf(address: number | undefined): number | null {
    return this.#lineAt.get(address ?? -1) ?? null;
  }

  cellsOf(line: number | null): CellRange | null {
    const spans = this.#spans.filter((span) => span.line === line && span.length > 0);
    const [first, last] = [spans[0], spans.at(-1)];
    if (!first || !last) return null;
    const cells = { address: first.address, length: last.address + last.length - first.address };
    const all = Array.from({ length: cells.length }, (_, cell) => cells.address + cell);
    const gaps = all.filter((address) => this.lineOf(address) !== line);
    return gaps.length > 0 ? { ...cells, gaps } : cells;
  }

  /**
   * Where a breakpoint on a line stops: once in each stretch of its code, of which a compiled line
   * may have several. A label, comment or blank line stands for what comes after it.
   */
  stopsFrom(line: number): number[] {
    const found = this.#spans.find((span) => span.isStop && span.line >= line)?.line;
    const stops: number[] = [];
    let [end, hasStop] = [-1, false];
    for (const { address, length, isStop } of this.#spans.filter((span) => span.line === found)) {
      if (address > end) hasStop = false;
      if (isStop && !hasStop) stops.push(address);
      hasStop ||= isStop;
      end = Math.max(end, address + length);
    }
    return stops;
  }

  addressFrom(line: number): number | undefined {
    return this.stopsFrom(line)[0];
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
