/** A debugging session as the page sees it: `createSessionClient(listener)` in session-client.ts gives a SessionClient. */

import type { CompiledMoment, LineMove } from '../bridge/debug/compiled-run.ts';
import type {
  Goal,
  LastWrite,
  MemoryWindow,
  SessionOptions,
  StopReason,
  Timeline,
  Watchpoint,
} from '../bridge/debug/session-types.ts';
import type { Snapshot } from '../bridge/debug/snapshot-types.ts';
import type { Image } from '../bridge/program/assembly-types.ts';
import type { DebugInfo } from '../bridge/program/debug-info.ts';
import type { BirthReport } from '../experiments/diagnosis/birth-report.ts';

export interface SessionProgram extends Pick<SessionOptions, 'preload' | 'definitions'> {
  /** A machine's id. */
  machine: string;
  image: Image;
  /** Of a compiled program. */
  debug?: DebugInfo;
  /** A second program, touching it. */
  neighbour?: { image: Image; debug?: DebugInfo };
}

export interface SessionState {
  snapshot: Snapshot;
  /** On the newest child. Left out during a fast run. */
  birth?: BirthReport;
  /** The same, on the neighbour's. */
  neighbourBirth?: BirthReport;
  timeline: Timeline;
  /** Of a program that was loaded with `debug`. */
  compiled?: CompiledMoment;
  /** Also while a long seek is under way. Waiting for input is not running, but input resumes. */
  running: boolean;
  /** What ended the last run or step, unless it was Pause or nothing in particular. */
  stop?: Exclude<StopReason, 'budget'>;
  /** The last run gave up on this goal, after so many steps. */
  missed?: { goal: Goal['kind']; steps: number };
}

export interface SessionListener {
  /** At most once a frame, and never for a program that `load` has since replaced. */
  onState(state: SessionState): void;
  /** The worker died. A new one has the program, back at its start, with the same settings. */
  onRestart(): void;
  /** The machine could not be fetched, memory ran out, or the worker keeps dying. */
  onError(error: Error): void;
}

/**
 * Commands take effect in order, and their results arrive through `onState`. Speed, breakpoints,
 * watchpoints and the window last across `load` and `reset`.
 */
export interface SessionClient {
  /** Starts afresh, paused. */
  load(program: SessionProgram): void;
  /** For a compiled program whose source has changed and whose bytes have not. */
  setDebugInfo(debug: DebugInfo): void;
  /** Back to the program as loaded, forgetting history, edits and input. */
  reset(): void;
  /** At the set speed; a goal other than a birth is run for flat out. One of contact is given up in the end. */
  run(goal?: Goal): void;
  pause(): void;
  /** These three pause first. `seek` may go past the timeline's end, and ignores breakpoints. */
  step(): void;
  back(): void;
  seek(step: number): void;
  /** Through a compiled program's source, flat out. It pauses first. */
  moveByLine(move: LineMove): void;
  /** Instructions a second, from 1 to Infinity, which is where it starts. */
  setSpeed(speed: number): void;
  /** `lines` are those that they were set on, which matter in a compiled program. */
  setBreakpoints(addresses: number[], lines?: number[]): void;
  setWatchpoints(watchpoints: Watchpoint[]): void;
  setWindow(window: MemoryWindow): void;
  /** An edit or input made in the past drops the steps that came after it. */
  setRegister(name: string, value: number | bigint): void;
  /** `address` counts cells. A child that is already born cannot be edited. */
  setMemory(memoryId: number, address: number, bytes: number[]): void;
  input(text: string): void;
  closeInput(): void;
  /** Null if nothing has written there, up to the present step. */
  lastWrite(memoryId: number, address: number): Promise<LastWrite | null>;
  dispose(): void;
}
