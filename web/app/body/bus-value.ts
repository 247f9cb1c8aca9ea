import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { numberFormat } from '../registers/number-format.tsx';
import { formatValue } from '../registers/numbers.ts';

/** A KIND reads as programs write it, by the unit's name. */
export function busValue(
  description: MachineDescription | undefined,
  { name, value }: { name?: string; value: number },
): string {
  const unit = description?.words.find((word) => word.kind === 'unit' && word.value === value);
  return name === 'KIND' && unit ? unit.name : formatValue(value, 8, numberFormat.value);
}
