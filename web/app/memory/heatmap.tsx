import type { JSX } from 'preact';
import type { MemoryView, Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import type { BirthReport } from '../../experiments/diagnosis/birth-report.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { classes, Icon } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { byteInFlight, type CellPlace, type CellRange, memoryOn, searchMarks } from './cells.ts';
import { ChildStatus, EmptyPlace } from './child-place.tsx';
import { CopyThread } from './copy-thread.tsx';
import { Legend } from './legend.tsx';
import { MemoryGrid } from './memory-grid.tsx';
import { messages } from './messages.ts';
import './cells.css';
import './heatmap.css';

export interface HeatmapProps {
  description: MachineDescription;
  snapshot: Snapshot;
  /** On the snapshot's newest child. */
  birth?: BirthReport;
  /** Of a body in a world, whose snapshot counts only from the start of following. */
  births?: number;
  /** Of a compiled program, whose variables come after it and are not for copying. */
  programEnd?: number;
  /** What the cell that is pointed at holds, in the source's terms. */
  cellName?: string;
  /** Addresses of the own memory that a stranger wrote, where more is known than the snapshot has. */
  foreign?: number[];
  /** Where there are two bodies: the headings of this one's memories. Its child's PC is shown too. */
  names?: Record<CellPlace['side'], string>;
  /** Steps until a touch has faded away. */
  fadeSteps?: number;
  hideLegend?: boolean;
  hideChild?: boolean;
  /** Cells of the machine's own memory that are pointed at, here or in another panel. */
  pointed?: CellRange | null;
  selected?: CellPlace | null;
  watched?: CellPlace[];
  onPoint?(address: number | null): void;
  /** Null when the selection is given up. */
  onSelect?(place: CellPlace | null): void;
}

export const DEFAULT_FADE_STEPS = 96;

/** Room for the note in the child's place, however small the parent is. */
const LEAST_ROWS = 6;
const BYTE_COLUMNS = 16;
const WIDE_COLUMNS = 8;
const SMALL_BYTES = 64;

/**
 * A machine's memory and, where it can have one, its child's. It fills the width that it is given,
 * no taller than `--heatmap-height`; captions follow the font size around it.
 */
export const Heatmap = pure((props: HeatmapProps): JSX.Element | null => {
  const { description, snapshot, names, selected, onSelect } = props;
  const text = useMessages(messages);
  const seen = memoryOn(snapshot, 'own');
  const own = seen && props.foreign ? { ...seen, foreign: props.foreign } : seen;
  const child = memoryOn(snapshot, 'child');
  if (!own) return null;
  const paired = description.has.births && !props.hideChild;
  // A memory that would not fill one row is drawn at twice the size, as is a small one alone.
  const zoom =
    own.size < BYTE_COLUMNS ||
    (props.hideChild && !names && description.cellBytes === 1 && own.size <= SMALL_BYTES)
      ? 2
      : 1;
  const columns = description.cellBytes === 1 ? BYTE_COLUMNS / zoom : WIDE_COLUMNS;
  const rows = Math.max(
    LEAST_ROWS,
    zoom * Math.ceil(own.bytes.length / description.cellBytes / columns),
  );
  const flight = child?.role === 'child' && byteInFlight(own, child, snapshot.step);
  const births = props.births ?? snapshot.body?.births ?? 0;

  const grid = (side: CellPlace['side'], memory: MemoryView, label: string): JSX.Element => (
    <MemoryGrid
      label={names?.[side] ?? label}
      showsPc={memory.role === 'own' || (memory.role === 'child' && !!names)}
      description={description}
      memory={memory}
      step={snapshot.step}
      fadeSteps={props.fadeSteps ?? DEFAULT_FADE_STEPS}
      columns={columns}
      leastRows={rows / zoom}
      selected={selected?.side === side ? selected.address : undefined}
      watched={props.watched?.filter((place) => place.side === side).map((place) => place.address)}
      onSelect={onSelect && ((address) => onSelect(address === null ? null : { side, address }))}
      {...(side === 'own' && {
        search: searchMarks(snapshot, memory.size),
        pointed: props.pointed,
        onPoint: props.onPoint,
      })}
    />
  );

  return (
    <div class="heatmap" style={{ '--place-rows': rows }}>
      <div class={classes('heatmap-pair', !paired && !names && 'is-single')}>
        <div class="heatmap-side is-own">
          {(paired || names) && (
            <div class="heatmap-title">
              <strong>{names?.own ?? text.parent}</strong>
              {props.cellName ? (
                <code class="heatmap-name">{props.cellName}</code>
              ) : (
                <span class="muted">{text.bytes(own.size)}</span>
              )}
              <Badges memory={own} />
            </div>
          )}
          <div class="heatmap-place">{grid('own', own, paired ? text.ownGrid : text.memory)}</div>
        </div>
        {paired && (
          <div class={classes('heatmap-side is-child', child?.role === 'born' && 'is-born')}>
            <div class="heatmap-title">
              <strong>{names?.child ?? text.child}</strong>
              {child && (
                <ChildStatus
                  snapshot={snapshot}
                  own={own}
                  child={child}
                  birth={props.birth}
                  programEnd={props.programEnd}
                />
              )}
              <Badges memory={child} />
              <span class={classes('heatmap-births', births > 0 && 'has-births')}>
                <Icon name="birth" />
                <span class="heatmap-births-word">{text.births}</span>{' '}
                <b data-births={births}>{formatNumber(births)}</b>
              </span>
            </div>
            <div class="heatmap-place">
              {child ? (
                grid('child', child, text.childGrid)
              ) : (
                <EmptyPlace snapshot={snapshot} rows={rows} births={births} />
              )}
            </div>
          </div>
        )}
        {flight && <CopyThread {...flight} />}
      </div>
      {!props.hideLegend && (
        <Legend
          outside={paired}
          foreign={Boolean(own.foreign?.length || child?.foreign?.length)}
          searched={snapshot.last?.search !== undefined}
        />
      )}
    </div>
  );
});

function Badges({ memory }: { memory?: MemoryView }): JSX.Element {
  const text = useMessages(messages);
  return (
    <>
      {memory?.locked && (
        <span class="heatmap-badge is-locked" title={text.lockedHint}>
          {text.locked}
        </span>
      )}
      {memory?.stalled && (
        <span class="heatmap-badge is-stalled" title={text.stalledHint}>
          {text.stalled}
        </span>
      )}
    </>
  );
}
