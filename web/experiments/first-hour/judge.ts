/** Whether a program does on the bench what a step asks, and if not, why. */
import { readBlocks } from '../../blocks/read.ts';
import { blocksOf, SHAPES } from '../../blocks/shapes.ts';
import type { Diagnostic } from '../../bridge/program/assembly-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Cause } from '../diagnosis/cause.ts';
import { diagnose } from '../diagnosis/diagnose.ts';
import { type Misplacement, misplacementIn } from './misplacement.ts';
import { Replay } from './replay.ts';
import { goalOf, type Step } from './steps.ts';

export type Failure =
  | ({ kind: 'misplaced' } & Misplacement)
  | { kind: 'unbuilt'; diagnostic: Diagnostic }
  /** `hasLoose`: some blocks are not attached, which may be all that is wrong. */
  | { kind: 'ran'; cause: Cause; hasLoose: boolean };

/** A block is missing, and a beginner would take a mark on its neighbour for blame. */
const ABSENCES: Cause['code'][] = [
  'missingUnit',
  'nothingWritten',
  'nothingCopied',
  'neverLetGo',
  'tooFewChildren',
];

function hasLooseBlocks(source: string): boolean {
  const firsts = (readBlocks(source).scripts ?? []).flatMap(
    (script) => blocksOf(script)[0]?.[0] ?? [],
  );
  return firsts.some((type) => SHAPES[type].role !== 'hat');
}

/** No birth has been asked for yet, so the goal alone would let a child sleep for ever. */
function leftParked(machine: Machine, build: Build): Cause | undefined {
  const replay = new Replay(machine, build, 1);
  try {
    const step = replay.lastStep;
    const [own, child] = replay.snapshotAt(step).memories;
    const later = replay.snapshotAt(step + 1).memories[1];
    if (child?.role !== 'child' || child.pc !== 0 || later?.pc !== 0) return undefined;
    const parking = replay.blockAfter((child.touched.outside[0] ?? 1) - 1);
    return { code: 'leftParked', step, pc: own?.pc ?? 0, line: parking?.line };
  } finally {
    replay.dispose();
  }
}

/** Undefined if it passes. */
export function judge(
  machine: Machine,
  step: Step,
  source: string,
  build: Build,
): Failure | undefined {
  const diagnostic = build.diagnostics.find(({ severity }) => severity === 'error');
  if (diagnostic) return { kind: 'unbuilt', diagnostic };
  const cause =
    diagnose(machine, build, goalOf(step)) ??
    (step === 'park' ? leftParked(machine, build) : undefined);
  if (!cause) return undefined;
  const hasLoose = hasLooseBlocks(source);
  const misplacement = !hasLoose && misplacementIn(source);
  if (misplacement) return { kind: 'misplaced', ...misplacement };
  const line = ABSENCES.includes(cause.code) ? undefined : cause.line;
  return { kind: 'ran', cause: { ...cause, line }, hasLoose };
}
