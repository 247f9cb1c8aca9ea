import type { JSX } from 'preact';
import type { Watchpoint } from '../../bridge/debug/session-types.ts';
import type { BusAccess } from '../../bridge/debug/snapshot-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { messages } from './bus-messages.ts';
import { busValue } from './bus-value.ts';
import { messages as bodyMessages } from './messages.ts';
import { busPlaceName, isWatched } from './watchpoints.ts';
import './body.css';

interface BusLogProps {
  description: MachineDescription;
  accesses: BusAccess[];
  watchpoints: Watchpoint[];
  onToggleWatch(watchpoint: Watchpoint): void;
  onSeek(step: number): void;
}

export const BusLog = pure((props: BusLogProps): JSX.Element => {
  const text = useMessages(messages);
  const words = useMessages(bodyMessages);
  if (props.accesses.length === 0) return <p class="detail-note muted">{text.noTraffic}</p>;
  const drawRow = (access: BusAccess): JSX.Element => {
    const { kind, index, address, write, outcome, count } = access;
    const place = { kind: 'bus', unit: kind, index, address, reads: !write } as const;
    const name = busPlaceName(props.description, place, access.name);
    const step = formatNumber(access.step);
    return (
      <tr>
        <td>
          <Button
            small
            variant="quiet"
            label={text.goToStep(step)}
            onClick={() => props.onSeek(access.step)}
          >
            {step}
          </Button>
        </td>
        <td>
          {write ? <b>{text.write}</b> : text.read}
          {count > 1 && <span class="muted"> ×{formatNumber(count)}</span>}
        </td>
        <td class="mono" translate={false}>
          {name}
        </td>
        <td>
          <span class="mono">{busValue(props.description, access)}</span>{' '}
          <span class="bus-outcome">{text.outcomes[outcome]}</span>
        </td>
        <td>
          <Button
            small
            variant="quiet"
            icon="eye"
            label={words.watch(name)}
            aria-pressed={isWatched(props.watchpoints, place)}
            onClick={() => props.onToggleWatch(place)}
          />
        </td>
      </tr>
    );
  };
  return (
    <table class="bus-log">
      <thead>
        <tr>
          {[text.step, text.access, text.register, text.value].map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
          <th>
            <span class="visually-hidden">{words.watches}</span>
          </th>
        </tr>
      </thead>
      <tbody>{props.accesses.toReversed().map(drawRow)}</tbody>
    </table>
  );
});
