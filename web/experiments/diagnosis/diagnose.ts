/** Works out from a run, and never from the source, why it did not bring about a goal. */
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { type BirthReport, birthReporter } from './birth-report.ts';
import { buildingFault, type Job, jobsOf } from './building.ts';
import type { Cause } from './cause.ts';
import { limitOf, startOf, strayed, stuck } from './control.ts';
import { byteFault, Copy, copyingFault, PROGRAM_START, tooSmall } from './copying.ts';
import { isBranch, outermost } from './flow.ts';
import type { BodyGoal } from './goal.ts';
import { type Finding, Recording, type RunOptions, spanAt } from './recording.ts';
import { detachFault, lockFault, parkingFault, startFault } from './releasing.ts';
import { isOrder, Story, type Write } from './story.ts';

function writingFault(copy: Copy, job: Job | undefined, { written = {} }: BodyGoal) {
  const { story, writes, bytes } = copy;
  if (written === 'any') {
    if (writes.some((write) => !copy.unheard(write, job))) return undefined;
    const [first] = writes;
    return (
      (first && copy.unheard(first, job)) ??
      ({ code: 'nothingWritten', act: story.finish } as const)
    );
  }
  for (const [key, expected] of Object.entries(written)) {
    const address = Number(key);
    if (bytes[address] === expected) continue;
    const isLock = address === bytes.length - 1 && expected === 0;
    const isStart = address < PROGRAM_START && story.born && expected === 0;
    return (
      tooSmall(copy, job, address + 1) ??
      ((isLock && lockFault(copy, job)) ||
        (isStart && startFault(copy, job, { [address]: 0 })) ||
        byteFault(copy, job, address, expected))
    );
  }
  return undefined;
}

function birthFault(copy: Copy, job: Job | undefined, goal: BodyGoal, report?: BirthReport) {
  const { story } = copy;
  const { copy: flaw, breeding } = report ?? {};
  if (flaw?.code === 'memoryTooSmall') return tooSmall(copy, job, flaw.needed);
  const start = story.own.bytes.slice(0, PROGRAM_START);
  if (goal.exact) {
    const fault = startFault(copy, job, start) ?? lockFault(copy, job);
    const address = story.own.bytes.findIndex((byte, at) => copy.bytes[at] !== byte);
    if (fault || address >= 0)
      return fault ?? byteFault(copy, job, address, story.own.bytes[address] ?? 0);
  }
  if (!breeding && !flaw) return undefined;
  return startFault(copy, job, start) ?? ({ code: 'childFails', act: story.finish } as const);
}

function childFault(story: Story, goal: BodyGoal): Finding | undefined {
  const { run, born } = story;
  const jobs = jobsOf(story);
  const job = jobs.find(({ kind, product }) => kind === 'COMPUTER' && product);
  const copy = new Copy(story);
  const early = job && parkingFault(copy, job);
  const building = buildingFault(story, jobs, goal);
  if (building) return building;
  const report =
    born && goal.breeds
      ? birthReporter(run.machine, run.build.image, run.build.debug)(run.at(born.step))
      : undefined;
  const fault =
    copyingFault(copy, job, goal) ??
    (goal.births && !born ? detachFault(copy) : undefined) ??
    writingFault(copy, job, goal) ??
    (born && birthFault(copy, job, goal, report));
  // A child that runs wild can spoil any later step, but not the parent's own loop.
  if (fault?.code === 'childFails' && !early && goal.births && !born) return detachFault(copy);
  const isOwnSlip =
    fault && !/^(neverLetGo|letGoEarly|childFails|wrongByte|ranEarly)$/.test(fault.code);
  if (isOwnSlip) return fault;
  return (fault || goal.parked ? early : undefined) ?? fault;
}

