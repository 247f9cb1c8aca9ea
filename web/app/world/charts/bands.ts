/** Draws a lineage: bands within bands, named where there is room. */
import type uPlot from 'uplot';
import { css, mix, type Palette, type Rgb } from '../legend/palette.ts';
import type { Plot } from './plots.ts';

/** A band's edges on the canvas, at each sample, and the thickness of its own share. */
interface Outline {
  xs: number[];
  tops: number[];
  bottoms: number[];
  own: number[];
}

const isPale = ([red, green, blue]: Rgb): boolean => 0.3 * red + 0.6 * green + 0.1 * blue > 125;

function fill(context: CanvasRenderingContext2D, { xs, tops, bottoms }: Outline): void {
  const thick = tops.map((top, at) => (bottoms[at] ?? 0) - top > 1e-6);
  if (!thick.includes(true)) return;
  const first = Math.max(0, thick.indexOf(true) - 1);
  const last = Math.min(xs.length - 1, thick.lastIndexOf(true) + 1);
  context.beginPath();
  for (let at = first; at <= last; at++) context.lineTo(xs[at] ?? 0, tops[at] ?? 0);
  for (let at = last; at >= first; at--) context.lineTo(xs[at] ?? 0, bottoms[at] ?? 0);
  context.fill();
  context.stroke();
}

/** The roomiest box of that size inside the band, where the band is mostly its own colour. */
function roomFor(
  width: number,
  height: number,
  { xs, tops, bottoms, own }: Outline,
): DOMRect | undefined {
  const span = Math.ceil(width / ((xs[1] ?? Infinity) - (xs[0] ?? 0))) + 1;
  let best: DOMRect | undefined;
  let most = height;
  for (let from = 0, to = span; span > 1 && to <= xs.length; from++, to++) {
    const middle = (from + to) >> 1;
    const share = own[middle] ?? 0;
    if (share <= most || share < 0.7 * ((bottoms[middle] ?? 0) - (tops[middle] ?? 0))) continue;
    const top = Math.max(...tops.slice(from, to));
    const bottom = Math.min(...bottoms.slice(from, to));
    if (bottom - top <= most) continue;
    most = bottom - top;
    best = new DOMRect(xs[from], (top + bottom - height) / 2, width, height);
  }
  return best;
}

function overlap(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** If a line is `selected`, the others fade. */
export function drawBands(
  chart: uPlot,
  plot: Plot,
  { colours, fontPixels, selected }: { colours: Palette; fontPixels: number; selected?: number },
): void {
  const { ctx: context, bbox } = chart;
  const xs = plot.ticks.map((tick) => chart.valToPos(tick, 'x', true));
  const thickness = (share: number): number => (bbox.height * share) / 100;
  const yOf = (share: number): number => bbox.top + bbox.height - thickness(share);
  const bands = plot.traces.flatMap(({ band, values, label, colour }) => {
    if (!band) return [];
    const outline = {
      xs,
      tops: band.high.map(yOf),
      bottoms: band.low.map(yOf),
      own: values.map(thickness),
    };
    const isFaded = selected !== undefined && band.line !== selected;
    return { outline, label, colour: isFaded ? mix(colours.surface, colour, 0.25) : colour };
  });
  context.save();
  context.setLineDash([]);
  context.strokeStyle = css(colours.surface, 0.7);
  context.lineWidth = 0.5 * devicePixelRatio;
  for (const { outline, colour } of bands) {
    context.fillStyle = css(colour);
    fill(context, outline);
  }

  const size = 0.9 * fontPixels * devicePixelRatio;
  Object.assign(context, {
    font: `600 ${size}px ${colours.font}`,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  const taken: DOMRect[] = [];
  for (const { outline, label, colour } of bands) {
    const box = roomFor(context.measureText(label).width + size, 1.1 * size, outline);
    if (!box || taken.some((other) => overlap(box, other))) continue;
    taken.push(box);
    context.fillStyle = isPale(colour) ? 'black' : 'white';
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    // Its branches may run behind the name.
    Object.assign(context, { strokeStyle: css(colour), lineWidth: size / 3, lineJoin: 'round' });
    context.strokeText(label, x, y);
    context.fillText(label, x, y);
  }
  context.restore();
}
