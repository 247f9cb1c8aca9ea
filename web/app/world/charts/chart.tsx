import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import './valid-language.ts';
import uPlot from 'uplot';
import type { AnyWorldHistory, Chart } from '../../../bridge/world/any-world.ts';
import { formatNumber, language, useMessages } from '../../i18n/language.ts';
import { Swatch } from '../canvas/legend.tsx';
import type { Cast } from '../legend/names.ts';
import { css, palette } from '../legend/palette.ts';
import { messages } from './messages.ts';
import { dashOf, dataOf, isBanded, optionsOf } from './options.ts';
import { type Plot, plotOf, type Trace } from './plots.ts';
import 'uplot/dist/uPlot.min.css';
import './chart.css';

export interface WorldChartProps {
  /** Gives the machine's description and the founders' names. */
  picture: Cast;
  history: AnyWorldHistory;
  /** A name from the machine's description; by default its first chart. */
  chart?: string;
  /** Fixes the end of the axis of time. */
  lastTick?: number;
}

const MOST_IN_LEGEND = 6;

export function chartOf({ setup }: Cast, name?: string): Chart {
  const { charts } = setup.description;
  return charts.find((each) => each.name === name) ?? (charts[0] as Chart);
}

/** Where there are too many, those that are largest at that sample. */
export function leadingTraces({ traces }: Plot, at: number): Trace[] {
  if (traces.length <= MOST_IN_LEGEND) return traces;
  const value = ({ values }: Trace): number => values[at] ?? 0;
  return traces
    .filter(value)
    .sort((a, b) => value(b) - value(a))
    .slice(0, MOST_IN_LEGEND);
}

function Key({ plot, at }: { plot: Plot; at: number }): JSX.Element {
  const text = useMessages(messages);
  return (
    <ul class="world-legend world-chart-key">
      {leadingTraces(plot, at).map((trace) => {
        const [colour, value] = [palette.value.series(trace.colour), trace.values[at] ?? 0];
        const index = plot.traces.indexOf(trace);
        return (
          <li key={index}>
            <div>
              {trace.band ? (
                <Swatch colour={colour} />
              ) : (
                <svg viewBox="0 0 10 2" aria-hidden="true">
                  <path
                    d="M0 1h10"
                    stroke={css(colour)}
                    stroke-dasharray={dashOf(index).join(' ')}
                  />
                </svg>
              )}
              <span>{trace.ownAxis ? text.onTheRight(trace.label) : trace.label}</span>{' '}
              <b>
                {trace.band ? `${formatNumber(value)}%` : formatNumber(value, value < 100 ? 2 : 0)}
              </b>
            </div>
          </li>
        );
      })}
    </ul>
  );
}

/** A chart over time, with its key. It fills its parent, and follows the font size around it. */
export function WorldChart({
  picture,
  history,
  chart: name,
  lastTick,
}: WorldChartProps): JSX.Element {
  const text = useMessages(messages);
  const [colours, tongue] = [palette.value, language.value];
  const chart = chartOf(picture, name);
  const plot = useMemo(() => plotOf(picture, history, chart, tongue), [history, chart, tongue]);
  const current = useRef(plot);
  current.current = plot;
  const host = useRef<HTMLDivElement>(null);
  const drawn = useRef<uPlot>(null);
  const [pointed, setPointed] = useState<number | null>();
  const shape = isBanded(plot) ? 'bands' : plot.traces.length;

  useLayoutEffect(() => {
    const element = host.current as HTMLElement;
    const draw = (): void => {
      drawn.current?.destroy();
      const fontPixels = Number.parseFloat(getComputedStyle(element).fontSize);
      const options = optionsOf(() => current.current, {
        colours,
        language: tongue,
        fontPixels,
        lastTick,
      });
      const hooks = {
        ...options.hooks,
        setCursor: [({ cursor }: uPlot) => setPointed(cursor.idx)],
      };
      const size = { width: element.clientWidth, height: element.clientHeight };
      drawn.current = new uPlot({ ...options, ...size, hooks }, dataOf(current.current), element);
    };
    // It reports the first size too.
    const observer = new ResizeObserver(draw);
    observer.observe(element);
    return () => {
      observer.disconnect();
      drawn.current?.destroy();
      drawn.current = null;
    };
  }, [chart.name, shape, colours, tongue, lastTick]);
  useLayoutEffect(() => drawn.current?.setData(dataOf(plot)), [plot]);

  const at = Math.min(pointed ?? Infinity, plot.ticks.length - 1);
  return (
    <figure class="world-chart">
      <figcaption class="muted">
        <span title={chart.about[tongue]}>{chart.about[tongue]}</span>
        <span>{text.atTick(formatNumber(plot.ticks[at] ?? 0))}</span>
      </figcaption>
      <div
        ref={host}
        class="world-chart-plot"
        role="img"
        aria-label={text.chart(chart.label[tongue])}
      />
      {useMemo(
        () => (
          <Key plot={plot} at={at} />
        ),
        [plot, at],
      )}
    </figure>
  );
}
