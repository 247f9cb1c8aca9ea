/** Why the child's memory does not hold what it should. */
import { blameHaste, blameRegister, type Job } from './building.ts';
import type { Reason } from './cause.ts';
import { limitOf, startOf, stuck } from './control.ts';
import { type Act, isBranch, originOf, outermost } from './flow.ts';
import type { BodyGoal } from './goal.ts';
import { type Finding, spanAt } from './recording.ts';
import { isOrder, type Story, type Write } from './story.ts';

/** Before it is the jump at which a child is parked. */
export const PROGRAM_START = 2;

const isRead = (act: Act | undefined): act is Act =>
  act !== undefined && (act.name === 'LOAD_IND' || act.access?.kind === 'COMPUTER');

/** What was written to COMPUTERs, and which of it was the copying. */
export class Copy {
  readonly story: Story;
  readonly writes: Write[];
  /** Each turn's write, in the first run of the loop. */
  readonly loop: Write[];
  /** The child's memory when it is judged. */
  readonly bytes: number[];

  constructor(story: Story) {
    this.story = story;
    this.bytes = story.born?.genome ?? story.childAt(story.end)?.bytes ?? [];
    this.writes = story.writes.filter(({ access }) => access.kind === 'COMPUTER');
    const first =
      this.writes.find((write) => isRead(originOf(write, 'A'))) ??
      this.writes.find((write, at) => write.pc === this.writes[at + 1]?.pc || 'B' in write.inputs);
    this.loop = this.writes.filter(({ pc }) => pc === first?.pc);
  }

  cellOf({ access: { address } }: Write): number {
    const size = this.bytes.length || 256;
    return address === 0xff ? size - 1 : address % size;
  }

  /** The writes that were meant for one of the child's bytes, heard or not. */
  writesTo(cell: number): Write[] {
    return this.writes.filter((write) => this.cellOf(write) === cell);
  }

  /** Why the child did not hear a write, if it did not. */
  unheard(write: Write, job: Job | undefined): Finding | undefined {
    const { story } = this;
    const { outcome, index } = write.access;
    if (index === 0) return { code: 'wroteToSelf', act: write };
    if (outcome === 'done') return undefined;
    if (outcome === 'ignored') {
      const lock = this.writesTo(this.bytes.length - 1).findLast(
        (each) => each.index < write.index,
      );
      if (lock && this.loop.includes(lock)) return this.tooFar();
      const isAlone = lock && outermost(lock) !== outermost(write);
      return { code: 'lockedEarly', act: isAlone ? outermost(lock) : (lock ?? write) };
    }
    const detach = story.writes.find(
      (each) =>
        isOrder(each, 'DETACH') && each.access.outcome === 'done' && each.index < write.index,
    );
    if (detach)
      return {
        code: 'letGoEarly',
        act: outermost(detach) === outermost(write) ? detach : outermost(detach),
      };
    if (index > 1) return { code: 'noSuchUnit', unit: 'COMPUTER', index, act: write };
    if (!job || job.start.index > write.index) return { code: 'noChildYet', act: outermost(write) };
    return blameHaste(story, job.start, { code: 'noChildYet' });
  }

  /** From one write of the loop to the next, or to what followed the only one. */
  get turn(): Act[] {
    const [first, second] = this.loop;
    if (!first) return [];
    const next = second ?? this.story.writes.find(({ index }) => index > first.index);
    return this.story.between(first, next ?? this.story.last);
  }

  /** What set the loop going: from the write before it to its first. */
  get lead(): Act[] {
    const { story } = this;
    const [first] = this.loop;
    return first ? story.between(story.writes[story.writes.indexOf(first) - 1], first) : [];
  }

  /** The test that let the loop end, or that should have. */
  get exit(): Act | undefined {
    const last = this.loop.at(-1);
    const branch = this.turn.find(isBranch);
    return (
      this.story.acts.find(({ index, pc }) => index > (last?.index ?? 0) && pc === branch?.pc) ??
      branch
    );
  }

  blameLoop(reason: Reason, act: Act | undefined): Finding {
    return this.story.blameGap(reason, [...this.lead, ...this.turn], act ?? (this.loop[0] as Act));
  }

