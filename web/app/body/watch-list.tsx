import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Watchpoint } from '../../bridge/debug/session-types.ts';
import type { MachineDescription, WordInfo } from '../../bridge/program/machine-types.ts';
import { useMessages } from '../i18n/language.ts';
import { formatAddress } from '../registers/numbers.ts';
import { Button } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { messages } from './bus-messages.ts';
import { busPlaceName, isWatched, watchKey } from './watchpoints.ts';
import './body.css';

interface WatchListProps {
  description: MachineDescription;
  memorySize: number;
  watchpoints: Watchpoint[];
  onChange(watchpoints: Watchpoint[]): void;
}

export const WatchList = pure((props: WatchListProps): JSX.Element => {
  const { description, watchpoints, onChange } = props;
  const text = useMessages(messages);
  const busRegisters = description.words.filter((word) => word.kind === 'busRegister');
  const drawRow = (watchpoint: Watchpoint, at: number): JSX.Element => {
    const name =
      watchpoint.kind === 'bus'
        ? busPlaceName(description, watchpoint)
        : `${(watchpoint.ofNeighbour ? text.neighboursMemoryAt : text.memoryAt)[watchpoint.role]} ${formatAddress(watchpoint.address, props.memorySize)}`;
    const flipped = { ...watchpoint, reads: !watchpoint.reads };
    return (
      <li key={watchKey(watchpoint)}>
        <span class="mono">{name}</span>
        <label>
          <input
            type="checkbox"
            checked={watchpoint.reads ?? false}
            onChange={() => onChange(watchpoints.with(at, flipped))}
          />
          {text.readsToo}
        </label>
        <Button
          small
          variant="quiet"
          icon="close"
          label={text.stopWatching(name)}
          onClick={() => onChange(watchpoints.toSpliced(at, 1))}
        />
      </li>
    );
  };
  return (
    <div class="watch-list">
      {busRegisters.length > 0 && (
        <BusWatchForm
          registers={busRegisters}
          onAdd={(added) => isWatched(watchpoints, added) || onChange([...watchpoints, added])}
        />
      )}
      {watchpoints.length === 0 && <p class="muted">{text.noWatches}</p>}
      <ul>{watchpoints.map(drawRow)}</ul>
    </div>
  );
});

const UNIT_INDICES = Array.from({ length: 16 }, (_, index) => index);

interface BusWatchFormProps {
  registers: WordInfo[];
  onAdd(watchpoint: Watchpoint): void;
}

function BusWatchForm({ registers, onAdd }: BusWatchFormProps): JSX.Element {
  const text = useMessages(messages);
  const [chosen, setChosen] = useState(0);
  const [index, setIndex] = useState(0);
  const add = (): void => {
    const { unit = '', value = 0, writable } = registers[chosen] ?? {};
    // A register that cannot be written is only worth watching for reads.
    onAdd({ kind: 'bus', unit, index, address: value, reads: !writable });
  };
  return (
    <div class="watch-form">
      <select
        aria-label={text.busRegister}
        value={chosen}
        onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
      >
        {registers.map(({ unit, name }, at) => (
          <option key={`${unit} ${name}`} value={at}>
            {unit} {name}
          </option>
        ))}
      </select>
      <select
        aria-label={text.unitIndex}
        value={index}
        onChange={(event) => setIndex(event.currentTarget.selectedIndex)}
      >
        {UNIT_INDICES.map((value) => (
          <option key={value} value={value}>
            [{value}]
          </option>
        ))}
      </select>
      <Button icon="plus" onClick={add}>
        {text.add}
      </Button>
    </div>
  );
}
