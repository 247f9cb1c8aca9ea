/** What a world refuses, as plain data, so that the page can translate it. */
import { OutOfMemoryError } from '../bridge/wasm/core.ts';
import { WorldError } from '../bridge/world/world-error.ts';

export type Refusal = Pick<WorldError, 'code' | 'values'>;
export type Answer<T> = { value: T } | { refusal: Refusal };

export function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof OutOfMemoryError) return { code: 'noMemory', values: [] };
  return error instanceof WorldError ? { code: error.code, values: error.values } : undefined;
}

export async function answer<T>(act: () => T | Promise<T>): Promise<Answer<T>> {
  try {
    return { value: await act() };
  } catch (error) {
    const refusal = refusalOf(error);
    if (refusal) return { refusal };
    throw error;
  }
}
