import type { JSX } from 'preact';
import type { Touch } from '../../bridge/debug/snapshot-types.ts';
import { classes } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { type SearchMark, TOUCHES } from './cells.ts';

export interface MemoryCellProps extends Record<Touch, number> {
  id: string;
  address: number;
  text: string;
  /** Its text needs a smaller font than its neighbours'. */
  isLong: boolean;
  tag: string;
  /** By the cell's value, so that equal memories make equal pictures. Null is blank. */
  shade: number | null;
  isPc: boolean;
  /** Another body wrote it. */
  isForeign: boolean;
  pointed: boolean;
  selected: boolean;
  watched: boolean;
  search?: SearchMark;
}

/** Shade and activity are attributes, since browsers share the styling only of cells without a `style`. */
export const MemoryCell = pure((props: MemoryCellProps): JSX.Element => {
  const recent = TOUCHES.filter((touch) => props[touch] > 0);
  const latest = recent.findLast((touch) => recent.every((other) => props[touch] >= props[other]));
  return (
    <td
      id={props.id}
      class={classes(
        'cell',
        props.shade === null ? 'is-blank' : 'is-filled',
        props.tag && 'has-tag',
        props.isLong && 'is-long',
        props.isForeign && 'is-foreign',
        props.isPc && 'is-pc',
        props.pointed && 'is-pointed',
        props.selected && 'is-selected',
        props.watched && 'is-watched',
        props.search && `is-${props.search}`,
        latest && `activity-${latest}`,
      )}
      data-address={props.address}
      data-shade={props.shade ?? undefined}
      data-activity={latest && props[latest]}
    >
      {props.tag && <small>{props.tag}</small>}
      {props.text}
      {recent.map((touch) => (
        <i key={touch} class={`touch touch-${touch}`} data-activity={props[touch]} />
      ))}
    </td>
  );
});
