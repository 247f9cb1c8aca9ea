import { type Dialect, findDialect } from '../../bridge/machines/front-ends.ts';
import { MACHINES } from '../../bridge/machines/index.ts';

// A draft from a newer version may name a machine or a language that this one lacks.

export function machineName(machine: string): string {
  return MACHINES.find(({ id }) => id === machine)?.name ?? machine;
}

export function dialectName(dialect: Dialect): string {
  return findDialect(dialect)?.name ?? [dialect.machine, dialect.language].join(' ').trim();
}

export function sourceExtension(dialect: Dialect): string {
  return findDialect(dialect)?.extension ?? '.txt';
}
