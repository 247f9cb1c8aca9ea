/** One side of a comparison: a program as it was written, or a genome that descends from one. */

import { readBlocks } from '../../blocks/read.ts';
import { writeBlocks } from '../../blocks/write.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Build, FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { languageOf } from '../../bridge/program/program.ts';
import { withPlainLineEnds } from '../../bridge/program/source-text.ts';
import { keptImage } from '../../bridge/world/compiled.ts';
import type { ScenarioProgram } from '../../bridge/world/scenario.ts';
import { isSameProgram } from '../genome/founder.ts';

/** It needs a program, a genome or both. */
export interface Contender {
  name: string;
  /** Its own source, or its founder's. */
  program?: Pick<ScenarioProgram, 'language' | 'source' | 'compiled'>;
  /** Its memory and body, if they may differ from what `program` gives. */
  genome?: Image;
  /** The source by which a tournament drew its order of release, so that a rematch draws the same. */
  sortKey?: string;
}

/** A source that builds. Blocks are spelt one to a line. */
export interface Written {
  frontEnd: FrontEnd;
  source: string;
  build: Build;
}

export interface Side {
  image: Image;
  written?: Written;
  /** The source gives this very image. */
  isAsWritten: boolean;
}

function writtenOf(frontEnds: FrontEnd[], { program }: Contender): Written | undefined {
  const frontEnd = program && frontEnds.find(({ language }) => language === languageOf(program));
  if (!frontEnd || !program.source) return;
  const scripts = frontEnd.language === 'blocks' && readBlocks(program.source).scripts;
  const source = scripts ? writeBlocks(scripts) : withPlainLineEnds(program.source);
  const build = frontEnd.build(source);
  return build.ok ? { frontEnd, source, build } : undefined;
}

/** Undefined if it has no bytes to run, as when its source has an error. */
export function sideOf(
  machine: Machine,
  frontEnds: FrontEnd[],
  contender: Contender,
): Side | undefined {
  const written = writtenOf(frontEnds, contender);
  const { genome, program } = contender;
  const image = genome ?? (program && keptImage(program)) ?? written?.build.image;
  if (!image) return;
  return {
    image,
    written,
    isAsWritten: !!written && isSameProgram(machine, written.build.image, image),
  };
}
