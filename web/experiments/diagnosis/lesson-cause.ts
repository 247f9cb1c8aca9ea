/** The cause of a lesson's failure: the case that failed is run again, and looked into. */
import type { Build, FrontEnd } from '../../bridge/program/front-end.ts';
import { Missed } from '../exercise/missed.ts';
import { addressOf, preloadOf } from '../exercise/places.ts';
import type { BenchCase, WorldCase } from '../exercise/schema.ts';
import type { Attempt, Failure, Miss } from '../exercise/verdict.ts';
import type { Cause } from './cause.ts';
import { strayed, stuck } from './control.ts';
import { bodyFault, diagnose } from './diagnose.ts';
import { foragerFault, hostFault, virusFault } from './ecology.ts';
import { type BodyGoal, GOALS, type NeededUnit } from './goal.ts';
import { guestCause } from './guests.ts';
import { slowness } from './pace.ts';
import { judgeOf, sharpened, swappedPair } from './patches.ts';
import { type Finding, Recording } from './recording.ts';
import { busFault, costliest, valueFault } from './values.ts';

export type DiagnosedFailure = Failure & { cause?: Cause };

/** These name their own cause, or come before any run. */
const PLAIN_MISSES: Miss['kind'][] = ['error', 'noLabel', 'noRoom', 'noVariable'];

/** To fill a world, a program must go on after its first few children. */
const IN_A_WORLD: BenchCase = { until: { births: 4 }, expect: { fertile: true } };

function unitsOf(build: Build, { expect }: BenchCase, needsBud: boolean): NeededUnit[] {
  const { built, offspring = {}, exact, fertile, scoreAtMost } = expect;
  if (built) return built;
  // A case that looks at the child's last byte says how large its memory is.
  const size = build.image.settings.memory ?? 0;
  const isSized = exact || `${size - 1}` in (expect.child ?? {});
  if (!needsBud) return [{ kind: 'COMPUTER', parameters: [undefined, isSized ? size : undefined] }];
  const { hull, assembler, disassembler, clock, memory = isSized ? size : undefined } = offspring;
  const tools = [
    { kind: 'ASSEMBLER', power: assembler, isNeeded: assembler || exact || fertile || scoreAtMost },
    { kind: 'DISASSEMBLER', power: disassembler, isNeeded: disassembler },
  ].filter(({ isNeeded }) => isNeeded);
  return [
    { kind: 'HULL', parameters: [hull] },
    ...tools.map(({ kind, power }): NeededUnit => ({ kind, on: 'bud', parameters: [power] })),
    { kind: 'COMPUTER', on: 'bud', parameters: [clock, memory] },
  ];
}

/** Undefined for a case that asks nothing of the body. */
function goalOf(build: Build, benchCase: BenchCase, { cases }: Attempt): BodyGoal | undefined {
  const { until, expect } = benchCase;
  const awaited = typeof until === 'object' && 'births' in until ? until.births : undefined;
  const births = awaited ?? expect.births ?? 0;
  if (typeof until === 'object' && 'written' in until) return GOALS.parked;
  if (births === 0 && !expect.built && !expect.copied && !expect.child) return undefined;
  const breeds = Boolean(expect.fertile || expect.scoreAtMost);
  const written = Object.entries(expect.child ?? {}).flatMap(([place, bytes]) =>
    bytes.map((byte, at) => [addressOf(build, place) + at, byte]),
  );
  const range = expect.copied && {
    from: addressOf(build, expect.copied.from),
    to: addressOf(build, expect.copied.to),
  };
  return {
    units: unitsOf(build, benchCase, births > 0 || cases.some((each) => each.expect.births)),
    onlyThose: expect.built !== undefined,
    written: Object.fromEntries(written),
    copied: breeds || expect.exact ? GOALS.replicator.copied : range,
    births,
    noMoreBirths: awaited === undefined && expect.births !== undefined,
    exact: expect.exact,
    breeds,
  };
}

/** The first instruction that is more than one flipped bit from the starter's, or else the last. */
function departure(run: Recording, starter: Build): Finding | undefined {
  const flips = ({ pc }: { pc: number }): number => {
    const row = run.at(0).listing.find(({ address }) => address === pc);
    const bits = row?.bytes.map((byte, at) =>
      (byte ^ (starter.image.bytes[pc + at] ?? 0)).toString(2),
    );
    return bits?.join('').replaceAll('0', '').length ?? 0;
  };
  const changed = run.acts.filter(
    (act, at) => run.acts.findIndex(({ pc }) => pc === act.pc) === at && flips(act) > 0,
  );
  const act = changed.find((each) => flips(each) > 1) ?? changed.at(-1);
  return act && { code: 'notAsStarter', act };
}

