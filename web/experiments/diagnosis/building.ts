/** Why the child's body is not as it should be. */
import type { UnitView } from '../../bridge/debug/snapshot-types.ts';
import type { Reason, Setting } from './cause.ts';
import { stuck } from './control.ts';
import { type Act, isBranch, outermost } from './flow.ts';
import type { BodyGoal, NeededUnit } from './goal.ts';
import type { Finding } from './recording.ts';
import { isOrder, type Story, type Write } from './story.ts';

/** A write to START, with what the ASSEMBLER held then. */
export interface Job {
  start: Write;
  kind: string;
  parameters: number[];
  isRepair: boolean;
  /** Undefined if PLACE names no HULL. */
  on?: 'bud' | 'parent';
  /** What it made, if that was there in time. */
  product?: UnitView;
}

/** More than any child needs; a program that only builds would have thousands. */
const MOST_JOBS = 8;

export const SETTINGS: Record<string, Setting[]> = {
  HULL: ['size'],
  ASSEMBLER: ['power'],
  DISASSEMBLER: ['power'],
  COMPUTER: ['clock', 'memory', 'clockTicks'],
};

const isCommand = ({ access }: Write): boolean => access.outcome === 'done' && access.value !== 0;

const wasTaken = ({ start }: Job): boolean => isCommand(start);

function kindOf({ run }: Story, byte: number): string {
  const kinds = run.machine.description.words.filter(({ kind }) => kind === 'unit');
  return kinds.findLast(({ value = 0 }) => value <= byte)?.name ?? '';
}

export function jobsOf(story: Story): Job[] {
  const { run } = story;
  const unitsAt = (step: number): UnitView[] => run.at(step).body?.units ?? [];
  const starts = story.writes.filter(
    (write) => isOrder(write, 'START') && write.access.outcome !== 'absent',
  );
  return starts.slice(0, MOST_JOBS).map((start) => {
    const units = unitsAt(start.step);
    const find = (kind: string, index: number) =>
      units.find((unit) => unit.kind === kind && unit.index === index);
    const registers = find('ASSEMBLER', start.access.index)?.registers ?? [];
    const held = (wanted: string): number =>
      registers.find(({ name }) => name === wanted)?.value ?? 0;
    const hull = find('HULL', held('PLACE') % 16);
    const kind = kindOf(story, held('KIND'));
    const next = story.writes.find(
      (write) =>
        write.index > start.index &&
        isCommand(write) &&
        (isOrder(write, 'START') || isOrder(write, 'DETACH')),
    );
    const product = unitsAt(Math.min(next?.step ?? Infinity, story.end)).find(
      (unit) => unit.kind === kind && units.every(({ id }) => id !== unit.id),
    );
    const parameters = ['PARAM1', 'PARAM2', 'PARAM3'].map(held);
    const on = hull && (hull.fixedTo === null ? 'parent' : 'bud');
    return { start, kind, parameters, isRepair: held('REPAIR') !== 0, on, product };
  });
}

/** The writes that prepared a job: those since the START before it. */
function ordersOf(story: Story, start: Write): Write[] {
  const earlier = story.writes.filter(({ index }) => index < start.index);
  return earlier.slice(earlier.findLastIndex((write) => isOrder(write, 'START')) + 1);
}

/** A write among them that nothing heard, or that the next one undid. */
function wasted(orders: Write[]): Write | undefined {
  const isSame = ({ access }: Write, { access: other }: Write): boolean =>
    access.kind === other.kind && access.index === other.index && access.address === other.address;
  return orders.find(
    (order, at) =>
      order.access.outcome !== 'done' ||
      order.access.kind !== 'ASSEMBLER' ||
      orders.slice(at + 1).some((later) => isSame(order, later)),
  );
}

function unheard(write: Write | undefined): Finding | undefined {
  if (write?.access.outcome !== 'absent') return undefined;
  return { code: 'noSuchUnit', unit: write.access.kind, index: write.access.index, act: write };
}

