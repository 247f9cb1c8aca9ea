import type { BenchCase } from '../../experiments/exercise/schema.ts';

/** Such as "A = 5, apples = 3". Empty if the case gives nothing. */
export function describeInput({ given }: BenchCase): string {
  const { registers = {}, memory = {}, variables = {}, input } = given ?? {};
  return [
    ...Object.entries(registers).map(([name, value]) => `${name} = ${value}`),
    ...Object.entries(memory).map(([place, bytes]) => `${place} = ${bytes.join(' ')}`),
    ...Object.entries(variables).map(
      ([name, value]) => `${name} = ${Array.isArray(value) ? `{${value.join(', ')}}` : value}`,
    ),
    ...(input === undefined ? [] : [JSON.stringify(input)]),
  ].join(', ');
}