function faultOf(
  frontEnd: FrontEnd,
  attempt: Attempt,
  miss: Miss,
  failed: BenchCase,
  run: Recording,
) {
  const goal = goalOf(run.build, failed, attempt);
  if (miss.kind === 'spent') return costliest(run);
  if (miss.kind === 'bus')
    return strayed(run) ?? busFault(run, miss.name, failed.expect.bus?.[miss.name]);
  if (!goal && miss.kind === 'flippedBits') return departure(run, frontEnd.build(attempt.starter));
  const stray = miss.kind === 'neverStops' && goal && strayed(run);
  if (stray) return stray;
  if (!goal) {
    const others = attempt.cases.filter((each) => !each.until && !each.expect.bus);
    return failed.expect.bus
      ? (strayed(run) ?? stuck(run))
      : valueFault(run, miss, [failed, ...others]);
  }
  if (miss.kind === 'birthsOfChild')
    return bodyFault(run, { ...goal, births: miss.expected, noMoreBirths: true });
  const fault = bodyFault(run, goal);
  // Only a case that the run itself failed can tell a mended program from this one.
  const isOfRun =
    attempt.cases.some(({ expect }) => expect === failed.expect) && miss.kind !== 'flippedBits';
  if (fault)
    return isOfRun
      ? sharpened(run, fault, judgeOf(run.machine, [failed, ...attempt.cases]))
      : fault;
  if (miss.kind === 'flippedBits') return departure(run, frontEnd.build(attempt.starter));
  if (miss.kind === 'share' || (miss.kind === 'score' && miss.name === 'ticks'))
    return strayed(run) ?? slowness(run);
  if (miss.kind === 'score' && miss.name === 'energy') return costliest(run);
  if (miss.kind === 'untrue') return bodyFault(run, { ...goal, exact: true });
  return strayed(run) ?? (miss.kind.startsWith('never') ? stuck(run) : undefined);
}

/** Undefined in a world without an epidemic or swimming, or if the fault lies elsewhere. */
function ecologyCause(
  frontEnd: FrontEnd,
  { source, rivals }: Attempt,
  { epidemic, laws }: WorldCase,
  miss: Miss,
): Cause | undefined {
  const runs: Recording[] = [];
  const record = (text = ''): Recording => {
    const run = new Recording(frontEnd.machine, frontEnd.build(text), 1);
    runs.push(run);
    return run;
  };
  if (!epidemic && !laws?.swimming) return undefined;
  try {
    const run = record(source);
    const viruses = epidemic?.viruses?.map((name) => record(rivals[name])) ?? [];
    let fault: Finding | undefined;
    if (miss.kind === 'passedOn') fault = virusFault(run);
    else if (viruses.length > 0) fault = hostFault(run, viruses);
    else if (laws?.swimming) fault = foragerFault(run);
    return fault && run.causeOf(fault);
  } finally {
    for (const run of runs) run.dispose();
  }
}

/** Undefined where the run shows nothing that the miss does not say. */
export function causeOfFailure(
  frontEnd: FrontEnd,
  attempt: Attempt,
  failure: Failure,
): Cause | undefined {
  const { machine } = frontEnd;
  const { miss, benchCase, scenario, worldCase } = failure;
  const ecological = worldCase && ecologyCause(frontEnd, attempt, worldCase, miss);
  if (ecological) return ecological;
  const failed = scenario ? IN_A_WORLD : benchCase;
  if (!failed || PLAIN_MISSES.includes(miss.kind)) return undefined;
  const build = frontEnd.build(attempt.source);
  let run: Recording | undefined;
  try {
    const isChilds = miss.kind === 'birthsOfChild';
    const inherited = isChilds && diagnose(machine, build, GOALS.replicator);
    if (inherited) return inherited;
    const preload = isChilds ? {} : preloadOf(machine, build, failed);
    const { until, steps, expect } = failed;
    if (!machine.description.has.energy) {
      const swap = swappedPair(machine, build, [failed, ...attempt.cases]);
      return guestCause(machine, build, { preload, births: expect.births, swap });
    }
    const { births = 0, noMoreBirths } = goalOf(build, failed, attempt) ?? {};
    // The child runs its parent's program, so the parent's lines hold for it.
    const runner = isChilds ? { ...build, image: miss.child } : build;
    run = new Recording(machine, runner, births + (noMoreBirths ? 1 : 0), {
      preload,
      steps: until === 'steps' ? steps : undefined,
      until:
        typeof until === 'object' && 'label' in until ? addressOf(build, until.label) : undefined,
    });
    const fault = faultOf(frontEnd, attempt, miss, failed, run);
    const cause = fault && run.causeOf(fault);
    return cause && isChilds ? { ...cause, isInChild: true } : cause;
  } catch (error) {
    // A later case may name a label that the program lacks. Its turn will come.
    if (error instanceof Missed) return undefined;
    throw error;
  } finally {
    run?.dispose();
  }
}