  tooFar(): Finding {
    const { exit } = this;
    return this.blameLoop({ code: 'copiedTooFar' }, exit && limitOf(exit));
  }
}

function addressFault(copy: Copy): Finding | undefined {
  const [first, second] = copy.loop as [Write, ...Write[]];
  const { address } = first.access;
  if (!second) {
    const { exit } = copy;
    return copy.blameLoop(
      { code: 'copiedOnce', address },
      exit ?? (copy.story.run.build.debug ? first : copy.turn.at(-2)),
    );
  }
  const strides = copy.loop
    .slice(1, 8)
    .map(({ access }, at) => (access.address - (copy.loop[at]?.access.address ?? 0)) & 0xff);
  if (strides.every((stride) => stride === strides[0] && (stride === 1 || stride === 0xff)))
    return undefined;
  const counter = 'B' in second.inputs ? second.inputs.B : second;
  const inTurn = (act: Act | undefined) => (act && act.index > first.index ? act : undefined);
  if (strides.slice(-2).every((stride) => stride === 0)) {
    const reason = { code: 'oneAddress', address: second.access.address } as const;
    return copy.blameLoop(reason, inTurn(originOf(second, 'B')) ?? inTurn(counter) ?? copy.exit);
  }
  return copy.blameLoop({ code: 'skipped' }, inTurn(originOf(second, 'B')));
}

function valueFault(copy: Copy): Finding | undefined {
  const { own } = copy.story;
  const loop = copy.loop.slice(0, 16);
  const [first] = loop as [Write];
  const fits = (shift: number): boolean =>
    loop.every(({ access: { address, value } }) => {
      const source = (address + shift + own.size) % own.size;
      return own.bytes[source] === value || own.touched.write[source];
    });
  if (fits(0)) return undefined;
  const read = originOf(first, 'A');
  if (!isRead(read)) return copy.blameLoop({ code: 'notOwnBytes' }, first);
  const isFlat = loop.length > 2 && loop.every(({ access }) => access.value === first.access.value);
  if (isFlat) return { code: 'notOwnBytes', act: read };
  const shifts = Array.from({ length: own.size }, (_, at) => (at % 2 ? (at + 1) / 2 : -at / 2));
  const shift = shifts.find(fits);
  if (shift === undefined) return copy.blameLoop({ code: 'notOwnBytes' }, read);
  // Of the read and the write, the one that adds more to the counter is the likelier slip.
  const offsetOf = ({ pc, name }: Act): number =>
    Math.abs(Int8Array.of(own.bytes[pc + (name === 'LOAD_IND' ? 1 : 2)] ?? 0)[0] ?? 0);
  const act = offsetOf(first) > offsetOf(read) ? first : read;
  return { code: 'shifted', bytes: Math.abs(shift), act };
}

function rangeFault(copy: Copy, from: number, to: number, wrong: number[]): Finding | undefined {
  const [first, second] = copy.loop as [Write, Write];
  const covered = new Set(copy.loop.map((write) => copy.cellOf(write)));
  if (wrong.every((address) => covered.has(address))) return undefined;
  const rises = ((second.access.address - first.access.address) & 0xff) === 1;
  const start = first.access.address;
  const late = rises ? start - from : to - 1 - start;
  const isBehind = (address: number): boolean => (rises ? address < start : address > start);
  const missed = Array.from({ length: to - from }, (_, at) => from + at).filter(
    (at) => !covered.has(at),
  );
  if (wrong.some((address) => !covered.has(address) && isBehind(address))) {
    if (missed.length > late + 1 && !rises) {
      return copy.blameLoop({ code: 'stoppedShort', bytes: missed.length }, originOf(second, 'B'));
    }
    return copy.blameLoop(
      { code: 'beganLate', bytes: Math.min(late, missed.length) },
      startOf(first, 'B'),
    );
  }
  const { exit } = copy;
  return copy.blameLoop({ code: 'stoppedShort', bytes: missed.length }, exit && limitOf(exit));
}

