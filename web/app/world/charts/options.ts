/** How uPlot is to draw a Plot. */
import type uPlot from 'uplot';
import type { Language } from '../../../bridge/language.ts';
import { css, type Palette } from '../palette.ts';
import type { Plot, Trace } from './plots.ts';

/** In line widths. Traces differ in these as well as in colour. */
const DASHES = [[], [4, 2], [1, 1.5], [5, 1.5, 1, 1.5]];

export const dashOf = (trace: number): number[] => DASHES[trace % DASHES.length] ?? [];

export interface ChartLook {
  colours: Palette;
  language: Language;
  fontPixels: number;
  /** The end of the axis of time, if it is not to follow the history. */
  lastTick?: number;
}

const LEAST_TICKS = 100;

function luminance([red, green, blue]: readonly number[]): number {
  return 0.3 * (red ?? 0) + 0.6 * (green ?? 0) + 0.1 * (blue ?? 0);
}

/** Names a band where its own share is thickest, if there is room there. */
function nameBand(
  chart: uPlot,
  { ticks }: Plot,
  trace: Trace,
  look: ChartLook,
  taken: DOMRect[],
): void {
  const { ctx: context, bbox } = chart;
  const { values, band } = trace;
  const height = 1.2 * look.fontPixels * devicePixelRatio;
  const width = context.measureText(trace.label).width;
  const xOf = (at: number): number => chart.valToPos(ticks[at] ?? 0, 'x', true);
  const fits = (at: number): boolean =>
    xOf(at) - width / 2 > bbox.left && xOf(at) + width / 2 < xOf(ticks.length - 1);
  const at = [...values.keys()]
    .filter(fits)
    .reduce((best, each) => ((values[each] ?? 0) > (values[best] ?? 0) ? each : best), -1);
  const [own = 0, low = 0, high = 0] = [values[at], band?.low[at], band?.high[at]];
  if ((own / 100) * bbox.height < height || own < 0.7 * (high - low)) return;
  const box = new DOMRect(
    xOf(at) - width / 2,
    chart.valToPos((low + high) / 2, 'y', true) - height / 2,
    width,
    height,
  );
  if (
    taken.some(
      (other) =>
        other.left < box.right &&
        box.left < other.right &&
        other.top < box.bottom &&
        box.top < other.bottom,
    )
  )
    return;
  taken.push(box);
  context.fillStyle = luminance(look.colours.series(trace.colour)) > 125 ? 'black' : 'white';
  context.fillText(trace.label, box.x + width / 2, box.y + height / 2);
}

function drawBands(chart: uPlot, plot: Plot, look: ChartLook): void {
  const { ctx: context } = chart;
  const xs = plot.ticks.map((tick) => chart.valToPos(tick, 'x', true));
  const yOf = (share = 0): number => chart.bbox.top + chart.bbox.height * (1 - share / 100);
  context.save();
  context.strokeStyle = css(look.colours.surface, 0.6);
  context.lineWidth = 0.6 * devicePixelRatio;
  context.setLineDash([]);
  for (const { band, colour } of plot.traces) {
    if (!band) continue;
    const thick = xs.map((_, at) => (band.high[at] ?? 0) - (band.low[at] ?? 0) > 1e-6);
    if (!thick.includes(true)) continue;
    const first = Math.max(0, thick.indexOf(true) - 1);
    const last = Math.min(xs.length - 1, thick.lastIndexOf(true) + 1);
    context.beginPath();
    for (let at = first; at <= last; at++) context.lineTo(xs[at] ?? 0, yOf(band.high[at]));
    for (let at = last; at >= first; at--) context.lineTo(xs[at] ?? 0, yOf(band.low[at]));
    context.fillStyle = css(look.colours.series(colour));
    context.fill();
  }
  context.font = `600 ${0.9 * look.fontPixels * devicePixelRatio}px ${look.colours.font}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  const taken: DOMRect[] = [];
  for (const trace of plot.traces) nameBand(chart, plot, trace, look, taken);
  context.restore();
}

export const isBanded = ({ traces }: Plot): boolean => traces.some(({ band }) => band);

/** Bands are drawn here, so uPlot gets one series for them all. */
export function dataOf(plot: Plot): uPlot.AlignedData {
  const columns = isBanded(plot) ? [] : plot.traces.map(({ values }) => values);
  return [plot.ticks, ...(columns.length > 0 ? columns : [plot.ticks.map(() => null)])];
}

/** `current` gives the plot as it is by then; its traces may change only if it is banded. */
export function optionsOf(
  current: () => Plot,
  look: ChartLook,
): Omit<uPlot.Options, 'width' | 'height'> {
  const { colours, fontPixels, lastTick } = look;
  const banded = isBanded(current());
  const traces = banded ? [] : current().traces;
  const second = traces.find(({ ownAxis }) => ownAxis);
  const short = new Intl.NumberFormat(look.language, {
    notation: 'compact',
    maximumFractionDigits: 2,
  });
  const width = Math.max(1.75, fontPixels / 7);
  const axis = (unit = ''): uPlot.Axis => ({
    font: `${0.9 * fontPixels}px ${colours.font}`,
    stroke: css(colours.muted),
    grid: { stroke: css(colours.border, 0.7), width: 1 },
    ticks: { show: false },
    gap: 0.4 * fontPixels,
    size: 3.4 * fontPixels,
    space: 2.4 * fontPixels,
    values: (_, splits) => splits.map((value) => short.format(value) + unit),
  });
  const fromZero: uPlot.Scale = {
    range: (_, __, most) => [0, banded ? 100 : Math.max(most * 1.1, 1)],
  };
  const series = traces.map(
    ({ colour, ownAxis }, at): uPlot.Series => ({
      scale: ownAxis ? 'own' : 'y',
      stroke: css(colours.series(colour)),
      fill: traces.length === 1 ? css(colours.series(colour), 0.12) : undefined,
      width,
      dash: dashOf(at).map((length) => length * width * devicePixelRatio),
      points: { show: false },
    }),
  );
  return {
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
    padding: [0.7 * fontPixels, second ? 0 : 1.4 * fontPixels, 0, 0],
    scales: {
      x: { time: false, range: (_, __, most) => [0, lastTick ?? Math.max(most, LEAST_TICKS)] },
      y: fromZero,
      own: fromZero,
    },
    axes: [
      { ...axis(), size: 1.8 * fontPixels, space: 5 * fontPixels },
      axis(banded ? '%' : ''),
      ...(second ? [{ ...axis(), scale: 'own', side: 1, grid: { show: false } }] : []),
    ],
    series: [{}, ...(series.length > 0 ? series : [{}])],
    hooks: { draw: [(chart) => banded && drawBands(chart, current(), look)] },
  };
}
