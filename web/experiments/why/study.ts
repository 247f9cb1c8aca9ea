/** All that a report says before any rematch has run. It is plain data, fit for a worker. */

import type { Image } from '../../bridge/program/assembly-types.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Laws } from '../../bridge/world/world-types.ts';
import type { Language } from '../../i18n/language.ts';
import { type Breeding, breedingOf } from './breeding.ts';
import { type Change, type Comparison, compare } from './compare.ts';
import { type Contender, type Side, sideOf } from './contender.ts';

export interface StudyTask {
  subject: Contender;
  other: Contender;
  company: Contender[];
  laws: Laws;
  language: Language;
}

/** A program, ready to be released. */
export interface Player extends Pick<Contender, 'name' | 'sortKey'> {
  image: Image;
  /** Assembly that gives the image. */
  source: string;
  breeding: Breeding;
}

export interface Study extends Omit<Comparison, 'changes'> {
  subject: Player;
  other: Player;
  company: Player[];
  /** `undone` is the subject without that change. */
  changes: (Change & { undone?: Player })[];
}

/** The name of a contender that has no bytes to run. */
export interface Broken {
  broken: string;
}

/** A world takes 64 programs. */
const MOST_COMPANY = 62;

export function study(machine: Machine, frontEnds: FrontEnd[], task: StudyTask): Study | Broken {
  const side = (contender: Contender): Side | undefined => sideOf(machine, frontEnds, contender);
  const player = ({ name, sortKey }: Contender, image: Image, laws?: Laws): Player => ({
    name,
    sortKey,
    image,
    source: machine.disassemble(image),
    breeding: breedingOf(machine, image, laws),
  });
  const [subject, other] = [side(task.subject), side(task.other)];
  if (!subject || !other) return { broken: (subject ? task.other : task.subject).name };
  const comparison = compare(machine, other, subject, task.language);
  return {
    ...comparison,
    subject: player(task.subject, subject.image, task.laws),
    other: player(task.other, other.image, task.laws),
    company: task.company.slice(0, MOST_COMPANY).flatMap((contender) => {
      const image = side(contender)?.image;
      return image ? player(contender, image) : [];
    }),
    changes: comparison.changes.map((change) => ({
      ...change,
      undone: change.without && player({ ...task.other, name: '' }, change.without),
    })),
  };
}
