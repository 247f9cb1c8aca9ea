/** Why a child was not held still, set going, locked or let go. */
import type { Machine } from '../../bridge/program/machine.ts';
import type { Job } from './building.ts';
import { startOf, stuck } from './control.ts';
import { byteFault, type Copy, PROGRAM_START } from './copying.ts';
import { outermost } from './flow.ts';
import type { Finding } from './recording.ts';
import { isOrder, type Write } from './story.ts';

export function parkingBytes(machine: Machine): number[] {
  return [...machine.assemble('here: JMP here').image.bytes];
}

/** The child ran bytes of the copy while the parent was still writing it. */
function ranEarly(copy: Copy): boolean {
  const heard = copy.loop.filter(({ access }) => access.outcome === 'done');
  // By the end, a child that runs may have let itself go.
  return [heard.at(-1), heard[heard.length >> 1]].some((write) => {
    const touched = write && copy.story.childAt(write.step)?.touched;
    const wasRun = (written: number, at: number): boolean =>
      at >= PROGRAM_START && written > 0 && (touched?.run[at] ?? 0) > written;
    return touched?.outside.some(wasRun) || touched?.write.some(Boolean);
  });
}

export function parkingFault(copy: Copy, job: Job | undefined): Finding | undefined {
  const { story, loop } = copy;
  const [first] = loop;
  if (!first || !ranEarly(copy)) return undefined;
  const parking = parkingBytes(story.run.machine);
  const byHand = copy.writes.filter((write) => !loop.includes(write));
  const before = byHand.filter(({ index }) => index < first.index);
  const isParking = (write: Write): boolean => write.access.value === parking[copy.cellOf(write)];
  if (before.length === 0) {
    const late = byHand.find(isParking);
    if (late) return { code: 'parkedLate', act: outermost(late) };
    return { code: 'ranEarly', act: outermost(first) };
  }
  for (const [cell, byte] of parking.entries()) {
    const writes = before.filter((write) => copy.cellOf(write) === cell);
    const write = writes.at(-1);
    if (!write) {
      if (!before.some(isParking) && !before.some((each) => copy.cellOf(each) < PROGRAM_START))
        break;
      const misaimed = before.find(({ access }) => access.value === byte);
      return story.blameGap(
        { code: 'badPark' },
        story.between(job?.start, first),
        misaimed ?? before[0] ?? first,
      );
    }
    const unheard = copy.unheard(write, job);
    if (unheard) return unheard;
    if (write.access.value === byte) continue;
    if (writes.some(isParking))
      return {
        code: 'unparkedEarly',
        act: outermost(write) === outermost(writes[0] ?? write) ? write : outermost(write),
      };
    return story.blameValue({ code: 'badPark' }, write);
  }
  const undoing = loop.find((write) => copy.cellOf(write) < PROGRAM_START);
  if (!undoing) return { code: 'ranEarly', act: outermost(first) };
  // A copy that runs backwards is meant to end on the parking.
  if (undoing === loop.at(-1) && copy.cellOf(first) > copy.cellOf(undoing)) return undefined;
  if (loop.indexOf(undoing) >= PROGRAM_START) return copy.tooFar();
  return copy.blameLoop({ code: 'unparkedEarly' }, startOf(first, 'B'));
}

/** The writes, and all else, between the copying and the end. */
function afterCopy(copy: Copy) {
  const { story } = copy;
  const copied = copy.loop.at(-1);
  const writes = copy.writes.filter(({ index }) => index > (copied?.index ?? -1));
  return { writes, acts: story.between(copied, story.finish) };
}

/** The jump at the child's start should be `own`, where that has a byte. */
export function startFault(
  copy: Copy,
  job: Job | undefined,
  own: Record<number, number>,
): Finding | undefined {
  const { story, bytes } = copy;
  const cell = [0, 1].find((at) => at in own && bytes[at] !== own[at]);
  if (cell === undefined) return undefined;
  const isParked = parkingBytes(story.run.machine).every((byte, at) => bytes[at] === byte);
  const { writes, acts } = afterCopy(copy);
  if (isParked && !writes.some((write) => copy.cellOf(write) === cell)) {
    const misaimed = writes.find((write) => copy.cellOf(write) !== bytes.length - 1);
    return story.blameGap({ code: 'leftParked' }, acts, misaimed ?? writes[0] ?? story.finish);
  }
  if (copy.writesTo(cell).length === 0)
    return { code: 'ranEarly', act: outermost(copy.loop[0] ?? story.finish) };
  return byteFault(copy, job, cell, own[cell] ?? 0);
}

export function lockFault(copy: Copy, job: Job | undefined): Finding | undefined {
  const { story, bytes } = copy;
  if (bytes.at(-1) === 0) return undefined;
  const lock = copy.writesTo(bytes.length - 1).at(-1);
  if (lock) return copy.unheard(lock, job) ?? story.blameValue({ code: 'notLocked' }, lock);
  const { writes, acts } = afterCopy(copy);
  return story.blameGap({ code: 'notLocked' }, acts, writes.at(-1) ?? story.finish);
}

export function detachFault(copy: Copy): Finding {
  const { story } = copy;
  const { run } = story;
  const detach = story.writes.find((write) => isOrder(write, 'DETACH'));
  if (detach?.access.value === 0) return story.blameValue({ code: 'letGoWithZero' }, detach);
  if (detach?.access.outcome === 'absent') {
    const { index } = detach.access;
    return index > 1
      ? { code: 'noSuchUnit', unit: 'HULL', index, act: detach }
      : { code: 'letGoEarly', act: detach };
  }
  if (detach) return { code: 'letGoEarly', act: outermost(detach) };
  const isCopying =
    copy.loop.length > copy.bytes.length && story.writes.at(-1) === copy.loop.at(-1);
  if (isCopying) return copy.tooFar();
  const waits = run.ending === 'wait' && stuck(run);
  const { finish } = story;
  const next = story.writes.find(({ index }) => index > finish.index) ?? story.last;
  const act =
    finish.caller && copy.loop.some((write) => write === finish) ? outermost(finish) : finish;
  return waits || story.blameGap({ code: 'neverLetGo' }, story.between(finish, next), act);
}
