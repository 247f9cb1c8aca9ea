import { useEffect, useState } from 'preact/hooks';
import type { Image } from '../../bridge/program/assembly-types.ts';
import { type MutationMap, mapMutations } from '../../worker/mutation-client.ts';

export interface Mutations {
  map?: MutationMap;
  isDone: boolean;
  error?: Error;
}

/** Workers are not started for each key that is typed. */
const TYPING_MILLISECONDS = 250;
const REDRAW_MILLISECONDS = 100;

/** Kept so that coming back to the tab shows the map at once. */
let latest: (Mutations & { key: string }) | undefined;

/** Starts again when the bytes or the body change, but not for a comment or a label. */
export function useMutations(machine: string, image?: Image): Mutations & { retry(): void } {
  const [attempt, setAttempt] = useState(0);
  const key = JSON.stringify([machine, image?.bytes.join(), image?.settings]);
  const [state, setState] = useState(latest);

  useEffect(() => {
    if (!image) return;
    if (latest?.key === key) return setState(latest);
    const stop = new AbortController();
    let drawn = 0;
    function onGrowth(map: MutationMap): void {
      if (performance.now() - drawn < REDRAW_MILLISECONDS) return;
      drawn = performance.now();
      setState({ key, map, isDone: false });
    }
    const timer = setTimeout(async () => {
      try {
        const map = await mapMutations(machine, image, { signal: stop.signal, onGrowth });
        latest = { key, map, isDone: true };
        setState(latest);
      } catch (error) {
        if (!stop.signal.aborted) setState({ key, error: error as Error, isDone: false });
      }
    }, TYPING_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [key, attempt]);

  function retry(): void {
    setState(undefined);
    setAttempt(attempt + 1);
  }

  return { ...(state?.key === key ? state : { isDone: false }), retry };
}
