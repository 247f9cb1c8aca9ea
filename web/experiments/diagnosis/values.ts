/** Why a program that only works with registers and memory came to the wrong answer. */
import type { CState } from '../../bridge/program/debug-readers.ts';
import { addressOf, preloadOf } from '../exercise/places.ts';
import type { BenchCase } from '../exercise/schema.ts';
import { bytesOfVariables } from '../exercise/variables.ts';
import type { Miss } from '../exercise/verdict.ts';
import { strayed, stuck } from './control.ts';
import { type Act, firstUnused, isBranch, originOf } from './flow.ts';
import { oneChange, type Trial } from './one-change.ts';
import type { Finding, Recording } from './recording.ts';
import { Story } from './story.ts';

function bytesExpected({ build }: Recording, { memory = {}, variables = {} }: BenchCase['expect']) {
  const places = Object.entries(memory).map(([place, bytes]) => ({
    address: addressOf(build, place),
    bytes,
  }));
  return [...places, ...bytesOfVariables(build, variables)];
}

function trialOf(run: Recording, benchCase: BenchCase): Trial {
  const { registers = {}, returns } = benchCase.expect;
  const wanted = Object.entries(returns === undefined ? registers : { A: returns });
  const places = bytesExpected(run, benchCase.expect);
  return {
    preload: preloadOf(run.machine, run.build, benchCase),
    passes: (state) =>
      wanted.every(
        ([name, value]) => state[name.toLowerCase() as keyof CState] === (value & 0xff),
      ) &&
      places.every(({ address, bytes }) =>
        bytes.every((byte, at) => state.memory[address + at] === byte),
      ),
  };
}

/** The last instruction of the learner's that did anything. */
function lastAct(run: Recording): Act {
  const rest = run.acts.at(-1) as Act;
  return run.acts.findLast(({ pc }) => pc !== rest.pc && run.isLearners(pc)) ?? rest;
}

function neverSet(run: Recording, name: string): Finding {
  const unused = !run.build.debug && firstUnused(run.acts.slice(0, -2), run.acts);
  if (unused) return { code: 'neverSet', name, act: unused, clue: 'unusedValue' };
  return { code: 'neverSet', name, act: run.acts.findLast(isBranch) ?? lastAct(run) };
}

function lastSetter(run: Recording, miss: Miss, { expect }: BenchCase): Finding | undefined {
  const end = (run.acts.at(-1)?.step ?? 0) + 1;
  if (!('actual' in miss) || typeof miss.actual !== 'number') return undefined;
  const value = miss.actual;
  const name = 'name' in miss ? miss.name : '';
  if (miss.kind === 'register' || miss.kind === 'returns') {
    const act = run.setterOf(name.toUpperCase() || 'A');
    return act ? { code: 'lastSet', name, value, act } : neverSet(run, name);
  }
  const own = run.at(end).memories[0]?.bytes ?? [];
  const wrong = bytesExpected(run, expect)
    .flatMap(({ address, bytes }) => bytes.map((byte, at) => ({ address: address + at, byte })))
    .find(({ address, byte }) => own[address] !== byte);
  if (!wrong) return undefined;
  const label = 'place' in miss && /^\D/.test(miss.place) ? miss.place : name;
  const act = run.writerOf(wrong.address, end);
  const isRepeat = run.acts.some(({ pc, index }) => pc === act?.pc && index < act.index);
  const test = run.acts.findLast((each) => isBranch(each) && each.index < (act?.index ?? 0));
  const hadToStay = run.at(0).memories[0]?.bytes[wrong.address] === wrong.byte;
  if (isRepeat && test && hadToStay) return { code: 'loopTooFar', name: label, act: test };
  return act ? { code: 'lastSet', name: label, value, act } : neverSet(run, label);
}

/** `name` is such as "ASSEMBLER[0].KIND". */
export function busFault(run: Recording, name: string, expected: number | undefined): Finding {
  const story = new Story(run, 0);
  const isIt = ({ access }: Act): boolean =>
    `${access?.kind}[${access?.index}].${access?.name}` === name;
  const write = story.writes.findLast(isIt);
  if (write) {
    const reason = { code: 'lastSet', name, value: write.access.value } as const;
    return originOf(write, 'A') ? story.blameValue(reason, write) : { ...reason, act: write };
  }
  const misaimed =
    story.writes.findLast(({ access }) => access.outcome !== 'done') ??
    story.writes.find(({ access }) => access.value === expected);
  return story.blameGap({ code: 'neverSet', name }, story.acts, misaimed ?? (story.acts[0] as Act));
}

/** The instruction that took the most energy, in all its turns. */
export function costliest(run: Recording): Finding {
  const spent = run.at(lastAct(run).step + 1).energy?.byAddress ?? [];
  const act = run.acts.reduce((most, each) =>
    (spent[each.pc] ?? 0) > (spent[most.pc] ?? 0) ? each : most,
  );
  return { code: 'costliest', act };
}

/** `cases` are all that the program must pass, the one that it failed first. */
export function valueFault(
  run: Recording,
  miss: Miss,
  cases: [BenchCase, ...BenchCase[]],
): Finding | undefined {
  const astray = strayed(run) ?? stuck(run);
  // A program that runs on past its last line lacks a stop, whatever else might hide that.
  const isOverrun =
    astray?.code === 'ranIntoRoutine' ||
    (astray?.code === 'ranOffEnd' && !/^STORE/.test(astray.act.name));
  if (miss.kind === 'neverStops' && isOverrun) return astray;
  const found = oneChange(
    run,
    cases.map((each) => trialOf(run, each)),
  );
  // A loop that never ends is the cause to name, and the change only says where.
  if (found && astray?.code === 'endlessLoop') return { code: astray.code, act: found.act };

  return found ?? astray ?? lastSetter(run, miss, cases[0]);
}
