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
  type Scenario,
  type ScenarioEvent,
  type ScenarioProgram,
  scenarioFromJson,
  scenarioLink,
  scenarioToJson,
} from './scenario.ts';
export { ScenarioRun } from './scenario-run.ts';
export { Session } from './session.ts';
export type { Goal, SessionOptions, StopReason } from './session-types.ts';
export type { Snapshot } from './snapshot-types.ts';
export { decodeSource } from './source-text.ts';
export { World } from './world.ts';
export { WorldError, type WorldErrorCode } from './world-error.ts';
export type {
  History,
  Laws,
  Organism,
  WorldAudit,
  WorldStop,
  WorldSummary,
} from './world-types.ts';
