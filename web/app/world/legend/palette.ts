/** The theme's colours as numbers, for canvases. */
import { computed } from '@preact/signals';
import { theme, token } from '../../theme/theme.ts';

export type Rgb = readonly [red: number, green: number, blue: number];

export function css([red, green, blue]: Rgb, alpha = 1): string {
  return `rgb(${red} ${green} ${blue} / ${alpha})`;
}

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const channel = (at: 0 | 1 | 2): number => Math.round(from[at] + (to[at] - from[at]) * share);
  return [channel(0), channel(1), channel(2)];
}

/** The build shortens #ffffff to #fff. */
function read(name: string): Rgb {
  const digits = token(`--${name}`).slice(1);
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

function readAll(name: string, count: number): Rgb[] {
  return Array.from({ length: count }, (_, index) => read(`${name}-${index + 1}`));
}

export const RAMP_STEPS = 6;
export const SERIES_COLOURS = 8;

/** The series' colours round the colour wheel, and the step that never lands twice on one place. */
const HUE_ORDER = [5, 1, 7, 2, 4, 0, 6, 3];
const GOLDEN_SHARE = 0.381966;

export const palette = computed(() => {
  const [text, surface, other] = [read('text'), read('surface'), read('series-other')];
  const series = readAll('series', SERIES_COLOURS);
  const ramp = readAll('ramp', RAMP_STEPS);
  const wheel = HUE_ORDER.map((at) => series[at] ?? other);
  const between = (index: number): Rgb => {
    const place = ((index * GOLDEN_SHARE) % 1) * wheel.length;
    const [from = other, to = wheel[0] ?? other] = wheel.slice(Math.floor(place));
    return mix(mix(from, to, place % 1), index % 2 ? text : surface, index % 3 ? 0.22 : 0);
  };
  return {
    theme: theme.value,
    text,
    surface,
    other,
    muted: read('text-muted'),
    border: read('border'),
    danger: read('danger'),
    write: read('stranger'),
    dish: read('dish'),
    tones: { energy: read('dish-energy'), heat: read('dish-heat') },
    font: token('--font'),
    /** For any number from 0: the series' colours, and then ever new ones between them. */
    series: (index: number): Rgb => series[index] ?? between(index),
    ramp: (step: number): Rgb => ramp[step] ?? other,
  };
});

export type Palette = typeof palette.value;
