import { useEffect, useState } from 'preact/hooks';
import type { Match } from '../../../experiments/match/match.ts';
import { createWorldClient } from '../../../worker/world-client.ts';
import type { WorldState } from '../../../worker/world-types.ts';
import { reducedMotion } from '../../theme/theme.ts';

/** How long a match takes to watch, however many ticks it has. */
const SECONDS = 40;

export interface Showing {
  /** Undefined until this match's world has opened. */
  state?: WorldState;
  error?: Error;
  toggle(): void;
  replay(): void;
  finish(): void;
}

/** Plays the very world that was scored, and stops at the tick at which it was. */
export function useMatch({ scenario, ticks }: Match): Showing {
  const [state, setState] = useState<WorldState>();
  const [error, setError] = useState<Error>();
  const [client] = useState(() =>
    createWorldClient({ onState: setState, onError: setError, onRestart() {} }),
  );
  const play = (): void => client.runTo(ticks, ticks / SECONDS);
  const open = (thenPlay: boolean): void => {
    client.open(scenario).then(() => thenPlay && play(), setError);
  };
  useEffect(() => open(!reducedMotion.peek()), [scenario.seed]);
  useEffect(() => () => client.dispose(), []);
  return {
    state: state?.setup.scenario.seed === scenario.seed ? state : undefined,
    error,
    toggle() {
      if (state?.running) client.pause();
      else if (state && state.summary.tick >= ticks) open(true);
      else play();
    },
    replay: () => open(true),
    finish: () => client.runTo(ticks),
  };
}
