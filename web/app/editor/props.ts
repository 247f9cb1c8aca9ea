import type { Build, FrontEnd } from '../../bridge/program/front-end.ts';

/** Of the editor of any language. Lines count from 1. */
export interface EditorProps {
  frontEnd: FrontEnd;
  source: string;
  /** Of `source`. While it is null, the marks of the last one follow the edits. */
  build: Build | null;
  readOnly?: boolean;
  /** Without `onBreakpointsChange` they cannot be set. */
  breakpoints?: readonly number[];
  /** The line that runs next. It is scrolled into view, unless someone is typing. */
  currentLine?: number | null;
  /** The line of the language's header that runs next, once the user has stepped into it. */
  headerLine?: number | null;
  /** The line at which the machine stopped on a fault. */
  faultLine?: number | null;
  /** The line that is being pointed at in another panel. */
  highlightLine?: number | null;
  /** Hundredths of 1 E spent by each line. Given at all, even empty, it reserves a column. */
  energyByLine?: ReadonlyMap<number, number>;
  /** The bytes that each line became, in the order of the lines. */
  bytesByLine?: ReadonlyMap<number, number>;
  /** What each variable holds now, by name. */
  values?: ReadonlyMap<string, string>;
  onChange?(source: string): void;
  /** On a toggle, and when an edit moves or removes one. */
  onBreakpointsChange?(lines: number[]): void;
  onHoverLine?(line: number | null): void;
  onCursorLine?(line: number): void;
}
