/** The examples as contenders of a report, as they are or changed. */
import { dialectOfFile } from '../../web/bridge/machines/front-ends.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { SOURCE_LANGUAGES } from '../../web/bridge/program/program.ts';
import type { Contender } from '../../web/experiments/why/contender.ts';
import { readProjectFile } from './project.ts';

export const frontEnds = await Promise.all(
  SOURCE_LANGUAGES.map((language) => loadFrontEnd({ language })),
);

/** Each of `swaps` must be found. */
export function example(file: string, ...swaps: [from: string | RegExp, to: string][]): Contender {
  const source = swaps.reduce(
    (text, [from, to]) => {
      if (text.replace(from, to) === text) throw new Error(`${file} has no ${from}.`);
      return text.replace(from, to);
    },
    readProjectFile(`examples/${file}`),
  );
  return {
    name: swaps.length > 0 ? 'Mine' : file,
    program: { source, language: dialectOfFile(file)?.language },
  };
}

export const ANCESTORS = ['ancestor.syn', 'ancestor-c.c', 'ancestor-blocks.blocks'].map((file) =>
  example(file),
);

/** The ancestor with a change that helps, one that hurts and one that does nothing. */
export const PLANTED = example(
  'ancestor.syn',
  ['.hull 32', '.hull 96'],
  ['LOAD_IMM 32 ', 'LOAD_IMM 96 '],
  ['.memory 160', '.memory 190'],
  ['LOAD_IMM 160', 'LOAD_IMM 190'],
  ['build:  LOAD_IMM 1', 'build:  LOAD_IMM 9'],
);
