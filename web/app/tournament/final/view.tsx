/** One of the counted seeds, for a projector. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Match } from '../../../experiments/match/match.ts';
import { formatNumber, useMessages } from '../../i18n/language.ts';
import { toggleFullscreen, useWholeScreen } from '../../present/screen.ts';
import { Button, type IconName, Loading, Progress } from '../../ui/index.ts';
import { shortcutKey } from '../../ui/keys.ts';
import { LoadFailure } from '../../ui/on-demand.tsx';
import { LiveStandings } from './live-standings.tsx';
import { ColonyMap } from './map.tsx';
import { messages } from './messages.ts';
import { type Side, tallyOf } from './sides.ts';
import { useMatch } from './use-match.ts';
import './final.css';

export interface FinalProps {
  matches: Match[];
  /** The place of the match to begin with, whose result is nearest to the standings. */
  typical: number;
  sides: Side[];
  /** What all the seeds say. It is held back until this one has ended. */
  verdict: ComponentChildren;
  onLeave(): void;
}

interface Control {
  label: string;
  icon: IconName;
  keys: string[];
  act(): void;
}

function useKeys(controls: Control[]): void {
  const latest = useRef(controls);
  latest.current = controls;
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const key = shortcutKey(event).toLowerCase();
      const pressesButton = key === ' ' && (event.target as Element).closest('button');
      const control = latest.current.find(({ keys }) => keys.includes(key));
      if (!control || pressesButton || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      if (!event.repeat) control.act();
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

export default function Final({
  matches,
  typical,
  sides: ranked,
  verdict,
  onLeave,
}: FinalProps): JSX.Element {
  const text = useMessages(messages);
  // Seeds that end meanwhile may reorder the standings, and must not recolour the world.
  const [sides] = useState(ranked);
  const [place, setPlace] = useState(typical);
  const match = matches[place] as Match;
  const { state, error, toggle, replay, finish } = useMatch(match);
  const tally = useMemo(() => state && tallyOf(state, sides, match), [state]);
  const running = !!state?.running;
  const tick = state?.summary.tick ?? 0;
  const hasEnded = tick >= match.ticks;
  const move = (by: number) => () => setPlace((place + by + matches.length) % matches.length);
  const controls: Control[] = [
    {
      label: running ? text.pause : text.play,
      icon: running ? 'pause' : 'play',
      keys: [' ', 'p'],
      act: toggle,
    },
    { label: text.replay, icon: 'reset', keys: ['r', 'home'], act: replay },
    { label: text.finish, icon: 'fast', keys: ['end'], act: finish },
    { label: text.previous, icon: 'left', keys: ['arrowleft', 'pageup'], act: move(-1) },
    { label: text.next, icon: 'right', keys: ['arrowright', 'pagedown'], act: move(1) },
    { label: text.fullscreen, icon: 'fullscreen', keys: ['f', 'f5'], act: toggleFullscreen },
    { label: text.leave, icon: 'close', keys: ['escape'], act: onLeave },
  ];
  useKeys(controls);
  useWholeScreen();
  const names = sides.map(({ name, team }) =>
    team.length > 1 ? text.team(name, team.length - 1) : name,
  );
  const seedText = (place === typical ? text.typical : text.seed)(
    match.scenario.seed,
    matches.length,
  );
  const ticks = text.tick(formatNumber(tick), formatNumber(match.ticks));
  return (
    <div class="final">
      <header>
        <h2>{text.title}</h2>
        <p>{matches.length > 1 ? seedText : text.onlySeed}</p>
      </header>
      <div class="final-stage">
        {error ? (
          <LoadFailure error={error} />
        ) : tally ? (
          <ColonyMap key={place} tally={tally} names={names} running={running} />
        ) : (
          <Loading />
        )}
      </div>
      <div class="final-standings">
        <h3>{hasEnded ? text.atEnd : text.live}</h3>
        {tally && <LiveStandings tally={tally} names={names} running={running} />}
        {sides.some(({ team }) => team.length > 1) && <small>{text.teamNote}</small>}
      </div>
      <div class="final-verdict" role="status">
        {hasEnded && (
          <>
            <small>{text.overall}</small>
            {verdict}
          </>
        )}
      </div>
      <div class="final-bar">
        <span>{ticks}</span>
        <Progress label={ticks} value={tick} max={match.ticks} />
        {controls.map(({ label, icon, keys, act }) => (
          <Button key={keys[0]} variant="quiet" icon={icon} label={label} onClick={act} />
        ))}
      </div>
    </div>
  );
}
