/** What is stored of the first hour, and the changes that are made to it. */
import { STARTER, STEPS } from '../../experiments/first-hour/steps.ts';
import { type Format, isRecord } from '../storage/stored.ts';

export const HOUR_KEY = 'first-hour';
export const MAX_NAME_LENGTH = 40;
/** Undo reaches back this far, which is some hundreds of changes to a finished creature. */
const MAX_EARLIER_CHARACTERS = 100_000;

export interface HourWork {
  /** The one program, as the text of a .blocks file. */
  source: string;
  /** The creature's; empty until it has one. */
  name: string;
  /** The steps that were passed, by name. */
  passed: string[];
  /** What the program was before each change, oldest first. */
  earlier: string[];
}

export const NEW_HOUR: HourWork = { source: STARTER, name: '', passed: [], earlier: [] };

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === 'string');

export const HOUR_FORMAT: Format<HourWork> = {
  version: 1,
  isWork: true,
  parse(data) {
    if (!isRecord(data)) return;
    const { source, name, passed, earlier } = data;
    if (typeof source !== 'string' || typeof name !== 'string') return;
    return isTexts(passed) && isTexts(earlier) ? { source, name, passed, earlier } : undefined;
  },
};

export function withSource(work: HourWork, source: string): HourWork {
  if (source === work.source) return work;
  const earlier = [...work.earlier, work.source];
  let size = earlier.join('').length;
  while (size > MAX_EARLIER_CHARACTERS && earlier.length > 1) size -= earlier.shift()?.length ?? 0;
  return { ...work, source, earlier };
}

export function undone(work: HourWork): HourWork {
  return {
    ...work,
    source: work.earlier.at(-1) ?? work.source,
    earlier: work.earlier.slice(0, -1),
  };
}

/** The place in STEPS of the first that was not passed; their number if all were. */
export function reached({ passed }: HourWork): number {
  const at = STEPS.findIndex((step) => !passed.includes(step));
  return at < 0 ? STEPS.length : at;
}
