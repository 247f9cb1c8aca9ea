/**
 * Finds the one place at which a run goes wrong, by running it again with one instruction changed,
 * left out, added or moved, until every trial passes. It tells the place and never the change.
 */
import { Session } from '../../bridge/debug/session.ts';
import type { Preload } from '../../bridge/debug/session-types.ts';
import type { CState } from '../../bridge/program/debug-readers.ts';
import type { Reason } from './cause.ts';
import { type Change, changesTo, placed } from './changes.ts';
import { type Finding, type Recording, spanAt } from './recording.ts';

/** An input, and whether the state in which the program comes to rest is right for it. */
export interface Trial {
  preload: Preload;
  passes(state: CState): boolean;
}

const STEPS_A_TRIAL = 200;
/** For the whole search, so that a long program is given up on within a second or so. */
const STEPS_IN_ALL = 150_000;

class Rerun {
  stepsLeft = STEPS_IN_ALL;
  readonly #run: Recording;
  readonly #session: Session;
  readonly #memory: Uint8Array;
  readonly #isCode: boolean[];

  constructor(run: Recording) {
    this.#run = run;
    this.#session = new Session(run.machine, run.build.image, { plain: true, bare: true });
    this.#memory = Uint8Array.from(this.#session.peek().memory);
    this.#isCode = Array.from(
      this.#memory,
      (_, address) => spanAt(run.build, address)?.kind === 'code',
    );
  }

  passes({ preload, passes }: Trial, change: Change): boolean {
    const session = this.#session;
    session.setMemory(0, 0, this.#memory);
    for (const { name } of this.#run.machine.description.registers) session.setRegister(name, 0);
    for (const [name, value] of Object.entries(preload.registers ?? {}))
      session.setRegister(name, value);
    for (const { address, bytes } of preload.memory ?? []) session.setMemory(0, address, bytes);
    let state = session.peek();
    const seen = new Set<number>();
    for (let steps = 0; steps < STEPS_A_TRIAL; steps++, this.stepsLeft--) {
      const { pc } = state;
      if (pc === change.at) this.#runInstead(change);
      else session.step();
      state = session.peek();
      if (state.pc === pc) return passes(state);
      // Most changes only send the run astray or round in circles, which soon shows.
      if (state.pc > pc && this.#isCode[state.pc]) continue;
      const key = [state.pc, state.a, state.b, state.c, state.d].reduce(
        (all, byte) => all * 256 + byte,
      );
      if (!this.#isCode[state.pc] || seen.has(key)) return false;
      seen.add(key);
    }
    return false;
  }

  dispose(): void {
    this.#session.dispose();
  }

  /** Nothing moves in memory: each instruction is put at the place for one step, and taken away. */
  #runInstead({ at, instead, resume }: Change): void {
    const session = this.#session;
    for (const instruction of instead) {
      const bytes = placed(instruction, at);
      const held = Uint8Array.from(session.peek().memory).slice(at, at + bytes.length);
      if (held.length < bytes.length) return;
      session.setMemory(0, at, bytes);
      session.setRegister('PC', at);
      session.step();
      const { pc, memory } = session.peek();
      const restored = held.map((byte, index) =>
        memory[at + index] === bytes[index] ? byte : (memory[at + index] ?? 0),
      );
      session.setMemory(0, at, restored);
      if (instruction.target?.kind === 'call') session.setRegister('C', resume);
      if (pc !== at + bytes.length) return;
    }
    session.setRegister('PC', resume);
  }
}

export function oneChange(run: Recording, trials: Trial[]): Finding | undefined {
  const rerun = new Rerun(run);
  try {
    for (const change of changesTo(run)) {
      if (rerun.stepsLeft <= 0) break;
      if (!trials.every((trial) => rerun.passes(trial, change))) continue;
      const act = run.acts.find(({ pc }) => pc === change.at);
      if (act) return { ...({ code: change.code } as Reason), act };
    }
    return undefined;
  } finally {
    rerun.dispose();
  }
}
