import { MACHINES } from '../../bridge/machines/index.ts';

// A draft from a newer version may name a machine that this one lacks.

export function machineName(machine: string): string {
  return MACHINES.find(({ id }) => id === machine)?.name ?? machine;
}

export function sourceExtension(machine: string): string {
  return MACHINES.find(({ id }) => id === machine)?.extension ?? '.txt';
}
