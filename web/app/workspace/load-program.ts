/** From a place to its program, or to the reason why there is none. */
import type { LinkPosition } from '../../bridge/links/link.ts';
import { LinkError, type LinkErrorCode } from '../../bridge/links/link-error.ts';
import { findDialect } from '../../bridge/machines/front-ends.ts';
import type { BenchProgram } from '../../bridge/program/program.ts';
import { loadExampleWithNeighbour } from '../examples/examples.ts';
import { readDraft } from './drafts.ts';
import type { Place } from './place.ts';

export interface LoadedProgram extends BenchProgram {
  position?: LinkPosition;
}

export type ProblemCode =
  | 'unknownMachine'
  | 'unknownExample'
  | 'missingDraft'
  | 'newerDraft'
  | 'damagedDraft'
  | 'hung'
  | 'crashed';

export interface Problem {
  problem: ProblemCode | LinkErrorCode;
  /** Whatever can be rescued. */
  text?: string;
}

async function loadLink(payload: string): Promise<LoadedProgram | Problem> {
  const { decodeProgram } = await import('../../bridge/links/link.ts');
  try {
    return decodeProgram(payload);
  } catch (error) {
    if (error instanceof LinkError) return { problem: error.code };
    throw error;
  }
}

function loadDraft(id: string): LoadedProgram | Problem {
  const reading = readDraft(id);
  if (reading.status === 'ok') return reading.value;
  if (reading.status === 'missing') return { problem: 'missingDraft' };
  return { problem: `${reading.status}Draft`, text: reading.text };
}

/** Rejects only when an example, or the code that reads links, cannot be fetched. */
export async function loadProgram({ kind, id }: Place): Promise<LoadedProgram | Problem> {
  if (kind === 'example')
    return (await loadExampleWithNeighbour(id)) ?? { problem: 'unknownExample' };
  const loaded = kind === 'link' ? await loadLink(id) : loadDraft(id);
  if ('problem' in loaded || findDialect(loaded)) return loaded;
  return { problem: 'unknownMachine', text: loaded.source };
}
