/** The examples that a program may be compared with. */

import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { Contender } from '../../experiments/why/contender.ts';
import { listExamples, loadExample } from '../examples/examples.ts';

const ANCESTORS = ['ancestor', 'ancestor-c', 'ancestor-blocks'];

export interface Rivals {
  examples: Contender[];
  /** Those of them that are the ancestor, one in each language. */
  ancestors: Contender[];
}

export async function loadRivals(): Promise<Rivals> {
  const listed = (await listExamples(DEFAULT_MACHINE)).map(({ path }) => path);
  const programs = await Promise.all([...new Set([...ANCESTORS, ...listed])].map(loadExample));
  const examples = programs.flatMap((program) => (program ? { name: program.name, program } : []));
  return { examples, ancestors: examples.slice(0, ANCESTORS.length) };
}
