import { useEffect, useRef } from 'preact/hooks';
import type { MemoryView } from '../../bridge/debug/snapshot-types.ts';
import type { SessionClient } from '../../worker/session-types.ts';

/**
 * Gives a function that turns a large memory to the page with an address. The page follows the PC
 * until it is turned away from it, and again once it is turned back.
 */
export function useMemoryPage(
  session: SessionClient,
  cells: number,
  memory: MemoryView | undefined,
): (address: number) => void {
  const page = useRef({ start: 0, followsPc: true });
  const startOf = (address: number): number => address - (address % cells);
  const pcPage = startOf(memory?.pc ?? 0);
  const turnTo = (start: number): void => {
    if (start !== page.current.start) session.setWindow({ start, cells });
    page.current = { start, followsPc: start === pcPage };
  };
  useEffect(() => {
    if (page.current.followsPc) turnTo(pcPage);
  }, [pcPage]);
  return (address) => turnTo(startOf(address));
}
