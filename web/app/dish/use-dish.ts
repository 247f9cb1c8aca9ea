import { useEffect, useRef, useState } from 'preact/hooks';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { createWorldClient } from '../../worker/world-client.ts';
import type { WorldClient, WorldState } from '../../worker/world-types.ts';
import { reducedMotion } from '../theme/theme.ts';

const SECONDS = 10;

export interface Dish {
  world?: WorldState;
  state: 'ready' | 'playing' | 'paused' | 'over' | 'failed';
  play(): void;
  pause(): void;
}

/** Plays a world up to a tick. Another scenario goes back to the start; without one, nothing runs. */
export function useDish(scenario: Scenario | undefined, ticks: number): Dish {
  const client = useRef<WorldClient>(undefined);
  const [world, setWorld] = useState<WorldState>();
  const [latest, setLatest] = useState<{ scenario?: Scenario; state: Dish['state'] }>();
  const state = latest && latest.scenario === scenario ? latest.state : 'ready';
  const setState = (next: Dish['state']): void => setLatest({ scenario, state: next });
  /** The serial of the world that was last told to run. */
  const running = useRef<number>(undefined);
  const opened = useRef<Promise<{ serial: number } | undefined>>(undefined);
  const fail = useRef(() => {});
  fail.current = () => setState('failed');

  function open(): void {
    if (!scenario) return;
    running.current = undefined;
    client.current ??= createWorldClient({
      onState: setWorld,
      onRestart: () => fail.current(),
      onError: () => fail.current(),
    });
    opened.current = client.current.open(scenario).catch(() => void fail.current());
  }

  useEffect(() => {
    open();
    return () => {
      opened.current = undefined;
      client.current?.pause();
    };
  }, [scenario]);
  useEffect(() => () => client.current?.dispose(), []);
  useEffect(() => {
    if (state !== 'playing' || !world || world.setup.serial !== running.current) return;
    if (world.summary.tick >= ticks || world.summary.population === 0) setState('over');
  }, [world]);

  return {
    world,
    state,
    async play() {
      if (state === 'over' || state === 'failed' || !opened.current) open();
      setState('playing');
      const opening = opened.current;
      const setup = await opening;
      if (!setup || opening !== opened.current) return;
      running.current = setup.serial;
      client.current?.runTo(ticks, reducedMotion.peek() ? Infinity : ticks / SECONDS);
    },
    pause() {
      client.current?.pause();
      setState('paused');
    },
  };
}
