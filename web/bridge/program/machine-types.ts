/** What the core says of a machine. Panels are drawn from this and never from a machine's name. */

export interface InstructionInfo {
  name: string;
  /** How its operands are written, such as "unit, register". */
  operands: string;
  /** A formula that needs no translation. */
  effect: string;
  /** Names of the flags that it sets. */
  flags: string[];
  length: number;
  /** The length and cost are the least; a template or a long operand adds to them. */
  variable: boolean;
  cost?: number;
  /** First and last opcode in each of the machine's `variants`; null where it does not exist. */
  opcodes: ([number, number] | null)[];
}

/** Any other word that the assembler knows. */
export interface WordInfo {
  name: string;
  kind: 'directive' | 'unit' | 'register' | 'busRegister' | 'keyword';
  value?: number;
  /** Of a bus register. */
  unit?: string;
  writable?: boolean;
}

export interface RegisterInfo {
  name: string;
  /** 1 for a flag. */
  bits: number;
}

export interface MachineDescription {
  /** Revisions of the instruction set, the default first, and the setting that selects each. */
  variants: { name: string; settings: Record<string, number> }[];
  instructions: InstructionInfo[];
  words: WordInfo[];
  registers: RegisterInfo[];
  /** Bytes in one addressed cell of memory. */
  cellBytes: number;
  /** Bytes of a cell before this are a tag, such as an opcode; the rest is its little-endian value. */
  cellValueOffset?: number;
  lineComment: string;
  diagnosticCodes: string[];
  /** With `mutations`, any flip of a bit leaves a program that runs. */
  has: { console: boolean; energy: boolean; births: boolean; world: boolean; mutations: boolean };
}

/** Something for a person to read, as data: a step explained, a fault. */
export interface Notice {
  code: string;
  args: string[];
}
