/** Causes in the way that a run took through its program. */
import { type Act, firstUnused, isBranch, originOf } from './flow.ts';
import { type Finding, type Recording, spanAt } from './recording.ts';

/** The first time that the run left the program's code, or fell into a routine without a call. */
export function strayed(run: Recording): Finding | undefined {
  const { acts, build } = run;
  if (build.debug) return undefined;
  const routines = new Set(
    build.listing.flatMap(({ target }) => (target?.kind === 'call' ? [target.address] : [])),
  );
  // A program that starts in a routine has lost the jump over it.
  if (routines.has(0) && acts[0]) return { code: 'ranIntoRoutine', act: acts[0] };
  const code = new Set(
    build.sourceMap.filter(({ kind }) => kind === 'code').map(({ address }) => address),
  );
  for (const [index, { pc, caller }] of acts.entries()) {
    const act = acts[index - 1];
    if (!act) continue;
    if (!code.has(pc) && spanAt(build, act.pc)?.kind === 'code') return { code: 'ranOffEnd', act };
    if (!routines.has(pc) || act.name === 'CALL') continue;
    // Within a call, a jump to a routine is a loop or a tail call.
    if (caller && /^J/.test(act.name)) continue;
    // Where the main program came first, the slip is the call, which never returns.
    const call = acts.find((each) => each.name === 'CALL' && acts[each.index + 1]?.pc === pc);
    if (call && call.index > index && acts.at(-1)?.caller)
      return { code: 'neverReturns', act: call };
    return { code: 'ranIntoRoutine', act: act.name === 'RET' ? (act.caller ?? act) : act };
  }
  return undefined;
}

/** One turn of the loop that the recording ends in, from its top. */
export function lastTurn({ acts }: Recording): Act[] {
  const late = acts.slice(Math.floor(acts.length / 2));
  const jumpsBack = late.filter(
    (act) => /^J/.test(act.name) && (acts[act.index + 1]?.pc ?? act.pc) <= act.pc,
  );
  // The outermost loop is the one that comes round least often.
  const turns = (jump: Act): number => jumpsBack.filter(({ pc }) => pc === jump.pc).length;
  const [jump] = [...new Map(jumpsBack.map((act) => [act.pc, act])).values()].sort(
    (one, other) => turns(one) - turns(other),
  );
  if (!jump) return acts.slice(-1);
  const [first, second] = acts.filter(({ pc }) => pc === jump.pc);
  return first && second ? acts.slice(first.index + 1, second.index + 1) : [jump];
}

/** If the run was still going round at the end. */
export function stuck(run: Recording): Finding | undefined {
  if (run.ending === 'rest' || run.ending === 'arrived') return undefined;
  if (run.ending === 'wait') {
    const loop = run.acts.slice(
      run.acts.findLastIndex(({ pc }, at, all) => at < all.length - 1 && pc === all.at(-1)?.pc) + 1,
    );
    const recent = loop.length < 9 ? loop : run.acts.slice(-2);
    const read = recent.find(({ access }) => access);
    const isStatus = read?.access?.name === 'STATUS' && read.access.outcome === 'done';
    const act = (!isStatus && read) || recent.findLast(isBranch) || (recent.at(-1) as Act);
    return { code: read ? 'endlessWait' : 'endlessLoop', act };
  }
  const turn = lastTurn(run);
  const unused = !run.build.debug && firstUnused(turn, run.acts);
  if (unused) return { code: 'endlessLoop', act: unused, clue: 'unusedValue' };
  return { code: 'endlessLoop', act: turn.findLast(isBranch) ?? (turn.at(-1) as Act) };
}

/** The fixed number that a branch held its counter against, or else the branch. */
export function limitOf(branch: Act): Act {
  const test = branch.inputs.zero ?? branch.inputs.carry ?? branch;
  const operands = ['A', 'B'].map((register) => originOf(test, register));
  return operands.find((origin) => origin?.name === 'LOAD_IMM') ?? branch;
}

/** The number from which a counter started. */
export function startOf(act: Act, register: string): Act | undefined {
  let origin = originOf(act, register);
  while (origin && /^(INC|DEC)_/.test(origin.name)) {
    const earlier = originOf(origin, origin.name.slice(-1));
    if (!earlier) break;
    origin = earlier;
  }
  return origin;
}
