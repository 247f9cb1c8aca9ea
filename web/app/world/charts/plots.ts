/** Turns a world's history into the numbers that a chart draws. */
import type {
  AnyWorldHistory,
  AnyWorldSample,
  Chart,
  ChartSeries,
} from '../../../bridge/world/any-world.ts';
import type { Language } from '../../../i18n/language.ts';
import { type Cast, founderNames, lineColourIndex, lineName } from '../legend/names.ts';

export interface Trace {
  label: string;
  /** For `Palette.series`. */
  colour: number;
  values: number[];
  ownAxis?: boolean;
  /** In a lineage: the percentages between which it and its descendants lie. */
  band?: { low: number[]; high: number[] };
}

export interface Plot {
  ticks: number[];
  traces: Trace[];
}

/** A rate is taken over this share of the history, since the counts of one sample are noise. */
const RATE_WINDOW = 1 / 40;

function valuesOf(samples: AnyWorldSample[], { name, perTicks }: ChartSeries): number[] {
  const values = samples.map((sample) => Number(sample[name as keyof AnyWorldSample] ?? 0));
  if (!perTicks) return values;
  const back = Math.max(2, Math.round(samples.length * RATE_WINDOW));
  return samples.map(({ tick }, at) => {
    const ticks = tick - (samples[at - back]?.tick ?? 0);
    return ticks > 0 ? (((values[at] ?? 0) - (values[at - back] ?? 0)) * perTicks) / ticks : 0;
  });
}

/** A Muller plot: each line lies inside its parent, whose own share is split round its branches. */
function lineage(cast: Cast, { lines, samples }: AnyWorldHistory): Trace[] {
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
      const band = { low: [...level], high: level };
      traces.push({
        label: lineName(cast, line),
        colour: lineColourIndex(cast, line.id),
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
): Trace[] {
  const { samples } = history;
  if (series === 'lines') return lineage(cast, history);
  if (series === 'founders') {
    return founderNames(cast).map((label, colour) => ({
      label,
      colour,
      values: samples.map(({ founders }) => founders[colour] ?? 0),
    }));
  }
  return series.map((each, colour) => ({
    label: each.label[language],
    colour,
    ownAxis: each.ownAxis,
    values: valuesOf(samples, each),
  }));
}

export function plotOf(
  cast: Cast,
  history: AnyWorldHistory,
  chart: Chart,
  language: Language,
): Plot {
  return {
    ticks: history.samples.map(({ tick }) => tick),
    traces: tracesOf(cast, history, chart, language),
  };
}
