/** Every one-bit mutant of a program, on any machine, sorted by what becomes of it. */

import { firstChildren, isExactCopy } from '../bridge/debug/birth.ts';
import { Session } from '../bridge/debug/session.ts';
import { loadTextlessMachine } from '../bridge/machines/index.ts';
import type { Image } from '../bridge/program/assembly-types.ts';
import { ImageError, type Machine } from '../bridge/program/machine.ts';
import { bitCount, flipBit } from './mutation.ts';

export const OUTCOMES = {
  answer: ['right', 'wrong', 'endless', 'fault'],
  child: ['copy', 'unlike', 'childless', 'invalid'],
} as const;
export type Outcome = (typeof OUTCOMES)[keyof typeof OUTCOMES][number];

/** What each mutant is asked for: to stop with a value in a register, or to have a child. */
export type Trial = { kind: 'answer'; register: string; value: number } | { kind: 'child' };

export interface SurveyTask {
  machine: string;
  source: string;
  trial: Trial;
}

export interface Survey {
  image: Image;
  /** One for each bit, in the order of `flipBit`. */
  outcomes: Outcome[];
  /** Steps that the program itself takes to its first child, in a trial of that kind. */
  birthStep?: number;
}

/** Steps for an answer, and ticks for a child. */
export const PATIENCE = 20_000;
const NO_MEMORY = { start: 0, cells: 0 };

/** A machine with a console can end. One without has finished once it only jumps to itself. */
function answerOutcome(machine: Machine, image: Image, register: string, value: number): Outcome {
  const { registers, has } = machine.description;
  const session = new Session(machine, image, { plain: true, bare: true });
  try {
    session.closeInput();
    const reason = session.run(PATIENCE);
    if (reason === 'fault') return 'fault';
    const end = session.snapshot(NO_MEMORY);
    if (reason !== 'ended') {
      if (has.console) return 'endless';
      session.step();
      if (session.snapshot(NO_MEMORY).memories[0]?.pc !== end.memories[0]?.pc) return 'endless';
    }
    const answer = end.registers[registers.findIndex(({ name }) => name === register)];
    return answer === String(value) ? 'right' : 'wrong';
  } finally {
    session.dispose();
  }
}

function outcomeOf(machine: Machine, image: Image, trial: Trial): Outcome {
  if (trial.kind === 'answer') return answerOutcome(machine, image, trial.register, trial.value);
  try {
    const [child] = firstChildren(machine, image, 1, PATIENCE);
    if (!child) return 'childless';
    return isExactCopy(child, image) ? 'copy' : 'unlike';
  } catch (error) {
    if (error instanceof ImageError) return 'invalid';
    throw error;
  }
}

/** Throws unless the program itself passes the trial, since its mutants would then show nothing. */
export async function surveyFlips({ machine: id, source, trial }: SurveyTask): Promise<Survey> {
  const machine = await loadTextlessMachine(id);
  const { ok, image } = machine.assemble(source);
  const own = ok ? outcomeOf(machine, image, trial) : 'invalid';
  if (own !== OUTCOMES[trial.kind][0]) {
    throw new Error(`The ${id} program fails its trial before any bit is flipped: ${own}.`);
  }
  const outcomes = Array.from({ length: bitCount(image) }, (_, bit) =>
    outcomeOf(machine, flipBit(image, bit), trial),
  );
  if (trial.kind === 'answer') return { image, outcomes };
  return { image, outcomes, birthStep: firstChildren(machine, image, 1, PATIENCE)[0]?.step };
}
