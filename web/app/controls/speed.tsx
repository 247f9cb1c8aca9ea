import type { JSX } from 'preact';
import { SPEEDS, setNotch, speed } from '../debugger/speed.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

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
