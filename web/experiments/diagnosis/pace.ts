/** Why a sound replicator is slow: where its child's time goes. */

import { imageOfChild } from '../../bridge/debug/birth.ts';
import { blameRegister, jobsOf } from './building.ts';
import { type Finding, Recording } from './recording.ts';
import { Story } from './story.ts';

/** It points to where the parent chose the child's power, or its clock. */
export function slowness(run: Recording): Finding | undefined {
  const [born] = run.children;
  if (!born) return undefined;
  const child = new Recording(run.machine, { ...run.build, image: imageOfChild(born) }, 1);
  child.dispose();
  const steps = child.children[0]?.step ?? 0;
  // A recording leaves out the turns of a wait.
  const working = child.acts.filter(({ step }) => step < steps).length;
  const [kind, code] =
    working < steps / 2
      ? (['ASSEMBLER', 'slowBuilding'] as const)
      : (['COMPUTER', 'slowClock'] as const);
  const story = new Story(run, 0);
  const job = jobsOf(story).find((each) => each.kind === kind);
  return job && blameRegister(story, job, 'PARAM1', { code });
}
