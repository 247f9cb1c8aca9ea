import type { FrontEnd } from '../../../bridge/program/front-end.ts';
import { missInReuse } from '../../../experiments/exercise/check.ts';
import {
  type Composed,
  composeOwn,
  partOf,
  partsUsed,
} from '../../../experiments/exercise/parts.ts';
import type { Language } from '../../../i18n/language.ts';
import { withCommentsIn } from './comments.ts';
import type { Course } from './course.ts';
import type { Lesson } from './lesson.ts';
import { reuseIn, takesOwnParts } from './reuse.ts';

export interface Starter extends Composed {
  /** The learner's parts that would not work here, for which the course lends its own. */
  unfit: string[];
}

/** The starter, with each part taken from the program with which the learner passed its lesson. */
export function starterFor(
  course: Course,
  lesson: Lesson,
  frontEnd: FrontEnd,
  language: Language,
  passedWith: (id: string) => string | undefined,
): Starter {
  if (!takesOwnParts(lesson)) {
    return { source: course.program(lesson.starter, language), own: [], unfit: [] };
  }
  const standard = (name: string): string => course.program(`; [use ${name}]`, language);
  const learners = (name: string): string | undefined => {
    const origin = course.parts.get(name)?.lesson;
    const passed = passedWith(origin?.id ?? '') ?? passedWith(origin?.exercise.splitFrom ?? '');
    return partOf(passed ?? '', name);
  };
  // A stored part may have passed a laxer check, or be too long beside the learner's others.
  const reuse = { ...reuseIn(lesson, language), worlds: [] };
  const works = (source: string) => !missInReuse(frontEnd, course.attempt(lesson, source), reuse);
  const fit = composeOwn(frontEnd, reuse.template, standard, learners, works).own;
  const template = withCommentsIn(language, lesson.starter);
  const { source, own } = composeOwn(frontEnd, template, standard, (name) =>
    fit.includes(name) ? learners(name) : undefined,
  );
  const unfit = partsUsed(template).filter((name) => learners(name) && !own.includes(name));
  return { source, own, unfit };
}
