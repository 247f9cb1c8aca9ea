import { useEffect, useMemo } from 'preact/hooks';
import type { Machine } from '../../bridge/program/machine.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import type { Neighbour } from '../neighbour/meet.tsx';
import { toastLoadFailure, useLoaded } from '../ui/on-demand.tsx';

/** Fetches and builds a second program, with all that shows it. Null while that is under way. */
export function useNeighbour(
  machine: Machine,
  program?: NamedProgram,
): Neighbour | null | undefined {
  const same = useMemo(() => program, [program?.name, program?.language, program?.source]);
  const { value, error } = useLoaded(
    async () => same && (await import('../neighbour/meet.tsx')).meet(machine, same),
    same,
  );
  useEffect(() => {
    if (error) toastLoadFailure();
  }, [error]);
  return same && !error ? (value ?? null) : undefined;
}
