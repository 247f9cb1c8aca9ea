import type { Watchpoint } from '../../bridge/debug/session-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { formatAddress } from '../registers/numbers.ts';

/** The same for two watchpoints on one place, whether or not they stop for reads. */
export function watchKey(watchpoint: Watchpoint): string {
  const owner =
    watchpoint.kind === 'memory'
      ? `${watchpoint.role} ${!watchpoint.ofNeighbour}`
      : `${watchpoint.unit} ${watchpoint.index}`;
  return `${owner} ${watchpoint.address}`;
}

export function isWatched(watchpoints: Watchpoint[], place: Watchpoint): boolean {
  return watchpoints.some((other) => watchKey(other) === watchKey(place));
}

/** As a program writes it, such as "ASSEMBLER[0], KIND". */
export function busPlaceName(
  description: MachineDescription,
  { unit, index, address }: Extract<Watchpoint, { kind: 'bus' }>,
  name?: string,
): string {
  const word = description.words.find((word) => word.unit === unit && word.value === address);
  return `${unit}[${index}], ${name ?? word?.name ?? formatAddress(address)}`;
}
