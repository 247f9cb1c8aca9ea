/** Turns a world's history into the numbers that a chart draws. */
import type {
  AnyWorldHistory,
  AnyWorldSample,
  Chart,
  ChartSeries,
} from '../../../bridge/world/any-world.ts';
import type { Language } from '../../../i18n/language.ts';
import { lineColours } from '../legend/line-colours.ts';
import { type Cast, founderNames, lineName } from '../legend/names.ts';
import type { Palette, Rgb } from '../legend/palette.ts';
import { messages } from './messages.ts';

export interface Trace {
  label: string;
  colour: Rgb;
  /** NaN where the figure was not kept, as while its law was off. */
  values: number[];
  ownAxis?: boolean;
  /** In a lineage: its id, and the percentages between which it and its descendants lie. */
  band?: { line: number; low: number[]; high: number[] };
}

export interface Plot {
  ticks: number[];
  traces: Trace[];
  /** A moment to point out. */
  mark?: { tick: number; label: string };
}

/** A rate is taken over this share of the history, since the counts of one sample are noise. */
const RATE_WINDOW = 1 / 40;

const figureOf = (sample: AnyWorldSample, name: string): number =>
  Number(sample[name as keyof AnyWorldSample] ?? Number.NaN);

function ratesOf(samples: AnyWorldSample[], values: number[], perTicks: number): number[] {
  const back = Math.max(2, Math.round(samples.length * RATE_WINDOW));
  return samples.map(({ tick }, at) => {
    const ticks = tick - (samples[at - back]?.tick ?? 0);
    return ticks > 0 ? (((values[at] ?? 0) - (values[at - back] ?? 0)) * perTicks) / ticks : 0;
  });
}

function valuesOf(samples: AnyWorldSample[], { name, perTicks }: ChartSeries): number[] {
  const values = samples.map((sample) => figureOf(sample, name));
  return perTicks ? ratesOf(samples, values, perTicks) : values;
}

/** Beside deaths, those who came other than by birth: without them, more would die than ever lived. */
function unbornTraces(
  samples: AnyWorldSample[],
  series: ChartSeries[],
  language: Language,
  colours: Palette,
): Trace[] {
  const perTicks = series.find(({ name }) => name === 'deaths')?.perTicks;
  if (!perTicks) return [];
  const unborn = samples.map(
    (sample) =>
      sample.founders.reduce((sum, count) => sum + count, 0) +
      figureOf(sample, 'deaths') -
      figureOf(sample, 'births'),
  );
  const later = unborn.map((count) => count - (unborn[0] ?? 0));
  if (!later.some(Boolean)) return [];
  const values = ratesOf(samples, later, perTicks);
  return [{ label: messages[language].unborn, colour: colours.series(series.length), values }];
}

/** A Muller plot: each line lies inside its parent, whose own share is split round its branches. */
function lineage(cast: Cast, { lines, samples }: AnyWorldHistory, colours: Palette): Trace[] {
  const known = lineColours(lines, colours);
  const totals = samples.map((sample) => sample.lines.reduce((sum, count) => sum + count, 0));
  const level = samples.map(() => 0);
  const oldestFirst = [...lines.entries()].sort(([, a], [, b]) => a.id - b.id);
  const traces: Trace[] = [];
  const lay = (parent: number | null, beforeEach: (count: number) => void): void => {
    const branches = oldestFirst.filter(([, line]) => line.parent === parent);
    beforeEach(branches.length);
    for (const [column, line] of branches) {
      const values = samples.map(
        ({ lines: counts }, at) => (100 * (counts[column] ?? 0)) / (totals[at] || 1),
      );
      const band = { line: line.id, low: [...level], high: level };
      traces.push({
        label: lineName(cast, line),
        colour: known.get(line.id) ?? colours.other,
        values,
        band,
      });
      lay(line.id, (count) => {
        for (const [at, share] of values.entries())
          level[at] = (level[at] ?? 0) + share / (count + 1);
      });
      band.high = [...level];
      beforeEach(branches.length);
    }
  };
  lay(null, () => {});
  return traces;
}

function tracesOf(
  cast: Cast,
  history: AnyWorldHistory,
  { series }: Chart,
  language: Language,
  colours: Palette,
  takenColours: number,
): Trace[] {
  const { samples } = history;
  if (series === 'lines') return lineage(cast, history, colours);
  if (series === 'founders') {
    return founderNames(cast).map((label, founder) => ({
      label,
      colour: colours.series(founder),
      values: samples.map(({ founders }) => founders[founder] ?? 0),
    }));
  }
  const described = series.map((each, at) => ({
    label: each.label[language],
    colour: colours.series(takenColours + at),
    ownAxis: each.ownAxis,
    values: valuesOf(samples, each),
  }));
  return [...described, ...unbornTraces(samples, series, language, colours)];
}

export function plotOf(
  cast: Cast,
  history: AnyWorldHistory,
  chart: Chart,
  language: Language,
  colours: Palette,
  takenColours = 0,
): Plot {
  const tick = cast.summary.lifeTick ?? undefined;
  const label = chart.lifeMark?.[language];
  return {
    mark: label && tick !== undefined ? { tick, label } : undefined,
    ticks: history.samples.map(({ tick }) => tick),
    traces: tracesOf(cast, history, chart, language, colours, takenColours),
  };
}

/** The line whose own colour shows at that percentage of the height of a lineage, at that sample. */
export function lineAt({ traces }: Plot, at: number, share: number): number | undefined {
  const holds = ({ band }: Trace): boolean =>
    !!band && share >= (band.low[at] ?? 0) && share < (band.high[at] ?? 0);
  return traces.findLast(holds)?.band?.line;
}