/** Blames whatever left one of the ASSEMBLER's registers as it was when the job began. */
export function blameRegister(story: Story, { start }: Job, name: string, reason: Reason): Finding {
  const orders = ordersOf(story, start);
  const sets = orders.filter((write) => isOrder(write, name) && write.access.outcome === 'done');
  const set = sets.at(-1);
  if (set) return sets.length > 1 ? { ...reason, act: set } : story.blameValue(reason, set);
  const stray = wasted(orders);
  if (stray) return unheard(stray) ?? { ...reason, act: stray };
  const before = story.writes[story.writes.indexOf(orders[0] ?? start) - 1];
  const next = story.writes[story.writes.indexOf(start) + 1];
  const late = next && isOrder(next, name) && next.caller?.pc === outermost(start).caller?.pc;
  if (late) return { ...reason, act: next };
  const kept = story.writes.findLast((write) => write.index < start.index && isOrder(write, name));
  const gap = story.blameGap(reason, story.between(before, start), story.callOf(start));
  const old = kept && story.blameValue(reason, kept);
  return !gap.clue && old?.clue ? old : gap;
}

/** Where the program went on, though the job that `start` began was not over. */
export function blameHaste(story: Story, start: Write, reason: Reason): Finding {
  const next = story.writes.find(({ index }) => index > start.index) ?? story.last;
  const after = story.between(start, next);
  const read = after.find(({ access }) => access && !access.write);
  const branch = after.find(isBranch);
  const isStatus = read?.access?.name === 'STATUS' && read.access.outcome === 'done';
  if (read && !isStatus) return { ...reason, act: read };
  const onward = read && !story.run.build.debug ? story.run.acts[read.index + 1] : read;
  return { ...reason, act: branch ?? onward ?? start };
}

function isAsNeeded(job: Job, need: NeededUnit): boolean {
  return job.product !== undefined && !flawOf(job, need);
}

/** The register that was wrong, and how. */
function flawOf(
  job: Job,
  { kind: unit, on, parameters = [] }: NeededUnit,
): [string, Reason] | undefined {
  if (job.kind !== unit) return ['KIND', { code: 'wrongKind', unit, actual: job.kind }];
  if (job.isRepair) return ['REPAIR', { code: 'repaired', unit }];
  if (!job.on || (on && job.on !== on)) {
    const code = job.on === 'parent' ? 'builtOnParent' : 'wrongPlace';
    return ['PLACE', { code, unit }];
  }
  for (const [at, expected] of parameters.entries()) {
    const actual = job.product?.parameters[at] ?? expected;
    const setting = SETTINGS[unit]?.[at];
    if (!setting || expected === undefined || actual === undefined || actual === expected) continue;
    return [`PARAM${at + 1}`, { code: 'wrongSetting', unit, setting, expected, actual }];
  }
  return undefined;
}

function whyNotAsNeeded(story: Story, job: Job, need: NeededUnit, jobs: Job[]): Finding {
  const unit = need.kind;
  const { start } = job;
  if (start.access.value === 0) return story.blameValue({ code: 'startedWithZero', unit }, start);
  if (!wasTaken(job)) {
    const running = jobs.findLast((other) => other.start.index < start.index && wasTaken(other));
    return blameHaste(story, running?.start ?? start, { code: 'busy', unit });
  }
  const detach = story.writes.find((write) => isOrder(write, 'DETACH') && write.access.value !== 0);
  const hasLeft = detach?.access.outcome === 'done' && detach.index < start.index;
  if (!job.on && hasLeft) return { code: 'letGoEarly', act: outermost(detach) };
  const isTooSoon =
    !job.on &&
    (unit !== 'HULL' || jobs.length < 3) &&
    job.kind !== 'HULL' &&
    !jobs.some(
      (other) => other.kind === 'HULL' && other.product && other.start.index < start.index,
    );
  if (isTooSoon) return { code: 'noBud', unit: job.kind, act: story.callOf(start) };
  const flaw = flawOf(job, need);
  if (flaw) return blameRegister(story, job, ...flaw);
  const waits = story.run.ending === 'wait' && stuck(story.run);
  return waits || blameHaste(story, start, { code: 'notFinished', unit });
}

