import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { unitNameOf } from '../../bridge/program/unit-name.ts';
import { numberFormat } from '../registers/number-format.ts';
import { formatValue } from '../registers/numbers.ts';

/** A KIND reads as programs write it, by the unit's name. */
export function busValue(
  description: MachineDescription | undefined,
  { name, value }: { name?: string; value: number },
): string {
  const unit = name === 'KIND' && description && unitNameOf(description, value);
  return unit || formatValue(value, 8, numberFormat.value);
}
