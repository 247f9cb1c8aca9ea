/** What the benchmarks share. */

/** CPU time, so that other work on the machine matters less. */
export function cpuSeconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const ROUNDS = 25;

/** A shared machine's speed can halve within a minute, so rates to be compared take short turns. */
export function inTurns(...measures: (() => number)[]): number[][] {
  const rounds = Array.from({ length: ROUNDS }, () => measures.map((measure) => measure()));
  return measures.map((_, index) => rounds.map((round) => round[index]));
}

export function median(figures: number[]): number {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1];
}

export function medianRatio(these: number[], those: number[]): number {
  return median(these.map((figure, round) => figure / those[round]));
}

export function report(what: string, figure: number, unit = '', digits = 1): void {
  console.log(`${what.padEnd(60)}${figure.toFixed(digits).padStart(9)} ${unit}`);
}
