import { writeBlocks } from '../../web/blocks/write.ts';

/** The source of a program that starts with these blocks, and has these other scripts. */
export const blocksSource = (blocks, ...others) =>
  writeBlocks([
    [0, 0, ['born', 256, 1, 32, 4, 0], ...blocks],
    ...others.map((stack, index) => [600, 200 * index, ...stack]),
  ]);
