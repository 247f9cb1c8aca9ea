import type { JSX } from 'preact';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const RING = circle(10, 10, 7.5);

/** Strokes on a 20 by 20 grid. */
const PATHS = {
  play: 'M6 4l10 6-10 6z',
  pause: 'M5.5 4.5h2.5v11H5.5zM12 4.5h2.5v11H12z',
  step: 'M5 5l7 5-7 5zM15.5 4.5v11',
  back: 'M15 5l-7 5 7 5zM4.5 4.5v11',
  fast: 'M3 5.5l6.5 4.5L3 14.5zM11 5.5l6.5 4.5-6.5 4.5z',
  over: `M3 11a7 7 0 0 1 13.5-1.5M17 5v5h-5${circle(10, 15, 1.2)}`,
  into: `M10 2.5v9M6.5 8l3.5 3.5L13.5 8${circle(10, 16, 1.2)}`,
  out: `M10 12V3M6.5 6.5L10 3l3.5 3.5${circle(10, 16, 1.2)}`,
  cursor: 'M2.5 10h9M8 6.5l3.5 3.5L8 13.5M14 4h4M16 4v12M14 16h4',
  undo: 'M7.5 4 4 7.5 7.5 11M4 7.5h8a4.25 4.25 0 0 1 0 8.5H8',
  reset: 'M4 8a6.5 6.5 0 1 1 0 4.5M3.5 3.5V8H8',
  birth: `${circle(7, 11.5, 4.8)}${circle(14.5, 6.5, 3)}`,
  world: `${RING}${circle(7.5, 8, 1.2)}${circle(13, 9.5, 0.8)}${circle(9.5, 13.2, 1)}`,
  chip: 'M5.5 5.5h9v9h-9zM8 2.5v3M12 2.5v3M8 14.5v3M12 14.5v3M2.5 8h3M2.5 12h3M14.5 8h3M14.5 12h3',
  grid: 'M3.5 3.5h13v13h-13zM3.5 10h13M10 3.5v13',
  energy: 'M11 2.5L4.5 11.5h5L9 17.5l6.5-9h-5z',
  chart: 'M3 3v14h14M6 13l3.5-4.5 3 2.5L17 5',
  code: 'M7 6l-4 4 4 4M13 6l4 4-4 4',
  book: 'M10 5.5C8.5 4 5.5 3.7 2.5 4v11c3-.3 6 0 7.5 1.5 1.5-1.5 4.5-1.8 7.5-1.5V4c-3-.3-6 0-7.5 1.5v11',
  present: 'M2.5 3.5h15v10h-15zM10 13.5V17M6.5 17h7',
  trophy: 'M6 3h8v5a4 4 0 0 1-8 0zM6 4.5H3C3 7.5 4 9 6 9M14 4.5h3c0 3-1 4.5-3 4.5M10 12v5M7 17h6',
  link: 'M8 12l4-4M9 5.5l1-1a3.9 3.9 0 0 1 5.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 0 1 4.5 10l1-1',
  external: 'M8 4H4v12h12v-4M11.5 3.5h5v5M16.5 3.5L9.5 10.5',
  copy: 'M7 7h10v10H7zM13 4V3H3v10h1',
  download: 'M10 3v10M6 9l4 4 4-4M3.5 16.5h13',
  upload: 'M10 13V3M6 7l4-4 4 4M3.5 16.5h13',
  folder: 'M2.5 4.5h5l2 2h8v9.5h-15z',
  edit: 'M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3',
  trash: 'M3.5 5.5h13M8 5.5V3h4v2.5M5 5.5l.8 11.5h8.4L15 5.5',
  search: `${circle(8.5, 8.5, 5.5)}M12.7 12.7L17 17`,
  eye: `M2 10c4-7 12-7 16 0-4 7-12 7-16 0${circle(10, 10, 2.2)}`,
  target: `${circle(10, 10, 5)}M10 2v5M10 13v5M2 10h5M13 10h5`,
  settings: 'M3 6h14M3 14h14M7 3.5v5M13 11.5v5',
  keyboard: 'M2 5h16v10H2zM5.5 8.2h.1M8.5 8.2h.1M11.5 8.2h.1M14.5 8.2h.1M6.5 12h7',
  fullscreen: 'M3 7.5V3h4.5M12.5 3H17v4.5M17 12.5V17h-4.5M7.5 17H3v-4.5',
  hint: 'M7.5 14c0-2.5-2.5-3-2.5-6.5a5 5 0 0 1 10 0c0 3.5-2.5 4-2.5 6.5zM8 17h4',
  menu: 'M3 5h14M3 10h14M3 15h14',
  more: circle(4, 10, 0.7) + circle(10, 10, 0.7) + circle(16, 10, 0.7),
  plus: 'M10 4v12M4 10h12',
  swap: 'M6.5 16V4M3.5 7l3-3 3 3M13.5 4v12M10.5 13l3 3 3-3',
  minus: 'M4 10h12',
  close: 'M5 5l10 10M15 5L5 15',
  check: 'M4 10.5l4 4 8-9',
  up: 'M5.5 12.5L10 8l4.5 4.5',
  down: 'M5.5 8l4.5 4.5L14.5 8',
  left: 'M12 5.5L7.5 10l4.5 4.5',
  right: 'M8 5.5l4.5 4.5L8 14.5',
  arrow: 'M3 10h14M12 5l5 5-5 5',
  info: `${RING}M10 9.5V14M10 6.4v.1`,
  success: `${RING}M6.7 10.2l2.3 2.3 4.3-4.8`,
  warning: 'M10 3l8 13.5H2zM10 8.5V11.5M10 14v.1',
  error: `${RING}M7.5 7.5l5 5M12.5 7.5l-5 5`,
} satisfies Record<string, string>;

export type IconName = keyof typeof PATHS;

const FILLED: IconName[] = ['play', 'pause', 'step', 'back', 'fast'];

/** Decoration only: say the same in text beside it. */
export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="ui-icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} fill={FILLED.includes(name) ? 'currentColor' : 'none'} />
    </svg>
  );
}
