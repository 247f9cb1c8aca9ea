import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { MemoryView, Touch } from '../../bridge/debug/snapshot-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { numberFormat } from '../registers/number-format.ts';
import { addressDigits, formatValue, hexDigits, widestValue } from '../registers/numbers.ts';
import { classes } from '../ui/index.ts';
import {
  activityLevel,
  type CellRange,
  cellAt,
  inRange,
  isFilled,
  type SearchMark,
  shadeOf,
} from './cells.ts';
import { MemoryCell } from './memory-cell.tsx';

export interface MemoryGridProps {
  label: string;
  description: MachineDescription;
  memory: MemoryView;
  step: number;
  showsPc: boolean;
  fadeSteps: number;
  columns: number;
  /** Rows to leave room for, if the memory has fewer. */
  leastRows: number;
  search?: Map<number, SearchMark>;
  pointed?: CellRange | null;
  selected?: number;
  watched?: number[];
  onPoint?(address: number | null): void;
  onSelect?(address: number | null): void;
}

/** Of a cell that is wider than a byte. */
const USUAL_DIGITS = 4;

function addressUnder(event: Event): number | null {
  const address = (event.target as Element).closest<HTMLElement>('.cell')?.dataset.address;
  return address === undefined ? null : Number(address);
}

export function MemoryGrid(props: MemoryGridProps): JSX.Element {
  const { description, memory, columns, selected, onPoint, onSelect } = props;
  const id = useId();
  const count = memory.bytes.length / description.cellBytes;
  const rows = Math.ceil(count / columns);
  const bits = cellAt(description, memory, memory.start)?.bits ?? 8;
  // More than a byte of binary digits cannot be read in a cell; the inspector has them.
  const format = numberFormat.value === 'binary' && bits > 8 ? 'hex' : numberFormat.value;
  const isOwn = memory.role === 'own';

  const drawCell = (index: number): JSX.Element | null => {
    const address = memory.start + index;
    const cell = cellAt(description, memory, address);
    if (!cell) return null;
    const activity = (touch: Touch): number =>
      activityLevel(memory.touched[touch][index] ?? 0, props.step, props.fadeSteps);
    const isEmpty = !isOwn && !isFilled(memory, index);
    const isZero = cell.value === 0n && cell.tag.every((byte) => byte === 0);
    const digits = formatValue(cell.value, bits, format);
    const shown = format === 'binary' ? digits.replace(/^..../, '$&\n') : digits;
    // Leading zeros would bury the small numbers that most wide cells hold.
    const text = bits > 8 ? shown.replace(/^0+(?=.)/, '') : shown;
    return (
      <MemoryCell
        key={index}
        id={`${id}-${address}`}
        address={address}
        text={isEmpty ? '' : text}
        isLong={bits > 8 && text.length > USUAL_DIGITS}
        tag={cell.tag.map((byte) => hexDigits(byte)).join('')}
        shade={isZero ? null : shadeOf(cell.value)}
        run={activity('run')}
        read={activity('read')}
        write={activity('write')}
        outside={activity('outside')}
        isPc={props.showsPc && address === memory.pc}
        isForeign={memory.foreign?.includes(address) ?? false}
        pointed={inRange(props.pointed, address)}
        selected={address === selected}
        watched={props.watched?.includes(address) ?? false}
        search={props.search?.get(address)}
      />
    );
  };

  const moveSelection = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') onSelect?.(null);
    const from = selected ?? memory.start;
    const to = {
      ArrowLeft: from - 1,
      ArrowRight: from + 1,
      ArrowUp: from - columns,
      ArrowDown: from + columns,
      PageUp: Math.max(0, from - count),
      PageDown: Math.min(memory.size - 1, from + count),
      Home: 0,
      End: memory.size - 1,
    }[event.key];
    if (to === undefined || !onSelect) return;
    event.preventDefault();
    if (to < 0 || to >= memory.size) return;
    onSelect(selected === undefined ? from : to);
    onPoint?.(selected === undefined ? from : to);
  };

  const showsSelection = inRange({ address: memory.start, length: count }, selected ?? -1);
  return (
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: it is a grid whenever it has a selection
    <table
      class={classes('memory-grid mono', `is-${format}`, onSelect && 'is-selectable')}
      translate={false}
      style={{
        '--columns': columns,
        '--rows': Math.max(rows, props.leastRows),
        '--digits': format === 'binary' ? 4 : Math.min(USUAL_DIGITS, widestValue(bits, format)),
        '--address-digits': addressDigits(0, memory.size).length,
      }}
      role={onSelect && 'grid'}
      tabIndex={onSelect && 0}
      aria-label={props.label}
      aria-activedescendant={showsSelection ? `${id}-${selected}` : undefined}
      onKeyDown={moveSelection}
      onPointerOver={(event) => onPoint?.(addressUnder(event))}
      onPointerLeave={() => onPoint?.(null)}
      onBlur={() => onPoint?.(null)}
      onClick={(event) => {
        const address = addressUnder(event);
        if (address !== null) onSelect?.(address === selected ? null : address);
      }}
    >
      <tbody>
        {Array.from({ length: rows }, (_, row) => (
          <tr key={row}>
            <th scope="row">{addressDigits(memory.start + row * columns, memory.size)}</th>
            {Array.from({ length: columns }, (_, column) => drawCell(row * columns + column))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
