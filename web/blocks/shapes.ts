/** Every kind of block, and what it holds. The format, the generator and the editor all follow this. */

/** A byte that was typed in, a value block, or nothing yet. */
export type Socket = number | Block | null;

export const ARITHMETIC = ['+', '-', '*', '/', '%'] as const;
export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;

/** What each kind of slot holds. */
export interface Slots {
  value: Socket;
  /** A value that counts as true unless it is 0. */
  condition: Socket;
  /** The arguments of a call. */
  values: Socket[];
  blocks: Block[];
  byte: number;
  /** Of the founder's body. The compiler knows the range of each. */
  setting: number;
  /** These three are a unit's index on the bus. */
  hull: number;
  computer: number;
  index: number;
  /** 1 is on. */
  switch: number;
  /** A bus register, such as "HULL.ENERGY". */
  sense: string;
  arithmetic: (typeof ARITHMETIC)[number];
  comparison: (typeof COMPARISONS)[number];
  variable: string;
  parameters: string[];
  function: string;
  text: string;
}
export type Slot = keyof Slots;

/** The COMPUTER that `organism.h` calls NEIGHBOUR. */
export const NEIGHBOUR = 15;

export const GROUPS = ['body', 'memory', 'senses', 'control', 'numbers', 'own'] as const;
export type Group = (typeof GROUPS)[number];

/** A hat begins a script. A test is a value that is 1 or 0. */
export type Role = 'hat' | 'statement' | 'value' | 'test';

const shape = <const Held extends Slot[]>(group: Group, role: Role, ...slots: Held) => ({
  group,
  role,
  slots,
});

/** The slots of `born`, by the names of their pragmas. */
export const SETTINGS = ['memory', 'clock', 'hull', 'assembler', 'disassembler'] as const;

export const SHAPES = {
  born: shape('control', 'hat', 'setting', 'setting', 'setting', 'setting', 'setting'),

  buildHull: shape('body', 'statement', 'value', 'hull'),
  buildAssembler: shape('body', 'statement', 'value', 'hull'),
  buildDisassembler: shape('body', 'statement', 'value', 'hull'),
  buildComputer: shape('body', 'statement', 'value', 'value', 'hull'),
  repair: shape('body', 'statement', 'hull'),
  letGo: shape('body', 'statement', 'hull'),
  feed: shape('body', 'statement', 'hull', 'switch'),
  strip: shape('body', 'statement', 'value'),
  swim: shape('body', 'statement', 'value'),

  memory: shape('memory', 'value', 'value'),
  setMemory: shape('memory', 'statement', 'value', 'value'),
  memoryOf: shape('memory', 'value', 'computer', 'value'),
  setMemoryOf: shape('memory', 'statement', 'computer', 'value', 'value'),
  programStart: shape('memory', 'value'),
  programEnd: shape('memory', 'value'),
  memorySize: shape('memory', 'value'),
  park: shape('memory', 'statement', 'computer'),
  unpark: shape('memory', 'statement', 'computer'),
  lock: shape('memory', 'statement', 'computer'),

  sense: shape('senses', 'value', 'sense', 'index'),

  forever: shape('control', 'statement', 'blocks'),
  repeat: shape('control', 'statement', 'value', 'blocks'),
  forEach: shape('control', 'statement', 'variable', 'value', 'value', 'blocks'),
  while: shape('control', 'statement', 'condition', 'blocks'),
  waitUntil: shape('control', 'statement', 'condition'),
  if: shape('control', 'statement', 'condition', 'blocks'),
  ifElse: shape('control', 'statement', 'condition', 'blocks', 'blocks'),

  number: shape('numbers', 'value', 'byte'),
  arithmetic: shape('numbers', 'value', 'value', 'arithmetic', 'value'),
  compare: shape('numbers', 'test', 'value', 'comparison', 'value'),
  and: shape('numbers', 'test', 'condition', 'condition'),
  or: shape('numbers', 'test', 'condition', 'condition'),
  not: shape('numbers', 'test', 'condition'),

  get: shape('own', 'value', 'variable'),
  set: shape('own', 'statement', 'variable', 'value'),
  define: shape('own', 'hat', 'function', 'parameters'),
  call: shape('own', 'statement', 'function', 'values'),
  note: shape('own', 'statement', 'text'),
};

export type BlockType = keyof typeof SHAPES;

type Unit = number;

/** Its type, and then what its slots hold. */
export type Block =
  | ['born', memory: number, clock: number, hull: number, assembler: number, disassembler: number]
  | ['buildHull', size: Socket, on: Unit]
  | ['buildAssembler', power: Socket, on: Unit]
  | ['buildDisassembler', power: Socket, on: Unit]
  | ['buildComputer', clock: Socket, memory: Socket, on: Unit]
  | ['repair' | 'letGo' | 'park' | 'unpark' | 'lock', unit: Unit]
  | ['feed', hull: Unit, isOn: number]
  | ['strip', effort: Socket]
  | ['swim', heading: Socket]
  | ['memory', address: Socket]
  | ['setMemory', address: Socket, value: Socket]
  | ['memoryOf', computer: Unit, address: Socket]
  | ['setMemoryOf', computer: Unit, address: Socket, value: Socket]
  | ['programStart' | 'programEnd' | 'memorySize']
  | ['sense', register: string, unit: Unit]
  | ['forever', body: Block[]]
  | ['repeat', times: Socket, body: Block[]]
  | ['forEach', variable: string, from: Socket, to: Socket, body: Block[]]
  | ['while' | 'if', condition: Socket, body: Block[]]
  | ['waitUntil' | 'not', condition: Socket]
  | ['ifElse', condition: Socket, body: Block[], otherwise: Block[]]
  | ['number', value: number]
  | ['arithmetic', left: Socket, operator: Slots['arithmetic'], right: Socket]
  | ['compare', left: Socket, operator: Slots['comparison'], right: Socket]
  | ['and' | 'or', left: Socket, right: Socket]
  | ['get', variable: string]
  | ['set', variable: string, value: Socket]
  | ['define', name: string, parameters: string[]]
  | ['call', name: string, values: Socket[]]
  | ['note', text: string];

/** Where it lies, and its blocks from the top. Unless the first is a hat, it compiles to nothing. */
export type Script = [x: number, y: number, ...blocks: Block[]];

export function blocksOf([, , ...blocks]: Script): Block[] {
  return blocks;
}

export type Filled = { [Kind in Slot]: { slot: Kind; held: Slots[Kind] } }[Slot];

/** Each slot of a block, with what it holds. */
export function slotsOf([type, ...held]: Block): Filled[] {
  return SHAPES[type].slots.map((slot, index) => ({ slot, held: held[index] }) as Filled);
}

/** The blocks directly inside one, in the order of its slots. */
export function childrenOf(block: Block): Block[] {
  return slotsOf(block)
    .flatMap(({ slot, held }): Socket[] => {
      if (slot === 'blocks' || slot === 'values') return held;
      return slot === 'value' || slot === 'condition' ? [held] : [];
    })
    .filter((socket) => Array.isArray(socket));
}

/** These blocks and all inside them, each before what it holds. */
export function everyBlock(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...everyBlock(childrenOf(block))]);
}
