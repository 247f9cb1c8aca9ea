/** Cases name a compiled program's global variables, so that they hold wherever those are put. */

import type { Session } from '../../bridge/debug/session.ts';
import { globalVariables } from '../../bridge/program/debug-readers.ts';
import type { CValue } from '../../bridge/program/debug-values.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import { Missed } from './missed.ts';
import type { Variables } from './schema.ts';

const toByte = (value: number): number => value & 0xff;

/** Throws a Missed unless the program has that variable, with room for so many values. */
function declared({ debug }: Build, name: string, count: number) {
  const variable = debug?.variables.find((each) => each.kind === 'global' && each.name === name);
  const size = debug?.types[variable?.type ?? -1]?.size ?? 0;
  if (!variable || size < count) throw new Missed({ kind: 'noVariable', name, count });
  return variable;
}

/** What to put in memory. A variable that the compiler dropped is one that nothing reads. */
export function bytesOfVariables(build: Build, variables: Variables) {
  return Object.entries(variables).flatMap(([name, value]) => {
    const bytes = [value].flat().map(toByte);
    const { address } = declared(build, name, bytes.length);
    return address === undefined ? [] : [{ address, bytes }];
  });
}

function scalarsOf(value: CValue, name = value.name): { name: string; actual?: number }[] {
  if (value.children.length === 0) return [{ name, actual: value.number }];
  return value.children.flatMap((child) =>
    scalarsOf(child, name + (child.name.startsWith('[') ? '' : '.') + child.name),
  );
}

export function scalarsOfGlobal({ debug }: Build, session: Session, name: string) {
  const globals = debug ? globalVariables(debug, session.peek()) : [];
  return globals.filter((each) => each.name === name).flatMap((each) => scalarsOf(each));
}

/** Throws a Missed. Values are compared as bytes, so that `int` and `unsigned` both do. */
export function checkVariables(build: Build, session: Session, variables: Variables): void {
  for (const [name, value] of Object.entries(variables)) {
    const values = [value].flat();
    declared(build, name, values.length);
    const scalars = scalarsOfGlobal(build, session, name);
    for (const [index, expected] of values.entries()) {
      const scalar = scalars[index] ?? { name };
      if (scalar.actual !== undefined && toByte(scalar.actual) === toByte(expected)) continue;
      throw new Missed({ kind: 'variable', name: scalar.name, expected, actual: scalar.actual });
    }
  }
}
