/** What "Why?" compares an organism or a line with. Only Synthetica's programs can be asked. */
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Line } from '../../bridge/world/world-types.ts';
import type { Followed, WorldState } from '../../worker/world-types.ts';
import type { Contender, Question } from '../why/index.tsx';
import { founderNames, lineName } from './legend/names.ts';
import type { organismMessages } from './organism-messages.ts';
import { presentCode } from './present-code.ts';

interface Named {
  name: string;
  /** Left out, it is its founder's; null, it is not known. */
  genome?: Image | null;
}

/** `elders` come first among those to compare it with, and then the world's other founders. */
function questionOf(
  state: WorldState,
  founder: number,
  subject: Named,
  elders: Named[],
): Question | undefined {
  if (state.setup.scenario.machine !== DEFAULT_MACHINE) return undefined;
  const contender = (from: number, { name, genome }: Named): Contender[] => {
    const written = state.setup.programs[from];
    const program = written?.source && !written.random ? written : undefined;
    return program || genome ? [{ name, program, genome: genome ?? undefined }] : [];
  };
  const [asked] = subject.genome ? contender(founder, subject) : [];
  const company = founderNames(state).flatMap((name, other) =>
    other === founder ? [] : contender(other, { name }),
  );
  const own = elders
    .filter(({ genome }) => genome !== null)
    .flatMap((elder) => contender(founder, elder));
  return (
    asked && { subject: asked, against: [...own, ...company], laws: state.summary.laws, company }
  );
}

export function organismQuestion(
  state: WorldState,
  followed: Followed,
  text: typeof organismMessages.en,
): Question | undefined {
  const { id, founder, genome, parentGenome, founderGenome } = followed.organism;
  const [name, names] = [text.organism(String(id)), founderNames(state)];
  const code = presentCode(state, followed);
  if (code) {
    const source = { name: names[code.founder] ?? '' };
    return questionOf(state, code.founder, { name, genome: code.image }, [source]);
  }
  return questionOf(state, founder, { name, genome }, [
    { name: names[founder] ?? '', genome: founderGenome },
    { name: text.parent, genome: parentGenome },
  ]);
}

/** Against its founder, the line that it left, and the largest of today. */
export async function lineQuestion(
  state: WorldState,
  line: Line,
  genomeOf: (line: number) => Promise<Image | null>,
): Promise<Question | undefined> {
  if (state.setup.programs[line.founder]?.random) return undefined;
  const { lines, samples } = state.history;
  const counts = lines.map(({ founder }, column) =>
    founder === line.founder ? (samples.at(-1)?.lines[column] ?? 0) : 0,
  );
  const largest = counts.some(Boolean) ? lines[counts.indexOf(Math.max(...counts))] : undefined;
  const ids = new Set([line.id, line.founder, line.parent ?? line.id, (largest ?? line).id]);
  const [subject, ...elders] = await Promise.all(
    [...ids].map(async (id) => ({
      name: lineName(state, { id, founder: line.founder }),
      genome: await genomeOf(id),
    })),
  );
  return subject && questionOf(state, line.founder, subject, elders);
}
