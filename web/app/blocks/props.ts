import type { Block } from '../../blocks/shapes.ts';
import type { Diagnostic } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';

/** A line is a block's number. */
export interface BlocksEditorProps {
  machine: Machine;
  source: string;
  /** Never called for a source that could not be opened, nor with one. */
  onChange?(source: string): void;
  /** The blocks on offer, as they start out, on a shelf that stays open. All, in groups, if left out. */
  toolbox?: readonly Block[];
  readOnly?: boolean;
  /** The largest size at which blocks are fitted into view; 1 is Blockly's own. */
  scale?: number;
  /** The block that runs next. */
  currentLine?: number | null;
  /** The block that something else is pointing at. */
  markedLine?: number | null;
  /** Of the build of `source`. */
  diagnostics?: readonly Diagnostic[];
  /** What each variable holds now, by name. */
  values?: ReadonlyMap<string, string>;
  /** Without `onBreakpointsChange` they cannot be set. */
  breakpoints?: readonly number[];
  onBreakpointsChange?(lines: number[]): void;
  onSelectLine?(line: number | null): void;
  onHoverLine?(line: number | null): void;
}
