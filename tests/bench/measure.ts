/** What the benchmarks share. */

/** CPU time, so that other work on the machine matters less. */
export function cpuSeconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

export function medianOf(count: number, measure: () => number): number {
  return Array.from({ length: count }, measure).sort((a, b) => a - b)[count >> 1];
}

export function report(what: string, figure: number, unit = '', digits = 1): void {
  console.log(`${what.padEnd(60)}${figure.toFixed(digits).padStart(9)} ${unit}`);
}
