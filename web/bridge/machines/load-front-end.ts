import type { FrontEnd } from '../program/front-end.ts';
import type { Program } from '../program/program.ts';
import { frontEndFor } from './front-ends.ts';
import { loadMachine } from './index.ts';

/** With its texts in every language. The page, which needs one, has `loadPageFrontEnd`. */
export async function loadFrontEnd(dialect: Partial<Omit<Program, 'source'>>): Promise<FrontEnd> {
  const compilerTexts = async () => (await import('./synthetica/c/texts.ts')).default;
  return frontEndFor(await loadMachine(dialect.machine), dialect, compilerTexts);
}
