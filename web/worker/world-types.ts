/** A world as the page sees it: `createWorldClient(listener)` in world-client.ts gives a WorldClient. */

import type { Snapshot } from '../bridge/debug/snapshot-types.ts';
import type { Image } from '../bridge/program/assembly-types.ts';
import type { AnyWorldHistory, WorldDescription } from '../bridge/world/any-world.ts';
import type { Change, Scenario, ScenarioEvent, ScenarioProgram } from '../bridge/world/scenario.ts';
import type { WorldPicture } from '../bridge/world/world-picture.ts';
import type { Infection, Organism, Rectangle, WorldRules } from '../bridge/world/world-types.ts';
import type { Checkpoint } from './world-checkpoint.ts';

/** What changes seldom, as the worker tells it. */
export interface WorldFacts {
  /** Another number for each world that is opened. */
  serial: number;
  rules: WorldRules;
  /** With every change made so far. Its `tick` is not kept up. */
  scenario: Scenario;
  /** False for a saved world that came without its scenario. Its programs have no source. */
  replayable: boolean;
  /** By founder's number. */
  programs: ScenarioProgram[];
}

/** The page adds the description, so that the worker carries no words. */
export interface WorldSetup extends WorldFacts {
  description: WorldDescription;
}

/** What a scenario does not say of a world that is opened again. */
export interface WorldPast {
  /** The events that it was first opened with. A change in the past leaves these at their times. */
  script: ScenarioEvent[];
  /** The furthest tick that it had reached. */
  end: number;
}

/** The ticks that `seek` can go to. */
export interface Span {
  /** 0, unless the world came from a file without its scenario. */
  start: number;
  end: number;
  /** The ticks that the last change in the past replaced, while `restoreFuture` can undo it. */
  replaced?: { from: number; to: number };
  /** What the waypoints hold. */
  bytes: number;
}

/** A body's id, or how to choose one. */
export type Target = number | 'dominant' | 'firstReplicator';

export interface Followed {
  /** As it was last seen alive. */
  organism: Organism;
  alive: boolean;
  /** The timeline has gone back to before its birth. */
  unborn: boolean;
  /** Null unless it lives and contact is on. */
  infection: Infection | null;
  snapshot: Snapshot;
}

/** `arrived` ends a replay, and `waiting` a step that the organism did not get to take. */
export type WorldPause =
  'arrived' | 'tick' | 'birth' | 'extinct' | 'life' | 'full' | 'noMemory' | 'waiting';

/** There are units only for the area of `setCloseUp`. */
export interface WorldState extends WorldPicture {
  setup: WorldSetup;
  /** While the world runs, up to half a second old. The same object until it changes. */
  history: AnyWorldHistory;
  followed?: Followed;
  span: Span;
  /** During a `seek`, whether it will run on from there. */
  running: boolean;
  /** The tick that a replay, `runTo` or `seek` is making for. */
  goal?: number;
  seeking?: boolean;
  /** Why it stopped, unless by Pause. */
  stop?: WorldPause;
}

export interface PauseRules {
  tick?: number;
  birth?: boolean;
  extinction?: boolean;
  /** Only among random founders: elsewhere life was put there. */
  life?: boolean;
}

export interface WorldSettings {
  /** Ticks a second, up to Infinity. */
  speed: number;
  pauseAt: PauseRules;
  closeUp?: Rectangle;
}

export interface WorldListener {
  /** At most once a frame. */
  onState(state: WorldState): void;
  /** The worker died. A new one is replaying the world to where it was last seen, if it can be. */
  onRestart(): void;
  /** A WorldError, or else the machine could not be fetched or the worker keeps dying. */
  onError(error: Error): void;
}

/** Commands take effect in order. Those with a promise reject with a WorldError when refused. */
export interface WorldClient {
  /** Replays flat out to the scenario's tick, and pauses. If it is refused, the old world stays. */
  open(scenario: Scenario, past?: WorldPast): Promise<WorldSetup>;
  load(saved: Uint8Array): Promise<WorldSetup>;
  /** As `open`, from a checkpoint that `leadsTo` the scenario. */
  resume(checkpoint: Checkpoint, scenario: Scenario, past?: WorldPast): Promise<WorldSetup>;
  /** At the set speed. During a replay, once that has arrived. */
  run(): void;
  /** To a tick that lies ahead, flat out unless a speed is given, whatever the pause rules. */
  runTo(tick: number, speed?: number): void;
  /**
   * To any tick of the span, and pauses. It overtakes an earlier one. A command that reads or changes
   * the world waits a second for it; after that, it acts on the tick that has been reached.
   * Once it resolves, every state is of this seek or later.
   */
  seek(tick: number): Promise<void>;
  /** Seeks the tick of the last change in the past, in the history that this replaced. */
  restoreFuture(): void;
  pause(): void;
  /** One instruction of the followed organism while it lives, else one tick. */
  step(): void;
  /** These three last from world to world. */
  setSpeed(ticksPerSecond: number): void;
  setPauseRules(rules: PauseRules): void;
  setCloseUp(area: Rectangle | undefined): void;
  /** Before the span's end, it replaces the future: what was changed by hand there is dropped. */
  change(change: Change): Promise<void>;
  /** Resolves to whether there is such an organism. Null follows none. */
  follow(target: Target | null): Promise<boolean>;
  /** As the world's own. */
  lineGenome(line: number): Promise<Image | null>;
  /** What replays the world to its present tick. */
  scenario(): Promise<Scenario>;
  /** Undefined if its machine has no file but the scenario. */
  save(): Promise<Uint8Array<ArrayBuffer> | undefined>;
  /** Disturbs nothing. Undefined if `save` is, or while stepping has left a tick open. */
  checkpoint(): Promise<Checkpoint | undefined>;
  hash(): Promise<string>;
  dispose(): void;
}
