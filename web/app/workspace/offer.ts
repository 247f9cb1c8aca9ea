/** What a dialog offers when another program is to be chosen. */
import { bareProgram, type NamedProgram } from '../../bridge/program/program.ts';
import { listExamples, loadExample } from '../examples/examples.ts';
import { listDrafts } from './drafts.ts';

export interface ProgramOffer {
  own: NamedProgram[];
  examples: NamedProgram[];
}

export function isSameProgram(a: NamedProgram, b: NamedProgram | undefined): boolean {
  return a.source === b?.source && a.name === b.name;
}

/** A machine's drafts and examples. `first` leads the user's own, and is not listed again. */
export async function offerPrograms(machine: string, first?: NamedProgram): Promise<ProgramOffer> {
  const index = await listExamples(machine);
  const examples = await Promise.all(index.map(({ path }) => loadExample(path)));
  const drafts = listDrafts().flatMap((draft) =>
    draft.status === 'ok' ? bareProgram(draft.value) : [],
  );
  const isOther = (program?: NamedProgram): program is NamedProgram =>
    program?.machine === machine && !isSameProgram(program, first);
  return {
    own: [...(first ? [first] : []), ...drafts.filter(isOther)],
    examples: examples.filter(isOther),
  };
}