/** The write that chose this kind of unit. */
function choiceOf(story: Story, unit: string): Write | undefined {
  return story.writes.find(
    (write) =>
      isOrder(write, 'KIND') &&
      write.access.outcome === 'done' &&
      kindOf(story, write.access.value) === unit,
  );
}

/** No job was for this unit. */
function whyMissing(story: Story, unit: string, jobs: Job[]): Finding {
  const { writes, run } = story;
  const chosen = choiceOf(story, unit);
  const later = writes.filter(({ index }) => index > (chosen?.index ?? Infinity));
  const orders = [...(chosen ? [chosen] : []), ...later];
  const end = later.findIndex(
    (write) => isOrder(write, 'KIND') || write.access.kind !== 'ASSEMBLER',
  );
  const prepared = end < 0 ? orders : orders.slice(0, end + 1);
  const waits = run.ending === 'wait' && stuck(run);
  const last = prepared.at(-1);
  if (last) {
    const next = orders[prepared.length] ?? story.last;
    const gap = story.between(last, next);
    const stray = wasted(prepared) ?? (last.caller ? last : undefined);
    const poll = gap.find(({ access }) => access?.name === 'STATUS');
    const call = gap.find(({ name }) => name === 'CALL');
    const reason = { code: 'neverStarted', unit } as const;
    return unheard(stray) ?? story.blameGap(reason, gap, stray ?? poll ?? call ?? last);
  }
  if (waits) return waits;
  const homeless = jobs.find(({ on }) => !on);
  if (unit === 'HULL' && homeless)
    return { code: 'noBud', unit: homeless.kind, act: story.callOf(homeless.start) };
  const lost = writes.find(
    ({ access }) => access.kind === 'COMPUTER' && access.outcome === 'absent',
  );
  const act: Act = (unit === 'COMPUTER' && lost) || jobs.at(-1)?.start || story.finish;
  return { code: 'missingUnit', unit, act: story.callOf(act) };
}

export function buildingFault(story: Story, jobs: Job[], goal: BodyGoal): Finding | undefined {
  const spare = new Set(jobs);
  const claim = (fits: (job: Job) => boolean): Job | undefined => {
    const job = [...spare].find(fits);
    if (job) spare.delete(job);
    return job;
  };
  const unmet = (goal.units ?? []).filter(
    (need) => !claim((job) => wasTaken(job) && isAsNeeded(job, need)),
  );

  const [tried] = unmet.map((need) => claim(({ kind }) => kind === need.kind));
  const [need] = unmet;
  const [extra] = [...spare].filter(({ start }) => start.index <= story.finish.index);
  if (!need) {
    if (!goal.onlyThose || !extra?.product) return undefined;
    return { code: 'extraUnit', unit: extra.kind, act: outermost(extra.start) };
  }
  const needs = goal.units ?? [];
  // A job of the wrong kind may have been taken for the one that it imitates, so go by its turn.
  // An order that was lost explains a missing unit better than any other job does.
  const lost = jobs.find((each) => !wasTaken(each));
  const isOneEach =
    jobs.length === needs.length || (needs.length === 1 && need.kind === 'COMPUTER');
  const inTurn = isOneEach ? jobs.at(needs.indexOf(need) - needs.length) : undefined;
  const wasPrepared = !tried && choiceOf(story, need.kind);
  const job =
    tried ?? (wasPrepared || story.run.ending === 'wait' ? undefined : (lost ?? inTurn ?? extra));
  return job ? whyNotAsNeeded(story, job, need, jobs) : whyMissing(story, need.kind, jobs);
}
