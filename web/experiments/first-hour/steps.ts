/** The steps of the first hour: the blocks that each offers, what it asks of a run, and an answer. */
import { readBlocks } from '../../blocks/read.ts';
import { type Block, blocksOf, everyBlock } from '../../blocks/shapes.ts';
import { writeBlocks } from '../../blocks/write.ts';
import { type BodyGoal, GOALS } from '../diagnosis/goal.ts';

export const BENCH_STEPS = ['bud', 'body', 'byte', 'copy', 'park', 'birth'] as const;
export const WORLD_STEPS = ['release', 'race', 'radiation'] as const;
/** In order. They are stored, and stand in addresses. */
export const STEPS = [...BENCH_STEPS, ...WORLD_STEPS] as const;
export type Step = (typeof STEPS)[number];
export type WorldStep = (typeof WORLD_STEPS)[number];

export function isWorldStep(step: Step): step is WorldStep {
  return WORLD_STEPS.some((each) => each === step);
}

const BREEDER: BodyGoal = { ...GOALS.replicator, births: 2 };

/** What the program must do alone on the bench, even before it is put in a world. */
export function goalOf(step: Step): BodyGoal {
  if (isWorldStep(step)) return BREEDER;
  const { bud, body, written, copied, parked } = GOALS;
  return { bud, body, byte: written, copy: copied, park: parked, birth: BREEDER }[step];
}

/** Units, by their index on the bus. */
const [MINE, CHILDS] = [0, 1];
const BORN: Block = ['born', 160, 1, 32, 4, 0];
const HULL: Block = ['buildHull', 32, MINE];
const ROOMY_HULL: Block = ['buildHull', 64, MINE];
const TOOL: Block = ['buildAssembler', 4, CHILDS];
const COMPUTER: Block = ['buildComputer', 1, ['memorySize'], CHILDS];
const WRITE: Block = ['setMemoryOf', CHILDS, 40, 7];
const PARK: Block = ['park', CHILDS];
const UNPARK: Block = ['unpark', CHILDS];
const LET_GO: Block = ['letGo', CHILDS];

function copying(variable: string) {
  const address: Block = ['get', variable];
  const ownByte: Block = ['memory', address];
  const loop = (...body: Block[]): Block => [
    'forEach',
    variable,
    ['programStart'],
    ['programEnd'],
    body,
  ];
  return { address, ownByte, loop, whole: loop(['setMemoryOf', CHILDS, address, ownByte]) };
}

const sourceOf = (blocks: Block[]): string => writeBlocks([[0, 0, BORN, ...blocks]]);

export const STARTER = sourceOf([]);

/** `variable` is what to call the loop's. */
export function answerTo(step: Step, variable: string): string {
  const { whole } = copying(variable);
  const body = [TOOL, COMPUTER];
  const breeder = (hull: Block): Block[] => [
    ['forever', [hull, ...body, PARK, whole, UNPARK, LET_GO]],
  ];
  const answers: Record<Step, Block[]> = {
    bud: [HULL],
    body: [HULL, ...body],
    byte: [HULL, ...body, WRITE],
    copy: [HULL, ...body, whole],
    park: [HULL, ...body, PARK, whole, UNPARK],
    birth: breeder(HULL),
    release: breeder(HULL),
    race: breeder(ROOMY_HULL),
    radiation: breeder(ROOMY_HULL),
  };
  return sourceOf(answers[step]);
}

function blocksIn(source: string): Block[] {
  return everyBlock((readBlocks(source).scripts ?? []).flatMap(blocksOf));
}

/** The name of the program's loop variable, which stays as it is when the language changes. */
export function variableIn(source: string): string | undefined {
  return blocksIn(source).find((block) => block[0] === 'forEach')?.[1];
}

/** The step's own blocks, after any from earlier steps that the program has lost. */
export function toolboxFor(step: Step, source: string, variable: string): Block[] {
  const { loop, address, ownByte } = copying(variable);
  const offers: Partial<Record<Step, Block[]>> = {
    bud: [HULL],
    body: [TOOL, COMPUTER],
    byte: [WRITE],
    copy: [loop(), address, ownByte],
    park: [PARK, UNPARK],
    birth: [LET_GO, ['forever', []]],
  };
  const present = blocksIn(source).map(([type]) => type);
  const count = (type: string): number => present.filter((each) => each === type).length;
  // The address is used twice: once to read, and once to write.
  const isLost = ([type]: Block): boolean => count(type) < (type === 'get' ? 2 : 1);
  const earlier = STEPS.slice(0, STEPS.indexOf(step)).flatMap((each) => offers[each] ?? []);
  const values: Block[] = [['memorySize'], ['programStart'], ['programEnd']];
  const used = new Set(everyBlock(earlier).map(([type]) => type));
  const lost = [...earlier, ...values.filter(([type]) => used.has(type))].filter(isLost);
  return [...lost, ...(offers[step] ?? [])];
}
