/**
 * Blocks in the wrong place, sought once a run has failed. The run shows only what comes of them,
 * such as a woken child giving orders of its own, and its cause would send a beginner astray.
 */
import { readBlocks } from '../../blocks/read.ts';
import { type Block, type BlockType, everyBlock, SHAPES } from '../../blocks/shapes.ts';
import { numberedBlocks } from '../../blocks/write.ts';

export interface Misplacement {
  code: 'insideLoop' | 'builtLate' | 'parkedAfter' | 'outsideForever';
  /** The block's number. */
  line: number;
}

const BUILDING: BlockType[] = ['buildHull', 'buildAssembler', 'buildComputer'];
const ONCE_A_CHILD: BlockType[] = ['park', 'unpark', 'letGo'];

export function misplacementIn(source: string): Misplacement | undefined {
  const blocks = numberedBlocks(readBlocks(source).scripts ?? []);
  const withContents = (type: BlockType): Block[] =>
    everyBlock(blocks.filter((block) => block[0] === type).slice(0, 1));
  const [loop, forever] = [withContents('forEach'), withContents('forever')];
  const loopAt = blocks.findIndex(([type]) => type === 'forEach');

  function codeOf(block: Block, at: number): Misplacement['code'] | undefined {
    const [type] = block;
    const isLate = loopAt >= 0 && at > loopAt;
    if (isLate && BUILDING.includes(type)) return 'builtLate';
    if (loop.includes(block) && ONCE_A_CHILD.includes(type)) return 'insideLoop';
    if (isLate && type === 'park') return 'parkedAfter';
    const isLeftOut = forever.length > 1 && !forever.includes(block);
    return isLeftOut && SHAPES[type].role === 'statement' ? 'outsideForever' : undefined;
  }

  for (const [at, block] of blocks.entries()) {
    const code = codeOf(block, at);
    if (code) return { code, line: at + 1 };
  }
  return undefined;
}
