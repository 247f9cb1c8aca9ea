import { useLayoutEffect, useState } from 'preact/hooks';
import { buildNow } from './hooks.ts';
import type { Run } from './use-run.ts';

interface Waiting {
  command(): void;
  /** A run of older code was given up for it. */
  hasReloaded?: boolean;
}

/**
 * Gives a function that performs a command on the code that the editor shows, building and
 * loading it first if need be, or not at all if it has errors. A command may have to wait for a
 * render, so it should come from `useStable`. Call this after the effects that configure the session.
 */
export function useShownCode(run: Run, isBuilt: boolean): (command: () => void) => void {
  const [waiting, setWaiting] = useState<Waiting | null>(null);
  const perform = ({ command, hasReloaded }: Waiting): void => {
    run.setRemark(hasReloaded ? { kind: 'reloaded' } : null);
    if (run.hasErrors) run.session.pause();
    else command();
  };

  useLayoutEffect(() => {
    if (!waiting || !isBuilt) return;
    if (run.isLoaded || run.hasErrors) {
      setWaiting(null);
      perform(waiting);
    } else {
      setWaiting({ ...waiting, hasReloaded: run.outOfDate });
      run.restart();
    }
  });

  return (command) => {
    if (isBuilt && run.isLoaded) return perform({ command });
    setWaiting({ command });
    if (!isBuilt) buildNow();
  };
}
