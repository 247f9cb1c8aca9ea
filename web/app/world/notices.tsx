/** What is said over the map: a replay's progress, why the world has paused, how it has ended. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Span, WorldState } from '../../worker/world-types.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Banner, Button, Progress } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { saveWorld } from './files.ts';
import { isUnkept } from './keeper.ts';
import { LawOff } from './law-off.tsx';
import { founderNames } from './legend/names.ts';
import { LifeOffer, ReplicatorButton } from './life-offer.tsx';
import { messages } from './messages.ts';
import { origin } from './opening.ts';
import { startAgain } from './start-again.ts';
import { live, placing, report } from './store.ts';

/** A seek that is over sooner says nothing of its progress. */
const QUIET_SEEK_MILLISECONDS = 600;

export function stopPlacing(): void {
  placing.value = undefined;
}

function Replay(props: { tick: number; goal: number; seeking?: boolean }): JSX.Element | null {
  const { tick, goal, seeking } = props;
  const text = useMessages(messages);
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(true), QUIET_SEEK_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  if (seeking && !isLong) return null;
  const progress = seeking
    ? text.goingTo(formatNumber(goal))
    : text.replaying(formatNumber(tick), formatNumber(goal));
  return (
    <div class="ui-banner world-replay">
      <div class="ui-banner-text">
        {progress}
        <Progress label={progress} value={tick} max={goal} />
      </div>
      <Button small onClick={live.pause}>
        {text.stopHere}
      </Button>
    </div>
  );
}

/** With the hash, by which two people can tell that they see the same world. */
function Arrival({ tick }: { tick: number }): JSX.Element {
  const text = useMessages(messages);
  const { value: hash } = useLoaded(live.hash, tick);
  return (
    <>
      {(origin.value.isBack ? text.isBack : text.arrived)(formatNumber(tick))}{' '}
      {hash && (
        <span class="muted" data-hash={hash} data-tick={tick}>
          {text.hash} <code>{hash}</code>
        </span>
      )}
    </>
  );
}

function SaveButton(): JSX.Element {
  return (
    <Button small icon="download" onClick={() => saveWorld().catch(report)}>
      {useMessages(messages).saveWorld}
    </Button>
  );
}

function Unkept(): JSX.Element | null {
  const text = useMessages(messages);
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  return (
    <Banner tone="warning" actions={<SaveButton />} onDismiss={() => setDismissed(true)}>
      {text.unkept}
    </Banner>
  );
}

function Pause({ state: { stop, summary, setup } }: { state: WorldState }): JSX.Element | null {
  const text = useMessages(messages);
  const [dismissed, setDismissed] = useState(false);
  const dismiss = (): void => setDismissed(true);
  const tick = formatNumber(summary.tick);
  if (dismissed || !stop || stop === 'extinct') return null;
  if (stop === 'full' || stop === 'noMemory') {
    return (
      <Banner tone="warning" actions={<SaveButton />} onDismiss={dismiss}>
        {stop === 'full' ? text.full(formatNumber(setup.rules.maxBodies)) : text.noMemory}
      </Banner>
    );
  }
  const sentences = {
    tick: text.pausedAtTick(tick),
    birth: text.pausedAtBirth(tick),
    life: text.pausedAtLife(tick),
    waiting: text.waiting,
  };
  return (
    <Banner actions={stop === 'life' && <ReplicatorButton />} onDismiss={dismiss}>
      {stop === 'arrived' ? <Arrival tick={summary.tick} /> : sentences[stop]}
    </Banner>
  );
}

function Replaced({ from, to }: NonNullable<Span['replaced']>): JSX.Element | null {
  const text = useMessages(messages);
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  const undo = (): void => {
    stopPlacing();
    live.restoreFuture();
  };
  const action = (
    <Button small onClick={undo}>
      {text.undoChange}
    </Button>
  );
  return (
    <Banner actions={action} onDismiss={() => setDismissed(true)}>
      {text.replaced(formatNumber(from), formatNumber(to))}
    </Banner>
  );
}

function Extinction({ state: { summary, setup } }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const cause = setup.description.deaths.find(({ name }) => name === summary.extinctBy);
  const again = setup.replayable && (
    <Button small icon="reset" onClick={() => startAgain({ run: true })}>
      {text.startAgain}
    </Button>
  );
  return (
    <Banner tone="warning" actions={again}>
      <strong>{text.extinct}</strong> {summary.births === 0 && text.childless}{' '}
      {cause?.why[language.value]}
    </Banner>
  );
}

export function Notices({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const { goal, seeking, summary, stop, setup } = state;
  const { replaced } = state.span;
  const founder = placing.value;
  const done = (
    <Button small onClick={stopPlacing}>
      {text.done}
    </Button>
  );
  return (
    <div class="world-notices">
      {goal !== undefined && <Replay tick={summary.tick} goal={goal} seeking={seeking} />}
      {replaced && (
        <Replaced key={`${setup.serial} ${replaced.from} ${replaced.to}`} {...replaced} />
      )}
      {stop && <Pause key={`${setup.serial} ${stop} ${summary.tick}`} state={state} />}
      {stop !== 'life' && <LifeOffer state={state} />}
      {isUnkept.value && <Unkept />}
      <LawOff state={state} />
      {summary.extinctBy && founder === undefined && <Extinction state={state} />}
      {founder !== undefined && (
        <Banner actions={done}>{text.placingHint(founderNames(state)[founder] ?? '')}</Banner>
      )}
    </div>
  );
}
