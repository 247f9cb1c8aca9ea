import type { JSX } from 'preact';
import type { Touch } from '../../bridge/snapshot-types.ts';
import { classes } from '../ui/index.ts';
import { pure } from '../workbench/pure.ts';
import { HEAT_STAGES, type SearchMark, TOUCHES } from './cells.ts';

export interface MemoryCellProps extends Record<Touch, number> {
  id: string;
  address: number;
  text: string;
  tag: string;
  /** From 0 to 1, by the cell's value, so that equal memories make equal pictures. Null is blank. */
  shade: number | null;
  isPc: boolean;
  pointed: boolean;
  selected: boolean;
  watched: boolean;
  search?: SearchMark;
}

export const MemoryCell = pure((props: MemoryCellProps): JSX.Element => {
  const warm = TOUCHES.filter((touch) => props[touch] > 0);
  const hottest = warm.findLast((touch) => warm.every((other) => props[touch] >= props[other]));
  return (
    <td
      id={props.id}
      class={classes(
        'cell',
        props.shade === null ? 'is-blank' : 'is-filled',
        props.isPc && 'is-pc',
        props.pointed && 'is-pointed',
        props.selected && 'is-selected',
        props.watched && 'is-watched',
        props.search && `is-${props.search}`,
        hottest && `heat-${hottest}`,
      )}
      style={{ '--shade': props.shade ?? 0, '--heat': hottest ? props[hottest] / HEAT_STAGES : 0 }}
      data-address={props.address}
    >
      {props.tag && <small>{props.tag}</small>}
      {props.text}
      {warm.map((touch) => (
        <i
          key={touch}
          class={`touch touch-${touch}`}
          style={{ opacity: 0.2 + (0.8 * props[touch]) / HEAT_STAGES }}
        />
      ))}
    </td>
  );
});
