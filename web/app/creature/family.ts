/** What the picture of a creature shows, read from a snapshot of the bench. */
import type { MemoryView, Snapshot, UnitView } from '../../bridge/debug/snapshot-types.ts';

export interface Figure {
  /** Units other than HULLs, by kind, and how far each is built, from 0 to 1. */
  units: { kind: string; built: number }[];
  memory?: Pick<MemoryView, 'bytes'> & Partial<Pick<MemoryView, 'pc' | 'touched'>>;
}

export interface Family {
  parent: Figure;
  /** `number` is what it will have at birth. `grown` goes from 0 to 1. */
  bud?: Figure & { number: number; grown: number };
  /** The newest few, oldest first. */
  born: (Figure & { number: number })[];
  births: number;
  phase: 'resting' | 'HULL' | 'ASSEMBLER' | 'DISASSEMBLER' | 'COMPUTER' | 'filling' | 'born';
}

const FULL = 255;
const MOST_BORN = 3;

/** An ASSEMBLER's job, with the index of the HULL that it builds on. */
function jobOf({ job, registers }: UnitView) {
  const place = registers.find(({ name }) => name === 'PLACE')?.value ?? 0;
  return job && !job.repair ? { ...job, on: place % 16, built: job.progress / FULL } : [];
}

/** The byte that was last written into a figure's memory from outside. */
export function lastWritten({ memory }: Figure): { address: number; byte: number } | undefined {
  const steps = memory?.touched?.outside ?? [];
  const latest = Math.max(0, ...steps);
  const address = steps.lastIndexOf(latest);
  return latest > 0 ? { address, byte: memory?.bytes[address] ?? 0 } : undefined;
}

export function familyOf({ body, memories }: Snapshot): Family {
  const units = body?.units ?? [];
  const births = body?.births ?? 0;
  const jobs = units.flatMap(jobOf);
  const [root, bud] = [0, 1].map((at) =>
    units.find(({ kind, index }) => kind === 'HULL' && index === at),
  );
  const unitsOn = (hull?: UnitView): Figure['units'] =>
    [
      ...units
        .filter(({ fixedTo }) => fixedTo === hull?.id)
        .map(({ kind }) => ({ kind, built: 1 })),
      ...jobs.filter(({ on }) => on === hull?.index),
    ].filter(({ kind }) => kind !== 'HULL');

  const onBud = unitsOn(bud);
  const hasComputer = onBud.some(({ kind, built }) => kind === 'COMPUTER' && built === 1);
  const memory = hasComputer ? memories.find(({ role }) => role === 'child') : undefined;
  const grown = bud ? 1 : jobs.find(({ kind }) => kind === 'HULL')?.built;
  const born = (body?.shelf ?? []).toSorted((a, b) => a.number - b.number).slice(-MOST_BORN);
  const isFilling = memory?.touched.outside.some(Boolean);
  return {
    parent: { units: unitsOn(root), memory: memories[0] },
    bud: grown === undefined ? undefined : { number: births + 1, grown, units: onBud, memory },
    born: born.map(({ number, genome, settings }) => ({
      number,
      memory: { bytes: genome },
      units: ['assembler', 'disassembler']
        .filter((name) => settings[name])
        .map((name) => ({ kind: name.toUpperCase(), built: 1 })),
    })),
    births,
    phase:
      (jobs[0]?.kind as Family['phase']) ??
      (isFilling ? 'filling' : births > 0 && !bud ? 'born' : 'resting'),
  };
}