/** A write that can do no good, whatever the goal. Where one came first, the rest may follow. */
function senselessWrite(story: Story): Finding | undefined {
  const { run, acts, writes, end } = story;
  const { bytes = [], touched } = run.at(end).memories[0] ?? {};
  const spoilt = bytes.findIndex(
    (byte, at) =>
      touched?.write[at] &&
      byte !== run.build.image.bytes[at] &&
      spanAt(run.build, at)?.kind === 'code',
  );
  const writer = spoilt >= 0 && run.writerOf(spoilt, end);
  const store = writer && !writer.access && acts.find(({ pc }) => pc === writer.pc);
  if (store) return { code: 'spoiltOwnCode', act: store };
  for (const act of writes) {
    const { kind: unit, index, name, outcome } = act.access;
    if (unit === 'COMPUTER' && index === 0) return { code: 'wroteToSelf', act };
    if (name === 'DETACH' && act.access.value === 0)
      return story.blameValue({ code: 'letGoWithZero' }, act);
    // Nothing swims on the bench, so SWIM is ignored there through no fault of the program's.
    if (unit === 'COMPUTER' || name === 'SWIM' || (name === 'DETACH' && index < 2)) continue;
    if (outcome === 'absent') return { code: 'noSuchUnit', unit, index, act };
    const isIdle = (other: Write): boolean =>
      other.access.index !== index || !isOrder(other, 'START');
    if (unit === 'ASSEMBLER' && index > 0 && writes.every(isIdle))
      return { code: 'childsAssembler', act };
    if (!name || (outcome === 'ignored' && name !== 'START'))
      return { code: 'deafRegister', unit, act };
  }
  return undefined;
}

/** It came to rest, or went on, when it had had the wrong number of children. */
function countFault(run: Recording, expected: number): Finding {
  const actual = run.children.length;
  const code = actual < expected ? 'tooFewChildren' : 'tooManyChildren';
  const born = run.children[Math.min(actual, expected) - 1]?.step ?? 0;
  const after = run.acts.filter(({ step }) => step >= born - 1).slice(0, 8);
  const story = new Story(run, 0);
  const branch = after.find(isBranch);
  const counter = branch?.inputs.zero;
  const start =
    counter && /^(INC|DEC)_/.test(counter.name) && startOf(counter, counter.name.slice(-1));
  const act = (actual > 1 && start) || (branch && limitOf(branch)) || after.at(-1) || story.last;
  return story.blameGap({ code, expected, actual }, story.acts, outermost(act));
}

export function bodyFault(run: Recording, goal: BodyGoal): Finding | undefined {
  const { births = 0, noMoreBirths, fromChild = 1 } = goal;
  const stray = strayed(run);
  // Within a call, running on into another routine may be meant.
  const isBlatant = stray?.code === 'ranOffEnd' || !stray?.act.caller;
  let fault: Finding | undefined;
  for (
    let earlier = Math.min(fromChild - 1, run.children.length);
    !fault && earlier < Math.max(births, 1);
    earlier++
  ) {
    const story = new Story(run, earlier);
    const hasBegun = story.writes.some(({ access }) => access.kind === 'ASSEMBLER');
    if (earlier > 0 && !hasBegun) {
      fault = (run.ending !== 'rest' && stuck(run)) || countFault(run, births);
    } else fault = childFault(story, goal);
    const senseless = fault && senselessWrite(story);
    if (senseless && senseless.act.index <= (stray?.act.index ?? Infinity)) return senseless;
    if (
      fault &&
      stray &&
      stray.act.index <= Math.max(fault.act.index, isBlatant ? story.finish.index + 8 : 0)
    )
      return stray;
  }
  if (!fault && noMoreBirths && run.children.length > births)
    return stray ?? countFault(run, births);
  return fault;
}

/**
 * Runs a Synthetica program that built without errors, alone on the bench. Undefined if the run
 * brings about the goal.
 */
export function diagnose(
  machine: Machine,
  build: Build,
  goal: BodyGoal,
  options: RunOptions = {},
): Cause | undefined {
  const run = new Recording(
    machine,
    build,
    (goal.births ?? 0) + (goal.noMoreBirths ? 1 : 0),
    options,
  );
  try {
    const fault = bodyFault(run, goal);
    return fault && run.causeOf(fault);
  } finally {
    run.dispose();
  }
}
