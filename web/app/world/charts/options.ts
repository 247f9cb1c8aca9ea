/** How uPlot is to draw a Plot. */
import type uPlot from 'uplot';
import type { Language } from '../../../i18n/language.ts';
import { css, type Palette } from '../legend/palette.ts';
import { drawBands } from './bands.ts';
import { drawMark } from './mark.ts';
import type { Plot } from './plots.ts';

/** In line widths. Traces differ in these as well as in colour. */
const DASHES = [[], [4, 2], [1, 1.5], [5, 1.5, 1, 1.5]];

export const dashOf = (trace: number): number[] => DASHES[trace % DASHES.length] ?? [];

export interface ChartLook {
  colours: Palette;
  language: Language;
  fontPixels: number;
  /** The end of the axis of time, if it is not to follow the history. */
  lastTick?: number;
  /** Gives the id of the line that is picked out by then. */
  selected(): number | undefined;
}

const LEAST_TICKS = 100;
/** Or noise near zero would fill the chart. */
const LEAST_HEIGHT = 0.5;
/** What may lie between two lines of an axis. */
const WHOLE_STEPS = Array.from({ length: 16 }, (_, power) =>
  [1, 2, 5].map((digit) => digit * 10 ** power),
).flat();
const STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, ...WHOLE_STEPS];

export const isBanded = ({ traces }: Plot): boolean => traces.some(({ band }) => band);

/** Bands are drawn here, so uPlot gets one series for them all. */
export function dataOf(plot: Plot): uPlot.AlignedData {
  const columns = isBanded(plot)
    ? []
    : plot.traces.map(({ values }) => values.map((value) => (Number.isNaN(value) ? null : value)));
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
  const countsOn = (isOwn: boolean) => (): boolean =>
    current().traces.every(
      ({ values, ownAxis = false }) => ownAxis !== isOwn || !values.some((value) => value % 1),
    );
  const axis = (isWhole: () => boolean, unit = ''): uPlot.Axis => ({
    font: `${0.9 * fontPixels}px ${colours.font}`,
    stroke: css(colours.muted),
    grid: { stroke: css(colours.border, 0.7), width: 1 },
    ticks: { show: false },
    gap: 0.4 * fontPixels,
    size: 3.4 * fontPixels,
    space: 2.4 * fontPixels,
    // There is no such thing as half an organism, or half a tick.
    incrs: () => (isWhole() ? WHOLE_STEPS : STEPS),
    values: (_, splits) => splits.map((value) => short.format(value) + unit),
  });
  const fromZero = (headroom: number): uPlot.Scale => ({
    range: (_, __, most) => [0, banded ? 100 : most ? Math.max(most * headroom, LEAST_HEIGHT) : 1],
  });
  const series = traces.map(
    ({ colour, ownAxis }, at): uPlot.Series => ({
      scale: ownAxis ? 'own' : 'y',
      stroke: css(colour),
      fill: traces.length === 1 ? css(colour, 0.12) : undefined,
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
      x: {
        time: false,
        range: (_, least, most) =>
          lastTick ? [current().ticks[0] ?? least, lastTick] : [0, Math.max(most, LEAST_TICKS)],
      },
      y: fromZero(1.1),
      // With more room, or two steady figures would be drawn on one line.
      own: fromZero(1.4),
    },
    axes: [
      { ...axis(() => true), size: 1.8 * fontPixels, space: 5 * fontPixels },
      axis(countsOn(false), banded ? '%' : ''),
      ...(second
        ? [{ ...axis(countsOn(true)), scale: 'own', side: 1, grid: { show: false } }]
        : []),
    ],
    series: [{}, ...(series.length > 0 ? series : [{}])],
    hooks: {
      draw: [
        (chart) => banded && drawBands(chart, current(), { ...look, selected: look.selected() }),
        (chart) => drawMark(chart, current(), look),
      ],
    },
  };
}
