/** Plays a scenario in a world, and records what is changed by hand so that it can be replayed. */

import type { Assembly, Image } from '../program/assembly-types.ts';
import { ImageError, type Machine } from '../program/machine.ts';
import { isAssembly } from '../program/program.ts';
import { lineNumberAt } from '../program/source-text.ts';
import { keptImage } from './compiled.ts';
import type { Change, Scenario, ScenarioProgram } from './scenario.ts';
import { checkLaw, hasContact, World } from './world.ts';
import { WorldError } from './world-error.ts';
import type { Laws, Point, Until, WorldRules, WorldStop } from './world-types.ts';

/** What a scenario needs of any machine's world. */
export interface ScenarioTarget {
  readonly machine: Machine;
  readonly rules: WorldRules;
  readonly tick: number;
  addFounder(image: Image, name: string): number;
  place(founder: number, at?: Point, options?: { random?: boolean }): number;
  setLaw(name: string, value: number): void;
  /** With no ticks, it only ends one that stepping left open. */
  run(ticks: number, until?: Until): WorldStop;
  dispose(): void;
}

export interface TargetFactory<S extends ScenarioTarget> {
  create(machine: Machine, options: { laws: Laws; seed: number }): S;
}

/** Throws a WorldError that names the first error's line. */
export function soundImage(
  { name, source }: ScenarioProgram,
  { image, diagnostics }: Assembly,
): Image {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return image;
  throw new WorldError('brokenProgram', name, error.line ?? lineNumberAt(source, error.from));
}

function imageOfProgram(machine: Machine, program: ScenarioProgram): Image {
  if (isAssembly(program)) return soundImage(program, machine.assemble(program.source));
  const image = keptImage(program);
  if (!image) throw new WorldError('notCompiled', program.name);
  try {
    return machine.imageOf(image.bytes, image.settings);
  } catch (error) {
    throw error instanceof ImageError ? new WorldError('keptBytes', program.name) : error;
  }
}

/** A replay can take minutes: what would stop it on the way is refused before it starts. */
function checkAhead({ machine, rules }: ScenarioTarget, { programs, events }: Scenario): void {
  const added = events.flatMap((event) => ('add' in event ? event.add : []));
  if (programs.length + added.length > rules.maxFounders) {
    throw new WorldError('tooManyFounders', rules.maxFounders);
  }
  if ([...programs, ...added].some(({ random }) => random) && !hasContact(rules)) {
    throw new WorldError('noRandomFounders');
  }
  for (const program of added) imageOfProgram(machine, program);
  const atOnce = programs.reduce((total, { copies }) => total + copies, 0);
  if (Math.max(atOnce, ...added.map(({ copies }) => copies)) > rules.maxBodies) {
    throw new WorldError('full', rules.maxBodies);
  }
  for (const event of events) {
    if ('law' in event && checkLaw(rules, event.law, event.value).fixed) {
      throw new WorldError('lawFixed', event.law);
    }
  }
}

export class ScenarioRun<S extends ScenarioTarget = World> {
  readonly world: S;
  readonly #scenario: Scenario;
  /** How many of its events have happened. */
  #done: number;

  /**
   * Goes on with a world, such as a loaded one, that `scenario` has brought to its present tick.
   * Give `done` if the world has yet to see some of that tick's events.
   */
  constructor(world: S, scenario: Scenario, done?: number) {
    this.world = world;
    this.#scenario = { ...scenario, events: [...scenario.events] };
    this.#done = done ?? scenario.events.filter(({ tick }) => tick <= world.tick).length;
  }

  /** At tick 0. Throws a WorldError. Dispose of its `world` when done. */
  static start(machine: Machine, scenario: Scenario): ScenarioRun<World>;
  static start<S extends ScenarioTarget>(
    machine: Machine,
    scenario: Scenario,
    factory: TargetFactory<S>,
  ): ScenarioRun<S>;
  static start(
    machine: Machine,
    scenario: Scenario,
    factory: TargetFactory<ScenarioTarget> = World,
  ): ScenarioRun<ScenarioTarget> {
    const run = new ScenarioRun(factory.create(machine, scenario), scenario);
    run.#done = 0;
    try {
      checkAhead(run.world, scenario);
      run.#release(scenario.programs);
      run.#catchUp();
    } catch (error) {
      run.world.dispose();
      throw error;
    }
    return run;
  }

  /** What replays this world to its present tick, and then goes on as it would. */
  get scenario(): Scenario {
    return { ...this.#scenario, events: [...this.#scenario.events], tick: this.world.tick };
  }

  /** By founder's number. */
  get programs(): ScenarioProgram[] {
    const { programs, events } = this.#scenario;
    const added = events.slice(0, this.#done).flatMap((event) => ('add' in event ? event.add : []));
    return [...programs, ...added];
  }

  /** As the world's own `run`. Call it with 0 after each step of a followed organism. */
  run(ticks: number, until: Until = {}): WorldStop {
    const end = this.world.tick + ticks;
    for (;;) {
      const next = this.#scenario.events[this.#done]?.tick ?? Number.POSITIVE_INFINITY;
      if (ticks === 0 && next > end) return 'done';
      const stop = this.world.run(Math.max(0, Math.min(next, end) - this.world.tick), until);
      this.#catchUp();
      if (stop !== 'done' || this.world.tick >= end) return stop;
    }
  }

  /** Makes a change now and records it. Throws a WorldError. */
  change(change: Change): void {
    this.world.run(0);
    this.#catchUp();
    if ('add' in change) this.#addByHand(change.add);
    else this.#record(change);
  }

  #record(change: Change): void {
    this.#apply(change);
    this.#scenario.events.splice(this.#done++, 0, { ...change, tick: this.world.tick });
  }

  #addByHand(program: ScenarioProgram): void {
    if (program.random && !hasContact(this.world.rules)) throw new WorldError('noRandomFounders');
    const founder = this.programs.length;
    const recorded = { ...program, copies: 0 };
    this.#record({ add: recorded });
    // Founders that are still to come move up by one.
    const { events } = this.#scenario;
    events.forEach((event, index) => {
      if ('place' in event && event.place >= founder) {
        events[index] = { ...event, place: event.place + 1 };
      }
    });
    // Copy by copy, so that the record stays true if the world fills up half-way.
    for (; recorded.copies < program.copies; recorded.copies++)
      this.world.place(founder, undefined, program);
  }

  #catchUp(): void {
    const { events } = this.#scenario;
    for (let event = events[this.#done]; event && event.tick <= this.world.tick; ) {
      this.#done++;
      this.#apply(event);
      event = events[this.#done];
    }
  }

  #apply(change: Change): void {
    if ('add' in change) this.#release([change.add]);
    else if ('place' in change)
      this.world.place(change.place, change.at, this.programs[change.place]);
    else this.world.setLaw(change.law, change.value);
  }

  /** In turns, since older bodies feed first and no program should have all the oldest. */
  #release(programs: ScenarioProgram[]): void {
    const { world } = this;
    const founders = programs.map((program) => ({
      number: world.addFounder(imageOfProgram(world.machine, program), program.name),
      ...program,
    }));
    for (let turn = 0; founders.some(({ copies }) => copies > turn); turn++) {
      for (const { number, copies, random } of founders) {
        if (copies > turn) world.place(number, undefined, { random });
      }
    }
  }
}
