/** The part of a recording that went into one child, and ways to lay blame within it. */
import type { BusAccess, MemoryView, Offspring } from '../../bridge/debug/snapshot-types.ts';
import type { Reason } from './cause.ts';
import { type Act, firstUnused, originOf, outermost } from './flow.ts';
import type { Finding, Recording } from './recording.ts';

export type Write = Act & { access: BusAccess };

export const isWrite = (act: Act): act is Write => act.access?.write === true;

export const isOrder = ({ access }: Write, name: string): boolean =>
  access.name === name && access.kind !== 'COMPUTER';

/** Where the first order to an ASSEMBLER is given once more. */
function secondTry(acts: Act[]): Act | undefined {
  const [first, ...later] = acts.filter((act) => isWrite(act) && act.access.kind === 'ASSEMBLER');
  return later.find(({ pc, caller }) => pc === first?.pc && caller?.pc === first.caller?.pc);
}

export class Story {
  readonly run: Recording;
  readonly born: Offspring | undefined;
  /** From the last birth until work on the next child begins. */
  readonly acts: Act[];
  readonly writes: Write[];
  /** The step at which to judge the child: just before it leaves, or at the end. */
  readonly end: number;
  readonly last: Act;

  /** `earlier` counts the children before this one. */
  constructor(run: Recording, earlier: number) {
    this.run = run;
    this.born = run.children[earlier];
    const from = (run.children[earlier - 1]?.step ?? 1) - 1;
    const leaves = this.born?.step ?? Infinity;
    const next = run.acts.find(
      (act) => act.step >= leaves && isWrite(act) && act.access.kind === 'ASSEMBLER',
    );
    const acts = run.acts.slice(0, next?.index).filter(({ step }) => step >= from);
    // A program that begins again without a birth only repeats its mistake.
    const again = this.born || run.ending === 'rest' ? undefined : secondTry(acts);
    this.acts = acts.filter(({ index }) => index < (again?.index ?? Infinity));
    this.writes = this.acts.filter(isWrite);
    this.last = this.acts.at(-1) ?? (run.acts.at(-1) as Act);
    this.end = this.born ? this.born.step - 1 : this.last.step + 1;
  }

  get own(): MemoryView {
    return this.run.at(this.end).memories[0] as MemoryView;
  }

  childAt(step: number): MemoryView | undefined {
    return this.run.at(step).memories.find(({ role }) => role === 'child');
  }

  between(first: Act | undefined, last: Act): Act[] {
    return this.run.acts.slice(first ? first.index + 1 : this.acts[0]?.index, last.index + 1);
  }

  /** In assembly, the main program's call. A compiled program's lines are found from any step. */
  callOf(act: Act): Act {
    return this.run.build.debug ? act : outermost(act);
  }

  /** For a wrong value: where it was made, unless it was made for something else. */
  blameValue(reason: Reason, write: Act): Finding {
    const origin = originOf(write, 'A');
    const usedBefore = write.inputs.A?.users.some(({ index }) => index < write.index);
    if (origin && !usedBefore && origin.caller === write.caller) return { ...reason, act: origin };
    if (this.run.build.debug) return { ...reason, act: write };
    const { caller } = write;
    if (origin && origin.index + 1 === caller?.index) return { ...reason, act: origin };
    // A routine that serves several calls, and starts by using A, leaves it to them to load that.
    const isShared = this.writes.some(
      (other) => other.pc === write.pc && other.caller?.pc !== caller?.pc,
    );
    const call = isShared && caller && (origin?.index ?? -1) < caller.index ? caller : undefined;
    // A call that has just returned may have left a value of its own in A.
    const spoiler = origin?.caller && origin.caller.caller === caller ? origin.caller : undefined;
    return { ...reason, act: call ?? spoiler ?? write, clue: 'leftoverValue' };
  }

  /** For something left out: a value among `acts` that was made for it in vain, or else `act`. */
  blameGap(reason: Reason, acts: Act[], act: Act): Finding {
    const unused = firstUnused(
      acts.filter(({ pc }) => this.run.isLearners(pc)),
      this.run.acts,
    );
    return unused ? { ...reason, act: unused, clue: 'unusedValue' } : { ...reason, act };
  }

  /** The last thing that the program did for this child. */
  get finish(): Act {
    return this.writes.find((write) => isOrder(write, 'DETACH')) ?? this.writes.at(-1) ?? this.last;
  }
}
