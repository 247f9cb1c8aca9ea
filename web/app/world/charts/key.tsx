import type { JSX } from 'preact';
import { formatNumber, useMessages } from '../../i18n/language.ts';
import { Label, Swatch } from '../canvas/legend.tsx';
import { css } from '../legend/palette.ts';
import { messages } from './messages.ts';
import { dashOf } from './options.ts';
import type { Plot, Trace } from './plots.ts';

interface KeyProps {
  plot: Plot;
  /** The sample to read. */
  at: number;
  selected?: number;
  onSelect?(line: number | undefined): void;
}

const MOST_IN_KEY = 6;

const figure = (value: number): string =>
  Number.isNaN(value) ? '–' : formatNumber(value, value < 100 ? 2 : 0);

/** Largest first at that sample, for a lineage and wherever there are too many to list. */
export function leadingTraces({ traces }: Plot, at: number): Trace[] {
  if (traces.length <= MOST_IN_KEY && !traces[0]?.band) return traces;
  const value = ({ values }: Trace): number => values[at] ?? 0;
  return traces
    .filter(value)
    .sort((a, b) => value(b) - value(a))
    .slice(0, MOST_IN_KEY);
}

export function ChartKey({ plot, at, selected, onSelect }: KeyProps): JSX.Element {
  const text = useMessages(messages);
  return (
    <ul class="world-legend world-chart-key">
      {leadingTraces(plot, at).map((trace) => {
        const { band, colour, label } = trace;
        const [index, value] = [plot.traces.indexOf(trace), trace.values[at] ?? 0];
        const entry = (
          <>
            {band ? (
              <Swatch colour={colour} />
            ) : (
              <svg viewBox="0 0 10 2" aria-hidden="true">
                <path d="M0 1h10" stroke={css(colour)} stroke-dasharray={dashOf(index).join(' ')} />
              </svg>
            )}
            <Label text={trace.ownAxis ? text.onTheRight(label) : label} />{' '}
            <b>{band ? `${formatNumber(value)}%` : figure(value)}</b>
          </>
        );
        return (
          <li key={band?.line ?? index}>
            {band && onSelect ? (
              <button
                type="button"
                aria-pressed={band.line === selected}
                onClick={() => onSelect(band.line === selected ? undefined : band.line)}
              >
                {entry}
              </button>
            ) : (
              <div>{entry}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
