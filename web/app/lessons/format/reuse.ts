/** What a lesson asks of the parts that it takes from earlier ones. */
import type { Reuse } from '../../../experiments/exercise/verdict.ts';
import type { Language } from '../../../i18n/language.ts';
import { withCommentsIn } from './comments.ts';
import type { Lesson } from './lesson.ts';

/** Where a program is compared with the starter, that must be the same for everyone. */
export function takesOwnParts({ exercise }: Lesson): boolean {
  return !exercise.cases.some(({ expect }) => expect.flippedBits || expect.smallerThanStarter);
}

/**
 * The solution must pass with them. But where the exercise is to tune a replicator, the solution
 * is cut to fit the course's own parts, and it is enough that the starter breeds.
 */
export function reuseIn({ id, exercise, starter, solution }: Lesson, language: Language): Reuse {
  const { cases, worlds = [], scoredBy } = exercise;
  const isTuning = scoredBy || worlds.some(({ rival, epidemic }) => rival || epidemic);
  return {
    lesson: id,
    template: withCommentsIn(language, isTuning ? starter : solution),
    cases: isTuning ? [{ until: { births: 1 }, expect: { fertile: true } }] : cases,
    worlds: isTuning ? [] : worlds,
  };
}
