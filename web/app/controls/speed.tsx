import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

/** Steps a second. */
const SPEEDS = [1, 2, 5, 10, 30, 60, 120, 300, 1000, 10_000, 100_000, Infinity];

/** Above this, nobody can read each step's sentence. */
export const READABLE_SPEED = 5;

/** Not remembered between visits: each one opens at the pace that suits watching a division. */
export const speed = signal(120);

function setNotch(notch: number): void {
  speed.value = SPEEDS[notch] ?? speed.peek();
}

export function changeSpeed(notches: number): void {
  setNotch(SPEEDS.indexOf(speed.peek()) + notches);
}

export function SpeedControl(): JSX.Element {
  return <SpeedSlider speeds={SPEEDS} value={speed.value} onNotch={setNotch} />;
}

export function SpeedSlider(props: {
  speeds: readonly number[];
  value: number;
  onNotch(notch: number): void;
}): JSX.Element {
  const { speeds, value, onNotch } = props;
  const text = useMessages(messages);
  const reading = value === Infinity ? text.flatOut : text.rate(formatNumber(value));
  return (
    <div class="speed">
      <span class="caption" aria-hidden="true">
        {text.speed}
      </span>
      <input
        type="range"
        aria-label={text.speed}
        aria-valuetext={reading}
        min={0}
        max={speeds.length - 1}
        value={speeds.indexOf(value)}
        onInput={(event) => onNotch(event.currentTarget.valueAsNumber)}
      />
      <span class="speed-reading">{reading}</span>
    </div>
  );
}
