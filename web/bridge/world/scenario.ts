/** All that is needed to replay a world exactly, and its form as a JSON file. */

import { isAssembly, versionFor } from '../program/program.ts';
import { decodeText } from '../program/source-text.ts';
import type { Compiled } from './compiled.ts';
import { jsonFaultAt } from './json-fault.ts';
import { WorldError } from './world-error.ts';
import type { Laws, Point } from './world-types.ts';

export interface ScenarioProgram {
  name: string;
  /** Assembly if left out. */
  language?: string;
  source: string;
  /** Of any other language. `compileScenario` fills it in. */
  compiled?: Compiled;
  /** Placed at random. */
  copies: number;
  /** Each copy has the body that the source describes, and memory drawn at random. */
  random?: true;
}

/** Founders are numbered from 0: the scenario's programs, then those that were added. */
export type Change =
  { law: string; value: number } | { add: ScenarioProgram } | { place: number; at: Point };

/** It happens once `tick` ticks have run. */
export type ScenarioEvent = Change & { tick: number };

export interface Scenario {
  machine: string;
  name: string;
  seed: number;
  /** Those left out have their defaults. */
  laws: Laws;
  programs: ScenarioProgram[];
  /** In order of time. */
  events: ScenarioEvent[];
  /** How far to replay. */
  tick: number;
}

/** The newest that opens. A scenario is written at `versionOfScenario`. */
export const SCENARIO_VERSION = 2;
const SNIFFED_BYTES = 64;

type Fields = Record<string, unknown>;

function expect(condition: boolean, field: string): asserts condition {
  if (!condition) throw new WorldError('scenarioField', field);
}

function fields(value: unknown, field: string): Fields {
  expect(typeof value === 'object' && value !== null && !Array.isArray(value), field);
  return value as Fields;
}

function text(value: unknown, field: string): string {
  expect(typeof value === 'string', field);
  return value;
}

function amount(value: unknown, field: string): number {
  expect(typeof value === 'number' && Number.isFinite(value) && value >= 0, field);
  return value;
}

function count(value: unknown, field: string): number {
  expect(Number.isSafeInteger(value), field);
  return amount(value, field);
}

function list<T>(value: unknown, field: string, read: (item: unknown, field: string) => T): T[] {
  expect(Array.isArray(value), field);
  return value.map((item, index) => read(item, `${field}[${index}]`));
}

function counts(value: unknown, field: string): Record<string, number> {
  const entries = Object.entries(fields(value, field));
  return Object.fromEntries(entries.map(([name, each]) => [name, count(each, `${field}.${name}`)]));
}

export function readCompiled(value: unknown, field: string): Compiled {
  const { bytes, settings, checksum } = fields(value, field);
  const hex = text(bytes, `${field}.bytes`);
  expect(hex.length % 2 === 0 && !/[^0-9a-f]/i.test(hex), `${field}.bytes`);
  return {
    bytes: hex,
    settings: counts(settings, `${field}.settings`),
    checksum: count(checksum, `${field}.checksum`),
  };
}

function readProgram(value: unknown, field: string): ScenarioProgram {
  const {
    name,
    language = 'asm',
    source,
    compiled,
    copies = 1,
    random = false,
  } = fields(value, field);
  expect(typeof random === 'boolean', `${field}.random`);
  const program = {
    name: text(name, `${field}.name`),
    source: text(source, `${field}.source`),
    copies: count(copies, `${field}.copies`),
    ...(random && { random }),
  };
  const written = { ...program, language: text(language, `${field}.language`) };
  if (isAssembly(written)) return program;
  if (compiled === undefined) return written;
  return { ...written, compiled: readCompiled(compiled, `${field}.compiled`) };
}

function readEvent(item: unknown, field: string): ScenarioEvent {
  const event = fields(item, field);
  const tick = count(event.tick, `${field}.tick`);
  if ('add' in event) return { tick, add: readProgram(event.add, `${field}.add`) };
  if ('place' in event) {
    const { x, y } = fields(event.at, `${field}.at`);
    const at = { x: amount(x, `${field}.at.x`), y: amount(y, `${field}.at.y`) };
    return { tick, place: count(event.place, `${field}.place`), at };
  }
  return {
    tick,
    law: text(event.law, `${field}.law`),
    value: count(event.value, `${field}.value`),
  };
}

/**
 * Checks the shape and fills in what is left out; the world checks the laws and the programs.
 * Throws a WorldError that names the field.
 */
export function readScenario(value: unknown): Scenario {
  const given = fields(value, 'scenario');
  const { machine = 'synthetica', name = '', seed = 1, laws = {}, events = [], tick = 0 } = given;
  const scenario: Scenario = {
    machine: text(machine, 'machine'),
    name: text(name, 'name'),
    seed: count(seed, 'seed'),
    laws: counts(laws, 'laws'),
    programs: list(given.programs, 'programs', readProgram),
    events: list(events, 'events', readEvent),
    tick: count(tick, 'tick'),
  };
  let founders = scenario.programs.length;
  scenario.events.forEach((event, index) => {
    expect(event.tick >= (scenario.events[index - 1]?.tick ?? 0), `events[${index}].tick`);
    if ('add' in event) founders++;
    if ('place' in event) expect(event.place < founders, `events[${index}].place`);
  });
  return scenario;
}

/** Those that it starts with, then those that it adds. */
export function programsOf({ programs, events }: Scenario): ScenarioProgram[] {
  return [...programs, ...events.flatMap((event) => ('add' in event ? event.add : []))];
}

export function versionOfScenario(scenario: Scenario): number {
  const programs = programsOf(scenario);
  return programs.some(({ random }) => random) ? 2 : versionFor(programs);
}

/** As against a saved world, which is not text. */
export function isScenarioFile(bytes: Uint8Array): boolean {
  return /^\s*\{/.test(decodeText(bytes.subarray(0, SNIFFED_BYTES)));
}

export function scenarioToJson(scenario: Scenario): string {
  const content = readScenario(scenario);
  return JSON.stringify({ version: versionOfScenario(content), ...content }, null, 2);
}

/** Throws a WorldError. */
export function scenarioFromJson(json: string): Scenario {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    const at = jsonFaultAt(json.trimEnd());
    // A line break in a string shows as its escape.
    const [found] = json.trimEnd().slice(at, at + 2);
    const line = json.slice(0, at).split(/\r\n?|\n/).length;
    throw new WorldError('scenarioSyntax', line, found ? JSON.stringify(found) : '');
  }
  const { version = SCENARIO_VERSION } = fields(value, 'scenario');
  if (count(version, 'version') > SCENARIO_VERSION) throw new WorldError('newerVersion');
  return readScenario(value);
}
