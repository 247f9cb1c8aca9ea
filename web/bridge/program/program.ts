export interface Program {
  /** A machine's id. One that this version lacks came from a newer one. */
  machine: string;
  source: string;
}

export interface NamedProgram extends Program {
  name: string;
}

/** Where a run stands. */
export interface Position {
  /** Instructions run so far. */
  step: number;
  /** Source lines, from 1. */
  breakpoints: number[];
}
