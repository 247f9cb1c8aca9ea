// What the C compiler tells a debugger: the `debug` object of its reply. Things refer to each other
// by their index in the lists of DebugInfo.

/** A range of C. The compiler counts UTF-8 bytes, which the bridge turns into UTF-16 units. */
export interface CRange {
  file: 'program' | 'header';
  from: number;
  to: number;
  /** The line of `from`, counted from 1. */
  line: number;
}

export type CRegister = 'A' | 'B' | 'C' | 'D';

/** Where a value is, just before an instruction runs. */
export type CPlace =
  | { in: 'register'; register: CRegister }
  | { in: 'memory'; address: number }
  /** Counted from the lowest address of the function's frame on the stack. */
  | { in: 'stack'; offset: number }
  /** The compiler worked it out, and the machine holds it nowhere. */
  | { in: 'constant'; value: number };

/** A place that holds for the instructions at addresses `start` up to, but not including, `end`. */
export interface CStay {
  start: number;
  end: number;
  place: CPlace;
}

export interface CType {
  kind: 'signed' | 'unsigned' | 'char' | 'bool' | 'enum' | 'pointer' | 'array' | 'struct';
  /** As C spells it. */
  name: string;
  size: number;
  /** Of an array: the type of its elements. */
  element?: number;
  /** Of a struct or union. An anonymous member is named "". */
  members?: { name: string; offset: number; type: number }[];
  /** Of an enum. */
  constants?: { name: string; value: number }[];
}

/** A function's own code, or one copy of it that was inlined into another. */
export interface CBody {
  name: string;
  /** The name in the definition; for a routine, the first operator that needs it. */
  range: CRange;
  /** A routine stands for an operator such as `/`. It has no C of its own, so step over it. */
  routine: boolean;
  /** Of an inlined copy: the body that it stands in, and the call that it replaced. */
  inlined?: { into: number; call: CRange };
  /** Of a function's own code: where its return address is. Empty for main, which has none. */
  returnAddress: CStay[];
}

export interface CVariable {
  name: string;
  type: number;
  kind: 'global' | 'static' | 'parameter' | 'local';
  /** Its name in the declaration. */
  range: CRange;
  /** The body of a parameter or local. Each inlined copy has variables of its own. */
  body?: number;
  /** The function that declares a static. */
  function?: string;
  /** The C in which it can be named. Absent for a global, and for all of a function. */
  scope?: CRange;
  /** Of a global or static that the program keeps: where it is, always. */
  address?: number;
  /** Otherwise: where it is, and when. At any other address it is not kept. */
  stays: CStay[];
}

/** One instruction, or a byte of data in an `asm`. */
export interface CInstruction {
  address: number;
  length: number;
  /** Hundredths of 1 E to run it once; for a search, the least. */
  energy: number;
  /** Its line in the assembly, counted from 1. */
  assemblyLine: number;
  range: CRange;
  /** The innermost body; `inlined` leads outwards from there. */
  body: number;
  /** A step by line stops here, and a breakpoint on the line belongs here. */
  startsStatement: boolean;
  /** The inlined bodies whose calling statement begins here too, innermost first. */
  startsCalls: number[];
  /** The bytes of stack that the function holds before it runs. */
  frameSize: number;
  /** Of a call, which returns to `address + length`. */
  call?: {
    /** The body that it enters. */
    body: number;
    /** The registers that stay as they are until it returns. */
    keeps: CRegister[];
    /** It may run the caller again, so of the caller's places only the stack is safe. */
    reenters: boolean;
  };
}

/** Bytes before PROGRAM_END that are not code: a variable, a string or a shared constant. */
export interface CDatum {
  address: number;
  length: number;
  assemblyLine: number;
  /** Its declaration, or its first use. */
  range: CRange;
  variable?: number;
}

/** The stack of a program with recursion. It grows down from `top` towards `limit`. */
export interface CStack {
  /** The address of the byte that holds minus the number of bytes in use. */
  pointer: number;
  /** One past its highest byte. */
  top: number;
  /** Its lowest possible byte: the variables end here. */
  limit: number;
  /** The only instructions that make it grow, and by how much. Stop at these to check for room. */
  growth: { address: number; bytes: number }[];
}

export interface DebugInfo {
  memorySize: number;
  programEnd: number;
  /** In order of address, from the jump at 0. */
  instructions: CInstruction[];
  data: CDatum[];
  bodies: CBody[];
  variables: CVariable[];
  types: CType[];
  /** The jumps to themselves on which the COMPUTER stays once main has returned. */
  exits: number[];
  /** False for `void main`, which leaves nothing of meaning in A. */
  mainReturnsValue: boolean;
  stack?: CStack;
}
