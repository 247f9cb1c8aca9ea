/** Why a virus did not spread, a host fell ill or a forager went hungry, from a run of it alone. */
import type { BusAccess } from '../../bridge/debug/snapshot-types.ts';
import { type Act, originOf } from './flow.ts';
import { reachesOut, steers } from './laws-used.ts';
import type { Finding, Recording } from './recording.ts';

type Access = Act & { access: BusAccess };

/** The jump that parks a child ends here. */
const PARKING_BYTES = 2;
/** Reads of UPHILL for each child. A body crosses several cells in that time. */
const FEWEST_LOOKS = 8;

/** In steps. No virus gets in whole so fast. */
const BRIEF_OPENING = 40;

const accesses = (run: Recording, test: (access: BusAccess) => boolean): Access[] =>
  run.acts.filter((act): act is Access => act.access !== undefined && test(act.access));

const writesOutward = (run: Recording): Access[] =>
  accesses(run, (access) => access.write && reachesOut(access, run.build.image));

export function virusFault(run: Recording): Finding | undefined {
  const writes = writesOutward(run);
  const [first] = writes;
  if (!first) {
    const act = accesses(run, ({ write }) => write)[0] ?? run.acts.at(-1);
    return act && { code: 'neverReached', act };
  }
  const lock = writes.find(({ access }) => access.name === 'WRITABLE' && access.value === 0);
  if (lock) return { code: 'lockedVictim', act: lock };

  const firstAt = (address: number) => writes.find(({ access }) => access.address === address);
  const ran = new Set(run.acts.map(({ pc }) => pc));
  const code = run.build.listing
    .filter(({ address }) => ran.has(address) && address >= PARKING_BYTES)
    .flatMap(({ address, bytes }) => bytes.map((byte, at) => ({ address: address + at, byte })));
  const lost = code.find(({ address, byte }) => firstAt(address)?.access.value !== byte);
  if (lost)
    return { code: 'notItself', address: lost.address, act: firstAt(lost.address) ?? first };

  const whole = Math.max(...code.map(({ address }) => firstAt(address)?.step ?? 0));
  const waking = writes.find(({ access }) => access.address < PARKING_BYTES);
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
    const home = new Set(targets.filter((address) => address >= PARKING_BYTES && ran.has(address)));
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
