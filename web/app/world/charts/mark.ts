import type uPlot from 'uplot';
import { css, type Palette } from '../legend/palette.ts';
import type { Plot } from './plots.ts';

/** A line down the chart at the plot's mark, named on the side that has more room. */
export function drawMark(
  chart: uPlot,
  { mark }: Plot,
  { colours, fontPixels }: { colours: Palette; fontPixels: number },
): void {
  if (!mark) return;
  const { ctx: context, bbox } = chart;
  const x = chart.valToPos(mark.tick, 'x', true);
  const size = fontPixels * devicePixelRatio;
  const isLate = x > bbox.left + bbox.width / 2;
  const start = x + (isLate ? -size : size) / 2;
  context.save();
  context.setLineDash([]);
  Object.assign(context, {
    font: `600 ${size}px ${colours.font}`,
    textAlign: isLate ? 'right' : 'left',
    textBaseline: 'top',
    fillStyle: css(colours.text),
    strokeStyle: css(colours.surface),
    lineWidth: size / 3,
    lineJoin: 'round',
  });
  context.fillRect(x - size / 16, bbox.top, size / 8, bbox.height);
  context.strokeText(mark.label, start, bbox.top);
  context.fillText(mark.label, start, bbox.top);
  context.restore();
}
