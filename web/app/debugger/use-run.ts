import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { LastWrite, Preload } from '../../bridge/debug/session-types.ts';
import type { Build, FrontEnd } from '../../bridge/program/front-end.ts';
import { createSessionClient } from '../../worker/session-client.ts';
import type { SessionClient, SessionState } from '../../worker/session-types.ts';
import { pageCells } from '../memory/pager.tsx';
import { type Built, isSameImage } from './source-links.ts';

/** Something to tell the user that the machine's state does not. It lasts until the next command. */
export type Remark =
  | { kind: 'reloaded' | 'restarted' | 'noCodeAtCursor' | 'noCellSelected' }
  | { kind: 'failed'; detail: string }
  | { kind: 'lastWrite'; place: string; write: LastWrite | null };

export interface Run {
  session: SessionClient;
  state: SessionState | null;
  /** What the machine was started with. */
  loaded: Built | null;
  /** How often it has been started. */
  starts: number;
  /** The editor holds another program than the one that has begun to run. */
  outOfDate: boolean;
  /** The editor's program builds, and is the one in the machine. */
  isLoaded: boolean;
  /** Nothing can go forward until the source's errors are mended. */
  hasErrors: boolean;
  /** It has errors, and there is no earlier run to look at either. */
  blocked: boolean;
  remark: Remark | null;
  setRemark(remark: Remark | null): void;
  /** Back to the start, with the editor's program if that builds. */
  restart(): void;
}

interface RunOptions {
  frontEnd: FrontEnd;
  edited: Built;
  preload?: Preload;
  /** Null while it is being fetched, which the start waits for. */
  neighbour?: Build | null;
  initialStep?: number;
}

/** Owns the worker. Edits reach it at once while it is at the start, and otherwise at a restart. */
export function useRun(options: RunOptions): Run {
  const { frontEnd, edited, preload, neighbour, initialStep = 0 } = options;
  const { machine } = frontEnd;
  const [state, setState] = useState<SessionState | null>(null);
  const [loaded, setLoaded] = useState<Built | null>(null);
  const [starts, setStarts] = useState(0);
  const [remark, setRemark] = useState<Remark | null>(null);
  const session = useMemo(() => {
    const created = createSessionClient({
      onState: setState,
      onRestart: () => setRemark({ kind: 'restarted' }),
      onError: (error) => setRemark({ kind: 'failed', detail: error.message }),
    });
    created.setWindow({ start: 0, cells: pageCells(machine.description) });
    return created;
  }, [machine]);
  useEffect(() => () => session.dispose(), [session]);

  const { ok, image } = edited.build;
  const atStart =
    !state || (state.snapshot.step === 0 && !state.running && state.timeline.edits.length === 0);
  const isLoaded = useMemo(
    () => ok && loaded !== null && isSameImage(loaded.build.image, image),
    [ok, loaded, image],
  );
  const loadedPreload = useRef(preload);
  const loadedNeighbour = useRef(neighbour);

  const restart = (): void => {
    // The panels need a machine to show even if no version of the source has built yet.
    const next: Built = ok ? edited : (loaded ?? { source: '', build: machine.assemble('') });
    const { image, debug } = next.build;
    // A function that was inlined has no address.
    const definitions = next.build.definitions.filter(({ value }) => value >= 0);
    const beside = neighbour ? { image: neighbour.image, debug: neighbour.debug } : undefined;
    session.load({ machine: machine.id, image, definitions, debug, preload, neighbour: beside });
    loadedNeighbour.current = neighbour;
    loadedPreload.current = preload;
    setLoaded(next);
    setStarts((count) => count + 1);
    setRemark(null);
  };

  useLayoutEffect(() => {
    if (neighbour === null) return;
    if (!loaded || preload !== loadedPreload.current) {
      restart();
      if (ok && initialStep > 0) session.seek(initialStep);
    } else if (neighbour !== loadedNeighbour.current || (ok && atStart && !isLoaded)) restart();
    // Comments and names can change without touching the run.
    else if (isLoaded && loaded !== edited) {
      setLoaded(edited);
      if (edited.build.debug) session.setDebugInfo(edited.build.debug);
    }
  });

  return {
    session,
    state,
    loaded,
    starts,
    outOfDate: !atStart && !isLoaded,
    isLoaded,
    hasErrors: !ok,
    blocked: atStart && !ok,
    remark,
    setRemark,
    restart,
  };
}
