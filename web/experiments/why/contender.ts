/** One side of a comparison: a program as it was written, or a genome that descends from one. */

import type { Image } from '../../bridge/program/assembly-types.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { keptImage } from '../../bridge/world/compiled.ts';
import type { ScenarioProgram } from '../../bridge/world/scenario.ts';

export type Written = Pick<ScenarioProgram, 'language' | 'source' | 'compiled'>;

/** It needs a program, a genome or both. */
export interface Contender {
  name: string;
  /** Its own source, or its founder's. */
  program?: Written;
  /** Its memory and body, if they may differ from what `program` gives. */
  genome?: Image;
}

/** Undefined if its source has an error. */
export function imageOfContender(frontEnd: FrontEnd, contender: Contender): Image | undefined {
  const { genome, program } = contender;
  if (genome || !program) return genome;
  const { ok, image } = frontEnd.build(program.source);
  return keptImage(program) ?? (ok ? image : undefined);
}
