import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { type Moment, Replay } from '../../experiments/first-hour/replay.ts';
import { reducedMotion } from '../theme/theme.ts';

export interface Player {
  replay: Replay;
  moment: Moment;
  state: 'ready' | 'playing' | 'paused' | 'over';
  play(): void;
  pause(): void;
  stepOneBlock(): void;
}

type Position = Pick<Player, 'replay' | 'moment' | 'state'>;

/** Plays a program on the bench. Another build goes back to the start. */
export function useReplay(machine: Machine, build: Build, births: number): Player {
  const replay = useMemo(() => new Replay(machine, build, births), [build, births]);
  useEffect(() => () => replay.dispose(), [replay]);
  const ready: Position = { replay, moment: { step: 0 }, state: 'ready' };
  const over: Position = { replay, moment: { step: replay.lastStep }, state: 'over' };
  const [latest, setPosition] = useState(ready);
  const position = latest.replay === replay ? latest : ready;
  const { moment, state } = position;
  const onwards = state === 'over' ? ready.moment : moment;

  useEffect(() => {
    if (state !== 'playing') return;
    const start = performance.now() - replay.timeOf(moment.step);
    let frame = requestAnimationFrame(function show() {
      const now = reducedMotion.peek() ? undefined : replay.momentAt(performance.now() - start);
      // A frame may still come between a pause and the end of this effect.
      const next: Position = now ? { replay, moment: now, state: 'playing' } : over;
      setPosition((shown) => (shown.state === 'playing' ? next : shown));
      if (now) frame = requestAnimationFrame(show);
    });
    return () => cancelAnimationFrame(frame);
  }, [replay, state]);

  return {
    ...position,
    play: () => setPosition({ replay, moment: onwards, state: 'playing' }),
    pause: () => setPosition({ replay, moment, state: 'paused' }),
    stepOneBlock() {
      const next = replay.blockAfter(onwards.step);
      setPosition(next ? { replay, moment: next, state: 'paused' } : over);
    },
  };
}