/** Why a loop that is to copy `from` up to `to` left the addresses in `wrong` as they were. */
export function loopFault(
  copy: Copy,
  from: number,
  to: number,
  wrong: number[],
): Finding | undefined {
  return addressFault(copy) ?? valueFault(copy) ?? rangeFault(copy, from, to, wrong);
}

export function rangeOf({ run }: Story, { copied }: BodyGoal): { from: number; to: number } {
  if (copied !== 'program') return copied ?? { from: 0, to: 0 };
  return { from: PROGRAM_START, to: run.build.debug?.programEnd ?? run.build.used };
}

export function tooSmall(copy: Copy, job: Job | undefined, needed: number): Finding | undefined {
  const size = copy.bytes.length;
  if (!job || size >= needed) return undefined;
  return blameRegister(copy.story, job, 'PARAM2', { code: 'memoryTooSmall', size, needed });
}

export function copyingFault(
  copy: Copy,
  job: Job | undefined,
  goal: BodyGoal,
): Finding | undefined {
  const { story, loop, bytes } = copy;
  const { from, to } = rangeOf(story, goal);
  const { own } = story;
  const isVariable = (at: number): boolean =>
    Boolean(own.touched.write[at]) && spanAt(story.run.build, at)?.kind !== 'code';
  const wrong = own.bytes
    .slice(0, to)
    .flatMap((byte, at) => (at >= from && bytes[at] !== byte && !isVariable(at) ? [at] : []));
  const [firstWrong] = wrong;
  if (firstWrong === undefined) return undefined;
  const small = tooSmall(copy, job, to);
  if (small) return small;
  if (loop.length === 0) {
    const waits = story.run.ending === 'wait' && stuck(story.run);
    const before = copy.writesTo(1)[0] ?? job?.start;
    const act = outermost(before ?? story.finish);
    const next = story.writes.find(({ index }) => index > (before?.index ?? 0)) ?? story.last;
    return waits || story.blameGap({ code: 'nothingCopied' }, story.between(before, next), act);
  }
  const lost = loop.find(({ access }) => access.outcome !== 'done' || access.index === 0);
  const lostAtOnce = lost && loop.indexOf(lost) < 2 && copy.unheard(lost, job);
  const fault = lostAtOnce || loopFault(copy, from, to, wrong) || (lost && copy.unheard(lost, job));
  if (fault) return fault;
  const spoiler = copy.writesTo(firstWrong).at(-1) ?? story.finish;
  const wasRight = spoiler.access?.value === own.bytes[firstWrong];
  if (wasRight) return { code: 'childFails', act: spoiler };
  if (loop.some((write) => write === spoiler)) return copy.tooFar();
  return { code: 'overwritten', address: firstWrong, act: spoiler };
}

/** Why one byte of the child is not `expected`. */
export function byteFault(
  copy: Copy,
  job: Job | undefined,
  address: number,
  expected: number,
): Finding {
  const { story } = copy;
  const writes = copy.writesTo(address);
  const last = writes.at(-1);
  if (!last) {
    const single = copy.writes.filter((write) => !copy.loop.includes(write));
    const elsewhere = story.writes.filter(
      ({ access }) => access.kind === 'HULL' && access.name !== 'DETACH',
    );
    const misaimed = [...single, ...elsewhere].find(({ access }) => access.value === expected);
    const acts = story.between(job?.start, story.finish);
    return story.blameGap({ code: 'byteNotWritten', address }, acts, misaimed ?? story.finish);
  }
  if (copy.loop.includes(last) && copy.loop.length > 1) {
    const [first] = copy.loop as [Write];
    if (last !== first && address >= PROGRAM_START) return copy.tooFar();
    if (copy.loop.indexOf(last) >= PROGRAM_START) return addressFault(copy) ?? copy.tooFar();
    return copy.blameLoop({ code: 'overwritten', address }, startOf(first, 'B'));
  }
  const actual = copy.bytes[address] ?? 0;
  const wasRight = writes.some((write) => write !== last && write.access.value === expected);
  if (wasRight && last.access.outcome === 'done')
    return { code: 'overwritten', address, act: last };
  return (
    copy.unheard(last, job) ??
    story.blameValue({ code: 'wrongByte', address, expected, actual }, last)
  );
}
