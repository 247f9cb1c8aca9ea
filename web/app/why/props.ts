import type { Laws } from '../../bridge/world/world-types.ts';
import type { Contender } from '../../experiments/why/contender.ts';

/** What a report is about. It is read once, when the report opens. */
export interface Question {
  subject: Contender;
  /** What to compare it with, the likeliest first. The examples follow, the ancestor first. */
  against?: Contender[];
  /** Of the world or tournament that it came from. */
  laws?: Laws;
  /** The other programs of that world, such as a virus, which the rematch may take in. */
  company?: Contender[];
}
