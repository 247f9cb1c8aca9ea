import type { JSX } from 'preact';
import type { ListingRow } from '../../bridge/program/assembly-types.ts';
import { classes } from '../ui/index.ts';
import { holds } from './rows.ts';

const LANES = 5;

/** The drawing's units: one line of the listing is LINE high, and the margin WIDTH wide. */
const LINE = 18;
const WIDTH = 28;
const LANE_WIDTH = 4.5;

export interface Arrow {
  address: number;
  kind: string;
  /** Lines of the listing, from 0. */
  from: number;
  to: number;
  lane: number;
}

/** Short arrows take the inner lanes, so that loops nest. A label takes a line of its own. */
export function layOutArrows(rows: ListingRow[]): Arrow[] {
  let next = 0;
  const lines = rows.map((row) => {
    next += row.label ? 2 : 1;
    return next - 1;
  });
  const arrows = rows.flatMap(({ address, target }, index): Arrow[] => {
    if (!target || target.kind === 'data') return [];
    const [from, to] = [lines[index], lines[rows.findIndex((row) => holds(row, target.address))]];
    if (from === undefined || to === undefined) return [];
    return [{ address, kind: target.kind, from, to, lane: 0 }];
  });
  arrows.sort((a, b) => Math.abs(a.to - a.from) - Math.abs(b.to - b.from));
  const collide = (a: Arrow, b: Arrow): boolean =>
    a.lane === b.lane &&
    a.to !== b.to &&
    Math.min(a.from, a.to) <= Math.max(b.from, b.to) &&
    Math.min(b.from, b.to) <= Math.max(a.from, a.to);
  arrows.forEach((arrow, index) => {
    const placed = arrows.slice(0, index);
    while (arrow.lane < LANES - 1 && placed.some((other) => collide(arrow, other))) arrow.lane++;
  });
  return arrows;
}

function outline({ from, to, lane }: Arrow): string {
  const x = WIDTH - 9 - lane * LANE_WIDTH;
  const start = (from + 0.5) * LINE + (from === to ? 5 : 0);
  const end = (to + 0.5) * LINE - (from === to ? 3 : 0);
  const turn = Math.sign(end - start) * 3;
  const shaft = `M${WIDTH} ${start}H${x + 3}q-3 0 -3 ${turn}V${end - turn}q0 ${turn} 3 ${turn}H${WIDTH}`;
  return `${shaft}l-3.5 -3M${WIDTH} ${end}l-3.5 3`;
}

/** `lit` are the addresses of the instructions whose arrows stand out. */
export function Arrows({ rows, lit }: { rows: ListingRow[]; lit: number[] }): JSX.Element {
  const lines = rows.length + rows.filter((row) => row.label).length;
  const isLit = (arrow: Arrow): boolean => lit.includes(arrow.address);
  const arrows = layOutArrows(rows).sort((a, b) => Number(isLit(a)) - Number(isLit(b)));
  return (
    <svg
      class="listing-arrows"
      viewBox={`0 0 ${WIDTH} ${lines * LINE}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      {arrows.map((arrow) => (
        <path
          key={arrow.address}
          class={classes(`is-${arrow.kind}`, isLit(arrow) && 'is-lit')}
          d={outline(arrow)}
        />
      ))}
    </svg>
  );
}
