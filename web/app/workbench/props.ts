import type { ComponentChildren, Ref } from 'preact';
import type { Preload } from '../../bridge/debug/session-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { NamedProgram, Position, Program } from '../../bridge/program/program.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import type { Neighbour } from '../neighbour/meet.tsx';
import type { LanguageView } from './languages.ts';

/** What a slot is told about the program in the editor. */
export interface WorkbenchContext {
  program: Program;
  assembly: Build;
}

export interface ExtraTab {
  id: string;
  label: string;
  /** Called only while the tab is open. */
  render(context: WorkbenchContext): ComponentChildren;
}

export interface WorkbenchHandle {
  position(): Position;
}

export interface WorkbenchProps {
  program: Program;
  /** Without it the source is read-only. */
  onSourceChange?(source: string): void;
  /** Opens what the compiler made of the program as a new draft. Without it that is not offered. */
  onContinueIn?(program: Program): void;
  /** `full` and `embed` fill their parent's height; `lesson` suits about 60% of the page's width. */
  layout?: 'full' | 'lesson' | 'embed';
  /**
   * All that is shown besides the editor and the registers: the tabs, in order, and `listing`,
   * `child` and `energy`. Without it, everything.
   */
  panels?: readonly string[];
  /** Read once, and its step again with each new `preload`. Another program needs a new `key`. */
  initialPosition?: Position;
  /** Set before the first step, also after Reset. A new object starts the run again. */
  preload?: Preload;
  /** A second program, in any language, touching this one. Another starts the run again. */
  neighbour?: NamedProgram;
  /** Buttons for choosing it, above the memory picture. */
  neighbourActions?: ComponentChildren;
  handle?: Ref<WorkbenchHandle>;
  /** Shown above the editor, at the start of its bar: the program's name, for example. */
  heading?: ComponentChildren;
  /** Buttons at the end of the editor's bar. */
  actions?(context: WorkbenchContext): ComponentChildren;
  /** Offered beside the memory picture. */
  extraTabs?: ExtraTab[];
}

/** What the workbench gives each of its panes. */
export interface PaneProps extends WorkbenchProps {
  debug: Debugger;
  view: LanguageView;
  /** The neighbour, once it has been fetched and built. */
  beside?: Neighbour;
}

export function shows({ panels }: Pick<WorkbenchProps, 'panels'>, panel: string): boolean {
  return panels?.includes(panel) ?? true;
}
