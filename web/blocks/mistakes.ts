/** What is wrong with blocks as blocks. The compiler finds the rest, such as their size. */
import type { Diagnostic } from '../bridge/program/assembly-types.ts';
import type { MachineDescription } from '../bridge/program/machine-types.ts';
import {
  type Block,
  blocksOf,
  childrenOf,
  everyBlock,
  type Script,
  SHAPES,
  slotsOf,
} from './shapes.ts';

export interface Mistake extends Pick<Diagnostic, 'severity' | 'code' | 'args'> {
  /** Undefined for the whole program. */
  block?: Block;
}

/** The menu of the sense block: every bus register, as "HULL.ENERGY". */
export function sensesOf({ words }: MachineDescription): string[] {
  return words.filter(({ kind }) => kind === 'busRegister').map((w) => `${w.unit}.${w.name}`);
}

function hasEmptySocket(block: Block): boolean {
  return slotsOf(block).some(({ slot, held }) =>
    slot === 'values' ? held.includes(null) : held === null,
  );
}

/** Each `get` and `set` of a variable that no loop or function around it has as its own. */
function globalUses(blocks: Block[], locals: string[]): Block[] {
  return blocks.flatMap((block) => {
    const isUse = (block[0] === 'get' || block[0] === 'set') && !locals.includes(block[1]);
    const inner = childrenOf(block).flatMap((child) => {
      const isInLoop = block[0] === 'forEach' && block[4].includes(child);
      return globalUses([child], isInLoop ? [...locals, block[1]] : locals);
    });
    return isUse ? [block, ...inner] : inner;
  });
}

function unreached(blocks: Block[]): Block[] {
  const steps = blocks.filter(([type]) => type !== 'note');
  const next = steps.find((_, index) => steps[index - 1]?.[0] === 'forever');
  const lists = blocks.flatMap(slotsOf).filter((filled) => filled.slot === 'blocks');
  return [...(next ? [next] : []), ...lists.flatMap(({ held }) => unreached(held))];
}

/** Blocks that are not attached to a hat are never at fault. */
export function mistakesIn(scripts: Script[], senses: string[]): Mistake[] {
  const stacks = (scripts.map(blocksOf) as [Block, ...Block[]][]).filter(
    ([[type]]) => SHAPES[type].role === 'hat',
  );
  const blocks = everyBlock(stacks.flat());
  const mistakes: Mistake[] = [];
  const report =
    (severity: Mistake['severity']) =>
    (block: Block | undefined, code: string, ...args: unknown[]) =>
      mistakes.push({ severity, block, code, args: args.map(String) });
  const [error, warn] = [report('error'), report('warning')];

  const [born, ...otherStarts] = blocks.filter(([type]) => type === 'born');
  if (!born) error(undefined, 'no-start');
  for (const block of otherStarts) error(block, 'second-start');

  const definitions = blocks.filter((block) => block[0] === 'define');
  const definitionOf = (wanted: string) => definitions.find(([, name]) => name === wanted);
  for (const block of blocks) {
    if (hasEmptySocket(block)) error(block, 'empty-socket');
    if (block[0] === 'sense' && !senses.includes(block[1])) error(block, 'unknown-sense', block[1]);
    if (block[0] === 'strip' && born?.[5] === 0) warn(block, 'no-disassembler');
    if (block[0] === 'define') {
      if (definitionOf(block[1]) !== block) error(block, 'second-definition', block[1]);
      const twice = block[2].find((name, index, all) => all.indexOf(name) !== index);
      if (twice) error(block, 'second-parameter', twice);
    }
    if (block[0] === 'call') {
      const wanted = definitionOf(block[1])?.[2].length;
      if (wanted === undefined) error(block, 'no-definition', block[1]);
      else if (wanted !== block[2].length) error(block, 'input-count', block[1], wanted);
    }
  }

  const uses = stacks.flatMap(([hat, ...rest]) =>
    globalUses(rest, hat[0] === 'define' ? hat[2] : []),
  );
  const set = new Set(uses.filter(([type]) => type === 'set').map(([, name]) => name));
  for (const use of uses) if (!set.has(use[1])) warn(use, 'never-set', use[1]);
  for (const block of stacks.flatMap(unreached)) warn(block, 'never-reached');
  return mistakes;
}
