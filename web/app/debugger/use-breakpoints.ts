import { useMemo, useState } from 'preact/hooks';
import type { SourceLinks } from './source-links.ts';

export interface Breakpoints {
  /** Those of the source, which move with its edits. */
  lines: number[];
  setLines(lines: number[]): void;
  /** All of them. */
  addresses: number[];
  /** Where no line starts, as in code that the program wrote, it belongs to the address. */
  toggle(address: number): void;
}

export function useBreakpoints(links: SourceLinks, initialLines: number[] = []): Breakpoints {
  const [lines, setLines] = useState(initialLines);
  const [loose, setLoose] = useState<number[]>([]);
  const addresses = useMemo(
    () => [...lines.flatMap((line) => links.stopsFrom(line)), ...loose],
    [lines, loose, links],
  );
  const toggle = (address: number): void => {
    const line = links.lineOf(address);
    if (addresses.includes(address)) {
      setLines(lines.filter((other) => !links.stopsFrom(other).includes(address)));
      setLoose(loose.filter((other) => other !== address));
    } else if (line !== null && links.stopsFrom(line).includes(address)) {
      setLines([...lines, line].sort((a, b) => a - b));
    } else {
      setLoose([...loose, address]);
    }
  };
  return { lines, setLines, addresses, toggle };
}
