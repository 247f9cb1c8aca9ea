/** Parts the values of a scale, such as generations, into a few ranges. */

export interface ValueRange {
  from: number;
  /** Not included. */
  to: number;
}

/** Whole ranges of a round width that cover `least` to `most`. */
export function evenRanges(least: number, most: number, mostRanges: number): ValueRange[] {
  for (let power = 1; ; power *= 10) {
    for (const width of [power, 2 * power, 5 * power]) {
      const first = Math.floor(least / width);
      const length = Math.floor(most / width) - first + 1;
      if (length > mostRanges) continue;
      return Array.from({ length }, (_, at) => ({
        from: (first + at) * width,
        to: (first + at + 1) * width,
      }));
    }
  }
}

export function rangesBetween(edges: number[]): ValueRange[] {
  return [0, ...edges].map((from, at) => ({ from, to: edges[at] ?? Infinity }));
}

/** A range of whole numbers names its last; one of fractions only the bound that it stays under. */
export function rangeLabel({ from, to }: ValueRange, whole: boolean): string {
  if (to === Infinity) return `≥ ${from}`;
  if (!whole) return from === 0 ? `< ${to}` : `${from} – <${to}`;
  return to - from === 1 ? String(from) : `${from}–${to - 1}`;
}
