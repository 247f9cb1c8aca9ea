import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { FrontEnd } from '../../../bridge/program/front-end.ts';
import type { Program } from '../../../bridge/program/program.ts';
import type { BenchCase } from '../../../experiments/exercise/schema.ts';
import type { Lesson } from '../format/lesson.ts';
import type { Starter } from '../format/starter.ts';

/** A program that borrows the workbench. The learner's own waits, untouched. */
export interface Visitor extends Program {
  kind: 'example' | 'child' | 'reuse';
}

/** What the parts of an open lesson share. */
export interface OpenLesson {
  lesson: Lesson;
  frontEnd: FrontEnd;
  /** The learner's. */
  source: string;
  /** What the editor holds until the learner changes it. */
  starter: Starter;
  /** Without `code`, the starter. */
  replaceSource(code?: string): void;
  showVisitor(visitor: Visitor): void;
  /** Gives the machine that case's input, and goes to that step of the learner's program. */
  showCase(benchCase: BenchCase, step?: number): void;
}

export const LessonContext = createContext<OpenLesson | undefined>(undefined);

export function useLesson(): OpenLesson {
  const open = useContext(LessonContext);
  if (!open) throw new Error('No lesson is open.');
  return open;
}
