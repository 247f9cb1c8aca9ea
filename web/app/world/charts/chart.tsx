import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import './valid-language.ts';
import uPlot from 'uplot';
import type { AnyWorldHistory, Chart } from '../../../bridge/world/any-world.ts';
import { formatNumber, language, useMessages } from '../../i18n/language.ts';
import type { Cast } from '../legend/names.ts';
import { palette } from '../legend/palette.ts';
import { ChartKey } from './key.tsx';
import { messages } from './messages.ts';
import { dataOf, isBanded, optionsOf } from './options.ts';
import { lineAt, type Plot, plotOf } from './plots.ts';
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
  /** How many colours the map beside it has taken, which its figures then leave alone. */
  takenColours?: number;
  /** The id of a line to pick out of a lineage. */
  selected?: number;
  /** With it, a lineage takes clicks and keys. */
  onSelect?(line: number | undefined): void;
}

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

function chartOf({ setup }: Cast, name?: string): Chart {
  const { charts } = setup.description;
  return charts.find((each) => each.name === name) ?? (charts[0] as Chart);
}

/** The line after or before the selected one, in the order in which they arose. */
function lineBeside({ traces }: Plot, selected: number | undefined, step: number): number {
  const ids = traces.flatMap(({ band }) => band?.line ?? []).sort((a, b) => a - b);
  const at = selected === undefined ? Math.min(-step, 0) : ids.indexOf(selected);
  return ids.at((at + step) % ids.length) as number;
}

/** A chart over time, with its key. It fills its parent, and follows the font size around it. */
export function WorldChart({
  picture,
  history,
  chart: name,
  lastTick,
  takenColours,
  selected,
  onSelect,
}: WorldChartProps): JSX.Element {
  const text = useMessages(messages);
  const [colours, tongue] = [palette.value, language.value];
  const chart = chartOf(picture, name);
  const plot = useMemo(
    () => plotOf(picture, history, chart, tongue, colours, takenColours),
    [history, chart, tongue, colours],
  );
  const current = useRef({ plot, selected });
  current.current = { plot, selected };
  const host = useRef<HTMLDivElement>(null);
  const drawn = useRef<uPlot>(null);
  const [pointed, setPointed] = useState<number | null>();
  const shape = isBanded(plot) ? 'bands' : plot.traces.length;

  useLayoutEffect(() => {
    const element = host.current as HTMLElement;
    const draw = (): void => {
      drawn.current?.destroy();
      const fontPixels = Number.parseFloat(getComputedStyle(element).fontSize);
      const options = optionsOf(() => current.current.plot, {
        colours,
        language: tongue,
        fontPixels,
        lastTick,
        selected: () => current.current.selected,
      });
      const hooks = {
        ...options.hooks,
        setCursor: [({ cursor }: uPlot) => setPointed(cursor.idx)],
      };
      const size = { width: element.clientWidth, height: element.clientHeight };
      drawn.current = new uPlot(
        { ...options, ...size, hooks },
        dataOf(current.current.plot),
        element,
      );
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
  useLayoutEffect(() => drawn.current?.setData(dataOf(plot)), [plot, selected]);

  const select = isBanded(plot) ? onSelect : undefined;
  const selectUnder = ({ clientX, clientY }: MouseEvent): void => {
    const shown = drawn.current;
    if (!shown) return;
    const { left, top } = shown.over.getBoundingClientRect();
    const line = lineAt(plot, shown.posToIdx(clientX - left), shown.posToVal(clientY - top, 'y'));
    select?.(line === selected ? undefined : line);
  };
  const selectByKey = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (!step && event.key !== 'Escape') return;
    event.preventDefault();
    select?.(step && lineBeside(plot, selected, step));
  };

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
        {...(select && {
          role: 'application',
          tabIndex: 0,
          'aria-description': text.selectHint,
          onClick: selectUnder,
          onKeyDown: selectByKey,
        })}
        aria-label={text.chart(chart.label[tongue])}
      />
      {useMemo(
        () => (
          <ChartKey plot={plot} at={at} selected={selected} onSelect={select} />
        ),
        [plot, at, selected],
      )}
    </figure>
  );
}
