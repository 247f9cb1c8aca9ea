/** Gives the checker mutants of every solution, and sees where each failure's cause points. */
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { causeOfFailure } from '../../web/experiments/diagnosis/lesson-cause.ts';
import { checkAttempt } from '../../web/experiments/exercise/check.ts';
import { course } from './course.ts';
import { mutantsOf, pointsToChange } from './mutants.ts';
import { readProjectFile } from './project.ts';

/** These never run, so there is no cause to find. */
const NOT_RUN = ['error', 'noLabel', 'noRoom', 'noVariable'];
const TRIES_A_MUTANT = 12;

function groupOf({ machine, language = 'asm', cases }) {
  if (machine !== 'synthetica') return 'Other machines';
  if (language !== 'asm') return language === 'c' ? 'C' : 'Blocks';
  const isOfBody = ({ expect: { registers, memory, bus } }) => !registers && !memory && !bus;
  return cases.some(isOfBody) ? 'Assembly: bodies' : 'Assembly: values';
}

function subjects() {
  const lessons = course.lessons.map((lesson) => ({
    id: lesson.id,
    weight: 1,
    attempt: { ...course.attempt(lesson, course.program(lesson.solution, 'en')), seed: 1 },
  }));
  // The first hour grows this one program, so it stands for several lessons.
  const attempt = {
    ...lessons[0].attempt,
    language: 'blocks',
    source: readProjectFile('examples/ancestor-blocks.blocks'),
    cases: [{ until: { births: 2 }, expect: { fertile: true } }],
  };
  return [...lessons, { id: 'ancestor-blocks', weight: 3, attempt }];
}

/** Up to `each` different mutants of every solution that fail. `benchOnly` tries the written cases alone. */
export async function surveyCauses(seed, each, { benchOnly = false } = {}) {
  const rows = [];
  for (const [index, { id, weight, attempt }] of subjects().entries()) {
    const frontEnd = await loadFrontEnd(attempt);
    const { language, lineComment } = frontEnd;
    const mutants = mutantsOf(attempt.source, language, lineComment, seed * 1000 + index);
    const seen = new Set();
    let wanted = each * weight;
    for (let tries = wanted * TRIES_A_MUTANT; tries > 0 && wanted > 0; tries--) {
      const mutant = mutants.next().value;
      if (seen.has(mutant.source)) continue;
      seen.add(mutant.source);
      const changed = { ...attempt, source: mutant.source };
      // The written cases come first in any check, and alone they take a fraction of its time.
      const cases = attempt.cases.map(({ drawn: _, ...written }) => written);
      let { failure } = checkAttempt(frontEnd, { ...changed, cases, worlds: [], reuses: [] });
      if (!benchOnly) failure ??= checkAttempt(frontEnd, changed).failure;
      if (!failure || NOT_RUN.includes(failure.miss.kind)) continue;
      const cause = causeOfFailure(frontEnd, changed, failure);
      const points = pointsToChange(cause, mutant);
      rows.push({ id, group: groupOf(attempt), mutant, miss: failure.miss, cause, points });
      wanted--;
    }
  }
  return rows;
}

export function shareOf(rows) {
  return Math.round((1000 * rows.filter(({ points }) => points).length) / rows.length) / 10;
}
