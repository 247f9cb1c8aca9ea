import type { JSX } from 'preact';
import type { MemoryView } from '../../bridge/debug/snapshot-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { useMessages } from '../i18n/language.ts';
import { numberFormat } from '../registers/number-format.ts';
import { formatAddress, formatValue, NUMBER_FORMATS } from '../registers/numbers.ts';
import { ValueField } from '../registers/value-field.tsx';
import { Button } from '../ui/index.ts';
import { bytesWithValue, cellAt } from './cells.ts';
import { messages } from './messages.ts';

interface InspectorProps {
  description: MachineDescription;
  memory?: MemoryView;
  address?: number;
  watched: boolean;
  onEdit?(bytes: number[]): void;
  onWatch(): void;
  onWhoWrote(): void;
}

const PREFIXES = { hex: '0x', decimal: '', signed: '', binary: '0b' };

/** The selected cell in every number format, and what can be done with it. */
export function Inspector(props: InspectorProps): JSX.Element {
  const { description, memory, address, onEdit } = props;
  const text = useMessages(messages);
  const cell = memory && address !== undefined && cellAt(description, memory, address);
  if (!cell) return <p class="inspector inspector-hint muted">{text.selectHint}</p>;
  const place = formatAddress(address, memory.size);
  const readings = NUMBER_FORMATS.filter((format) => format !== numberFormat.value).map(
    (format) => PREFIXES[format] + formatValue(cell.value, cell.bits, format),
  );
  const otherFormats = [...new Set(readings)].join(' · ');
  return (
    <div class="inspector">
      <strong>
        {memory.role !== 'own' && `${text.child} `}
        <span class="mono">{place}</span>
      </strong>
      <ValueField
        key={`${memory.id} ${address}`}
        label={text.valueAt(place)}
        value={cell.value}
        bits={cell.bits}
        format={numberFormat.value}
        onEdit={
          onEdit && memory.role !== 'born'
            ? (value) => onEdit(bytesWithValue(cell, value))
            : undefined
        }
      />
      <span class="inspector-readings mono muted" title={otherFormats}>
        {otherFormats}
      </span>
      <Button
        small
        icon="eye"
        title={text.watchHint}
        aria-pressed={props.watched}
        onClick={props.onWatch}
      >
        <span class="inspector-word">{text.watch}</span>
      </Button>
      <Button small icon="search" title={text.whoWroteHint} onClick={props.onWhoWrote}>
        <span class="inspector-word">{text.whoWrote}</span>
      </Button>
    </div>
  );
}
