/** The part of the page's palette that charts and legends need, read from the theme's tokens. */
import type { Palette, Rgb } from '../../web/app/world/legend/palette.ts';
import { readProjectFile } from './project.ts';

export function paletteOf(theme: Palette['theme']): Pick<Palette, 'theme' | 'series'> {
  const tokens = readProjectFile('web/app/theme/tokens.css');
  const both = [...tokens.matchAll(/--series-\d: #(..)(..)(..)/g)].map(
    ([, ...digits]) => digits.map((pair) => Number.parseInt(pair, 16)) as unknown as Rgb,
  );
  const start = theme === 'light' ? 0 : both.length / 2;
  return { theme, series: (index) => both[start + index] as Rgb };
}
