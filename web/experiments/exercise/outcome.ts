/** Reads from a finished run the values that a case asks about. */

import { busRegisters, bytesAt, type FinishedRun, registerOf, unitsBuilt } from './expectations.ts';
import { addressOf } from './places.ts';
import type { BenchCase } from './schema.ts';
import { scalarsOfGlobal } from './variables.ts';

type Expect = BenchCase['expect'];

function reread<Value>(
  asked: Record<string, Value> | undefined,
  read: (name: string, was: Value) => Value,
): Record<string, Value> | undefined {
  const entries = Object.entries(asked ?? {});
  return asked && Object.fromEntries(entries.map(([name, was]) => [name, read(name, was)]));
}

/** `expect`, with each value that depends on the input as this run left it. Limits stay. */
export function outcomeOf(run: FinishedRun, expect: Expect): Expect {
  const { build, session, end } = run;
  return {
    ...expect,
    registers: reread(expect.registers, (name) => registerOf(run, name).value),
    memory: reread(expect.memory, (place, { length }) => bytesAt(run, place, length)),
    variables: reread(expect.variables, (name, was) => {
      const values = scalarsOfGlobal(build, session, name).map(({ actual }) => actual ?? 0);
      return Array.isArray(was) ? values.slice(0, was.length) : (values[0] ?? 0);
    }),
    returns: expect.returns === undefined ? undefined : run.returned,
    output: expect.output === undefined ? undefined : end.output,
    bus: reread(expect.bus, (name) => busRegisters(run).get(name) ?? 0),
    built: expect.built && unitsBuilt(run),
    offspring: reread(expect.offspring, (name) => end.body?.shelf[0]?.settings[name] ?? 0),
    child: reread(expect.child, (place, { length }) => {
      const start = addressOf(build, place);
      return end.memories[1]?.bytes.slice(start, start + length) ?? [];
    }),
  };
}
