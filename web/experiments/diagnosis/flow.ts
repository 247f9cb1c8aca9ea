/** Where the values of a run came from, and which went unused. */
import type { BusAccess } from '../../bridge/debug/snapshot-types.ts';

/** One instruction, one time that it ran. */
export interface Act {
  /** Its place in the recording, which leaves out the turns of a wait. */
  index: number;
  /** Instructions run before it. */
  step: number;
  pc: number;
  /** Its mnemonic. */
  name: string;
  access?: BusAccess;
  /** The CALL that it ran under. */
  caller?: Act;
  /** For each register that it read, and `cell` for a fixed address, what had set that. */
  inputs: Record<string, Act | undefined>;
  /** What read its result. */
  users: Act[];
}

/** What each instruction reads, and what it sets besides the flags that its description lists. */
export const FLOW: Record<string, [reads: string[], sets: string[]]> = {
  XCHG: [
    ['A', 'B'],
    ['A', 'B'],
  ],
  MOV_AB: [['A'], ['B']],
  MOV_AD: [['A'], ['D']],
  MOV_BA: [['B'], ['A']],
  MOV_DA: [['D'], ['A']],
  INC_A: [['A'], ['A']],
  DEC_A: [['A'], ['A']],
  INC_D: [['D'], ['D']],
  DEC_D: [['D'], ['D']],
  ADD_AB: [['A', 'B'], ['A']],
  SUB_AB: [['A', 'B'], ['A']],
  XOR_AB: [['A', 'B'], ['A']],
  MUL_AB: [['A', 'B'], ['A']],
  CMP_AB: [['A', 'B'], []],
  LOAD_IMM: [[], ['A']],
  LOAD_A: [['cell'], ['A']],
  LOAD_ABS: [['cell'], ['A']],
  LOAD_IND: [['B'], ['A']],
  STORE_A: [['A'], ['cell']],
  STORE_ABS: [['A'], ['cell']],
  STORE_IND: [['A', 'B'], []],
  JZ: [['zero'], []],
  JNZ: [['zero'], []],
  JC: [['carry'], []],
  JNC: [['carry'], []],
  JG: [['A', 'B'], []],
  JLE: [['A', 'B'], []],
  JMP_IND: [['A', 'B', 'C', 'D'], []],
  CALL: [[], ['C']],
  RET: [['C'], []],
  SEARCH_F: [[], ['B']],
  SEARCH_B: [[], ['B']],
  SEARCH_F_MAX: [[], ['B']],
  SEARCH_B_MAX: [[], ['B']],
  UNIT_MEM_READ: [['B', 'D'], ['A']],
  UNIT_READ: [[], ['A']],
  UNIT_MEM_WRITE: [['A', 'B', 'D'], []],
  UNIT_CMD: [['A', 'B'], []],
};

export const isBranch = ({ name }: Act): boolean => /^J(N?[ZC]|G|LE)$/.test(name);

const isMove = ({ name }: Act): boolean => /^(MOV_|XCHG|(LOAD|STORE)_(A|ABS)$)/.test(name);

/** What made the value that `act` found in a register, however it was moved about since. */
export function originOf(act: Act, register: string): Act | undefined {
  let [origin, place] = [act.inputs[register], register];
  while (origin && isMove(origin)) {
    const swapped = place === 'A' ? 'B' : 'A';
    place = origin.name === 'XCHG' ? swapped : (FLOW[origin.name]?.[0][0] ?? '');
    if (!origin.inputs[place]) break;
    origin = origin.inputs[place];
  }
  return origin;
}

/** The first instruction among `acts` that made a value which, whenever it ran, nothing read. */
export function firstUnused(acts: Act[], all: Act[]): Act | undefined {
  const used = new Set(all.filter(({ users }) => users.length > 0).map(({ pc }) => pc));
  const makesValue = ({ name }: Act): boolean =>
    name === 'CMP_AB' || (FLOW[name]?.[1].some((place) => 'ABD'.includes(place)) ?? false);
  const unused = acts.filter((act) => makesValue(act) && !used.has(act.pc));
  // A read of the bus that nothing wants was most likely meant for a write.
  return unused.find(({ access }) => access) ?? unused[0];
}

/** The call in the main program that led to `act`, or `act` itself. */
export function outermost(act: Act): Act {
  return act.caller ? outermost(act.caller) : act;
}
