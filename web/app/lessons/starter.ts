import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Language } from '../../i18n/language.ts';
import { withCommentsIn } from './format/comments.ts';
import type { Course } from './format/course.ts';
import type { Lesson } from './format/lesson.ts';
import { type Composed, composeOwn, partOf } from './format/parts.ts';

/** Where a program is compared with the starter, that must be the same for everyone. */
export function takesOwnParts({ exercise }: Lesson): boolean {
  return !exercise.cases.some(({ expect }) => expect.flippedBits || expect.smallerThanStarter);
}

/** The starter, with each part taken from the program with which the learner passed its lesson. */
export function starterFor(
  course: Course,
  lesson: Lesson,
  frontEnd: FrontEnd,
  language: Language,
  passedWith: (id: string) => string | undefined,
): Composed {
  if (!takesOwnParts(lesson)) return { source: course.program(lesson.starter, language), own: [] };
  return composeOwn(
    frontEnd,
    withCommentsIn(language, lesson.starter),
    (name) => course.program(`; [use ${name}]`, language),
    (name) => partOf(passedWith(course.parts.get(name)?.lesson.id ?? '') ?? '', name),
  );
}
