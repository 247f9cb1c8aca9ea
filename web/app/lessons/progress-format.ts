/** What is kept of one lesson, and the file that holds every lesson's. */
import { SCORES } from '../../experiments/exercise/schema.ts';
import type { Score } from '../../experiments/exercise/verdict.ts';
import { type Format, isRecord } from '../storage/stored.ts';

export interface Work {
  /** What the editor holds. Without it, the starter. */
  code?: string;
  /** The last program that passed. */
  passed?: string;
  /** Programs that were replaced other than by typing, oldest first. */
  earlier: string[];
  /** How many are showing; one more than there are means the solution. */
  hints: number;
  /** The choice made in each prediction, by its index. */
  answers: Record<string, number>;
  /** Each the best so far, though not always of the same program. */
  best: Score;
}

export const NO_WORK: Work = { earlier: [], hints: 0, answers: {}, best: {} };

const isText = (value: unknown): value is string => typeof value === 'string';
const isAmount = (value: unknown): value is number => Number.isFinite(value) && Number(value) >= 0;
const isCount = (value: unknown): value is number => isAmount(value) && Number.isInteger(value);

function recordOf<T>(value: unknown, isItem: (item: unknown) => item is T) {
  const holds = isRecord(value) && Object.values(value).every(isItem);
  return holds ? (value as Record<string, T>) : undefined;
}

function parseWork(data: unknown): Work | undefined {
  if (!isRecord(data)) return;
  const { code, passed, earlier, hints } = data;
  const answers = recordOf(data.answers, isCount);
  const best = recordOf(data.best, isAmount);
  if ((code !== undefined && !isText(code)) || (passed !== undefined && !isText(passed))) return;
  if (!Array.isArray(earlier) || !earlier.every(isText) || !isCount(hints)) return;
  return answers && best && { code, passed, earlier, hints, answers, best };
}

export const WORK: Format<Work> = { version: 1, isWork: true, parse: parseWork };

export const PROGRESS_FILE: Format<{ lessons: Record<string, Work> }> = {
  version: 1,
  parse(data) {
    if (!isRecord(data) || !isRecord(data.lessons)) return;
    const lessons = Object.entries(data.lessons).map(([id, work]) => [id, parseWork(work)]);
    return lessons.every(([, work]) => work) ? { lessons: Object.fromEntries(lessons) } : undefined;
  },
};

export function bestOf(a: Score, b: Score): Score {
  const best: Score = {};
  for (const name of SCORES) {
    const values = [a[name], b[name]].filter((value) => value !== undefined);
    if (values.length > 0) best[name] = (name === 'share' ? Math.max : Math.min)(...values);
  }
  return best;
}

/** Adds programs to the earlier versions, unless they are there or in the editor. */
export function keeping(work: Work, ...programs: (string | undefined)[]): Work {
  const all = new Set([...work.earlier, ...programs.filter(isText)]);
  return { ...work, earlier: [...all].filter((program) => program !== work.code) };
}

/** Where they differ, `here` stays in the editor and the other becomes an earlier version. */
export function merged(here: Work, other: Work): Work {
  const passed = here.passed ?? other.passed;
  const work = {
    code: here.code ?? other.code,
    passed,
    earlier: here.earlier,
    hints: Math.max(here.hints, other.hints),
    answers: { ...other.answers, ...here.answers },
    best: bestOf(here.best, other.best),
  };
  const otherPassed = other.passed === passed ? undefined : other.passed;
  return keeping(work, ...other.earlier, otherPassed, other.code);
}
