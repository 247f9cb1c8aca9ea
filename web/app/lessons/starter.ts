import type { Machine } from '../../bridge/program/machine.ts';
import type { Language } from '../../i18n/language.ts';
import { withCommentsIn } from './format/comments.ts';
import type { Course } from './format/course.ts';
import type { Lesson } from './format/lesson.ts';
import { type Composed, composeOwn, partOf } from './format/parts.ts';

/** Flipped bits are counted from the starter, so there it must be the same for everyone. */
export function takesOwnParts({ exercise }: Lesson): boolean {
  return !exercise.cases.some(({ expect }) => expect.flippedBits);
}

/** The starter, with each part taken from the program with which the learner passed its lesson. */
export function starterFor(
  course: Course,
  lesson: Lesson,
  machine: Machine,
  language: Language,
  passedWith: (id: string) => string | undefined,
): Composed {
  if (!takesOwnParts(lesson)) return { source: course.program(lesson.starter, language), own: [] };
  return composeOwn(
    machine,
    withCommentsIn(language, lesson.starter),
    (name) => course.program(`; [use ${name}]`, language),
    (name) => partOf(passedWith(course.parts.get(name)?.lesson.id ?? '') ?? '', name),
  );
}
