/** The package's API. What is exported here keeps working; the rest of the bridge may change. */

export type {
  Assembly,
  Definition,
  Diagnostic,
  Image,
  ListingRow,
  SourceSpan,
} from './assembly-types.ts';
export { OutOfMemoryError } from './core.ts';
export { historyCsv } from './history-csv.ts';
export type { Language } from './language.ts';
export { type LinkPosition, openProgramLink, programLink, type SharedProgram } from './link.ts';
export { LinkError, type LinkErrorCode } from './link-error.ts';
export { ImageError, type Machine } from './machine.ts';
export { diagnosticMessage, noticeText } from './machine-texts.ts';
export type { MachineDescription, Notice } from './machine-types.ts';
export { loadMachine, type MachineId } from './machines/index.ts';
export {
  type Change,
  openScenarioLink,
  openScenarioLink,
  readScenario,
  type Scenario,
  type Scenario,
  type ScenarioEvent,
  type ScenarioProgram,
  scenarioFromJson,
  scenarioFromJson,
  scenarioLink,
  scenarioLink,
  scenarioToJson,
  scenarioToJson,
} from './scenario.ts';
export { ScenarioRun, ScenarioRun } from './scenario-run.ts';
export { Session } from './session.ts';
export type { Goal, SessionOptions, StopReason } from './session-types.ts';
export type { Snapshot } from './snapshot-types.ts';
export { decodeSource } from './source-text.ts';
export { World, World } from './world.ts';
export { WorldError, WorldError, type WorldErrorCode, type WorldErrorCode } from './world-error.ts';
export type {
  History,
  History,
  Laws,
  Laws,
  Organism,
  Organism,
  WorldAudit,
  WorldAudit,
  WorldStop,
  WorldStop,
  WorldSummary,
  WorldSummary,
} from './world-types.ts';
