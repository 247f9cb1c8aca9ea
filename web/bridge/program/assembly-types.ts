/** What any machine's assembler gives. Positions count UTF-16 units of the source as passed. */

export interface Range {
  from: number;
  to: number;
}

export interface Diagnostic extends Range {
  severity: 'error' | 'warning';
  /** Stable; with `args` it selects and fills in the message. */
  code: string;
  args: string[];
  /** From 1, in a language whose lines are not those of its text: a block's number. */
  line?: number;
  fix?: Range & { insert: string };
}

export type TokenKind =
  'mnemonic' | 'directive' | 'label' | 'constant' | 'builtin' | 'number' | 'comment';

export interface Token extends Range {
  kind: TokenKind;
}

export interface Definition extends Range {
  name: string;
  kind: 'label' | 'constant';
  value: number;
  uses: Range[];
}

/** The source of `length` cells, one instruction or one piece of data, starting at `address`. */
export interface SourceSpan extends Range {
  address: number;
  length: number;
  /** From 1. */
  line: number;
  kind: 'code' | 'data';
}

export interface ListingRow {
  address: number;
  /** In cells. */
  length: number;
  bytes: number[];
  text: string;
  /** The program's name for this address, if it has one. */
  label?: string;
  cost?: number;
  target?: { address: number; kind: 'jump' | 'call' | 'search' | 'data' };
}

/** A program, ready to run. Plain data: it can be sent to a worker. */
export interface Image {
  /** The program's own bytes; memory past them is zero. */
  bytes: Uint8Array;
  /** Synthetica's are isa, memory, clock, clockTicks, hull, assembler and disassembler. */
  settings: Record<string, number>;
}

export interface Assembly {
  /** No diagnostic is an error. Otherwise the image is a best effort, not to be run. */
  ok: boolean;
  image: Image;
  /** Cells that the program takes, and that it may. */
  used: number;
  capacity: number;
  diagnostics: Diagnostic[];
  tokens: Token[];
  definitions: Definition[];
  sourceMap: SourceSpan[];
  listing: ListingRow[];
}
