import type { Laws } from '../../bridge/world/world-types.ts';
import type { Arena } from '../../experiments/why/arena.ts';
import type { Contender } from '../../experiments/why/contender.ts';

/** What a report is about. It is read once, when the report opens. */
export interface Question {
  subject: Contender;
  /** What to compare it with, the likeliest first. The examples follow, the ancestor first. */
  against?: Contender[];
  /** Of the world or tournament that it came from. */
  laws?: Laws;
  /** Where its rematches are played. By default, a short world with those laws. */
  arena?: Arena;
  /** Said under the answer, while it is compared with the first of `against`. */
  remark?: string;
  /** The other programs of that world, such as a virus, which the rematch may take in. */
  company?: Contender[];
}
