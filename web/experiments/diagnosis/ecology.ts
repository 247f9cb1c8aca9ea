/** Why a virus did not spread, a host fell ill or a forager went hungry, from a run of it alone. */

import { Session } from '../../bridge/debug/session.ts';
import type { BusAccess } from '../../bridge/debug/snapshot-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { startOf, strayed } from './control.ts';
import { Copy, loopFault, PROGRAM_START } from './copying.ts';
import { type Act, originOf } from './flow.ts';
import { reachesOut, steers } from './laws-used.ts';
import { type Judge, sharpened } from './patches.ts';
import type { Finding, Recording } from './recording.ts';
import { parkingBytes } from './releasing.ts';
import { Story } from './story.ts';

type Access = Act & { access: BusAccess };

/** Reads of UPHILL for each child. A body crosses several cells in that time. */
const FEWEST_LOOKS = 8;

/** In steps. No virus gets in whole so fast. */
const BRIEF_OPENING = 40;

/** A tight loop takes six, so this leaves it time for a second copy. */
const STEPS_A_BYTE = 12;

const accesses = (run: Recording, test: (access: BusAccess) => boolean): Access[] =>
  run.acts.filter((act): act is Access => act.access !== undefined && test(act.access));

const writesOutward = (run: Recording): Access[] =>
  accesses(run, (access) => access.write && reachesOut(access, run.build.image));

/** Beside a body that only waits, it writes itself whole, and then goes on to do so again. */
function infects(machine: Machine): Judge {
  const parking = parkingBytes(machine);
  return ({ image, used }) => {
    const bytes = new Uint8Array(image.settings.memory ?? used).fill(0xff);
    bytes.set(parking);
    const session = new Session(machine, image, { neighbour: { ...image, bytes } });
    try {
      session.run(STEPS_A_BYTE * used);
      const { neighbour, bus = [] } = session.snapshot();
      const written = neighbour?.memories[0]?.bytes ?? [];
      const isWhole = image.bytes
        .slice(0, used)
        .every((byte, at) => at < PROGRAM_START || written[at] === byte);
      return isWhole && written.at(-1) !== 0 && bus.filter(({ write }) => write).length > used;
    } finally {
      session.dispose();
    }
  };
}

export function virusFault(run: Recording): Finding | undefined {
  const fault = spreadingFault(run);
  const judge = infects(run.machine);
  return fault && !judge(run.build) ? sharpened(run, fault, judge) : fault;
}

function spreadingFault(run: Recording): Finding | undefined {
  const writes = writesOutward(run);
  const [first] = writes;
  if (!first) {
    const act = accesses(run, ({ write }) => write)[0] ?? run.acts.at(-1);
    return act && new Story(run, 0).blameGap({ code: 'neverReached' }, run.acts, act);
  }
  const lock = writes.find(({ access }) => access.name === 'WRITABLE' && access.value === 0);
  // A loop that comes to the lock has counted past 0, so it began or ends in the wrong place.
  const copy = new Copy(new Story(run, 0));
  if (lock && lock.pc !== copy.loop[0]?.pc) return { code: 'lockedVictim', act: lock };
  if (lock) {
    const start =
      first.access.address < PROGRAM_START ? (startOf(first, 'B') ?? first.inputs.B) : undefined;
    return copy.blameLoop({ code: 'lockedVictim' }, start ?? copy.exit ?? lock);
  }

  const firstAt = (address: number) => writes.find(({ access }) => access.address === address);
  const ran = new Set(run.acts.map(({ pc }) => pc));
  const code = run.build.listing
    .filter(({ address }) => ran.has(address) && address >= PROGRAM_START)
    .flatMap(({ address, bytes }) => bytes.map((byte, at) => ({ address: address + at, byte })));
  const lost = code.find(({ address, byte }) => firstAt(address)?.access.value !== byte);
  const stray = strayed(run);
  if (lost) {
    const { address } = lost;
    const countsDown = writes[1]?.access.address === first.access.address - 1;
    const start = countsDown && address > first.access.address && startOf(first, 'B');
    if (start) return { code: 'notItself', address, act: start };
    const slip = copy.loop.length > 0 && loopFault(copy, PROGRAM_START, run.build.used, [address]);
    if (stray && (!slip || stray.act.index <= slip.act.index)) return stray;
    return { code: 'notItself', address, act: slip ? slip.act : (firstAt(address) ?? first) };
  }
  if (stray) return stray;

  const whole = Math.max(...code.map(({ address }) => firstAt(address)?.step ?? 0));
  const waking = writes.find(({ access }) => access.address < PROGRAM_START);
  if (waking && waking.step < whole) return { code: 'wokeVictim', act: waking };
  const again = writes.find((act) => act !== first && act.access.address === first.access.address);
  if (!again) return { code: 'spreadsOnce', act: writes.at(-1) ?? first };
  return { code: 'slowVirus', steps: again.step - first.step, act: first };
}

/** A virus survives if it writes after the parent has last written there, and before the lock. */
export function hostFault(run: Recording, viruses: Recording[]): Finding | undefined {
  const [child] = run.children;
  if (!child) return undefined;
  const writes = accesses(
    run,
    ({ write, kind, index, step }) =>
      write && kind === 'COMPUTER' && index === 1 && step <= child.step,
  );
  const ran = new Set(run.acts.map(({ pc }) => pc));
  const lock = writes.findLast(({ access }) => access.name === 'WRITABLE' && access.value === 0);
  const last = writes.at(-1);
  if (!lock) return last && { code: 'notLocked', act: last };
  const openings = viruses.flatMap((virus) => {
    const targets = writesOutward(virus).map(({ access }) => access.address);
    const home = new Set(targets.filter((address) => address >= PROGRAM_START && ran.has(address)));
    const act = writes.findLast(({ access }) => home.has(access.address));
    return act ? [{ act, address: Math.min(...home), steps: lock.step - act.step }] : [];
  });
  const [widest] = openings.sort((a, b) => b.steps - a.steps);
  return widest && widest.steps > BRIEF_OPENING ? { code: 'takenUnborn', ...widest } : undefined;
}

export function foragerFault(run: Recording): Finding | undefined {
  const strokes = accesses(run, steers);
  const looks = accesses(run, ({ name, write }) => !write && name === 'UPHILL');
  const [stroke] = strokes;
  if (!stroke) {
    const act = looks[0] ?? accesses(run, ({ name }) => name === 'STATUS')[0];
    return act && { code: 'neverSwam', act };
  }
  const guided = strokes.filter((act) => originOf(act, 'A')?.access?.name === 'UPHILL');
  const [first] = guided;
  if (!first) return { code: 'swamBlind', act: stroke };
  const seen = new Set(guided.map((act) => originOf(act, 'A')));
  const isSeldom = seen.size < FEWEST_LOOKS * Math.max(run.children.length, 1);
  return isSeldom ? { code: 'steeredSeldom', act: originOf(first, 'A') ?? first } : undefined;
}
