/** Björn Ottosson's Oklab, in which equal steps look equally large. */
import type { Rgb } from './palette.ts';

type Triple = readonly [number, number, number];
export type Lab = readonly [lightness: number, greenToRed: number, blueToYellow: number];

const each = ([x, y, z]: Triple, change: (value: number) => number): Triple => [
  change(x),
  change(y),
  change(z),
];

export function labOf(colour: Rgb): Lab {
  const [r, g, b] = each(colour, (byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  const l = Math.cbrt(0.41222 * r + 0.53633 * g + 0.05145 * b);
  const m = Math.cbrt(0.2119 * r + 0.6807 * g + 0.1074 * b);
  const s = Math.cbrt(0.0883 * r + 0.28172 * g + 0.62998 * b);
  return [
    0.21045 * l + 0.79362 * m - 0.00407 * s,
    1.978 * l - 2.42859 * m + 0.45059 * s,
    0.0259 * l + 0.78277 * m - 0.80867 * s,
  ];
}

/** The hue is in radians. A colour that no screen can show is made greyer until one can. */
export function rgbOf(lightness: number, chroma: number, hue: number): Rgb {
  const [a, b] = [chroma * Math.cos(hue), chroma * Math.sin(hue)];
  const l = (lightness + 0.39634 * a + 0.2158 * b) ** 3;
  const m = (lightness - 0.10556 * a - 0.06385 * b) ** 3;
  const s = (lightness - 0.08948 * a - 1.29149 * b) ** 3;
  const light: Triple = [
    4.07674 * l - 3.30771 * m + 0.23097 * s,
    -1.26844 * l + 2.60976 * m - 0.34132 * s,
    -0.0042 * l - 0.70342 * m + 1.70762 * s,
  ];
  if (light.some((share) => share < 0 || share > 1)) return rgbOf(lightness, 0.9 * chroma, hue);
  return each(light, (share) =>
    Math.round(255 * (share <= 0.00313 ? 12.92 * share : 1.055 * share ** (1 / 2.4) - 0.055)),
  );
}
