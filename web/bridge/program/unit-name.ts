import type { MachineDescription } from './machine-types.ts';

/** The word that programs write for this value of a KIND register, if there is one. */
export function unitNameOf({ words }: MachineDescription, kind?: number): string | undefined {
  return words.find((word) => word.kind === 'unit' && word.value === kind)?.name;
}
