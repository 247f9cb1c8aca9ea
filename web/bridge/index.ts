/** The package's API. What is exported here keeps working; the rest of the bridge may change. */

export type { Language } from '../i18n/language.ts';
export { Session } from './debug/session.ts';
export type { Goal, SessionOptions, StopReason } from './debug/session-types.ts';
export type { Contact, NeighbourView, Snapshot } from './debug/snapshot-types.ts';
export { type CodeOwner, whoseCode } from './debug/whose-code.ts';
export {
  type LinkPosition,
  openProgramLink,
  programLink,
  type SharedProgram,
} from './links/link.ts';
export { LinkError, type LinkErrorCode } from './links/link-error.ts';
export { openScenarioLink, scenarioLink } from './links/scenario-link.ts';
export { compileScenario } from './machines/compile-scenario.ts';
export { loadMachine, type MachineId } from './machines/index.ts';
export { loadFrontEnd } from './machines/load-front-end.ts';
export type {
  Assembly,
  Definition,
  Diagnostic,
  Image,
  ListingRow,
  SourceSpan,
} from './program/assembly-types.ts';
export type { DebugInfo } from './program/debug-info.ts';
export type { Build, FrontEnd } from './program/front-end.ts';
export { ImageError, type Machine } from './program/machine.ts';
export { diagnosticMessage, noticeText } from './program/machine-texts.ts';
export type { MachineDescription, Notice } from './program/machine-types.ts';
export type { SourceLanguage } from './program/program.ts';
export { decodeSource } from './program/source-text.ts';
export { OutOfMemoryError } from './wasm/core.ts';
export { historyCsv } from './world/history-csv.ts';
export {
  type Change,
  type Scenario,
  type ScenarioEvent,
  type ScenarioProgram,
  scenarioFromJson,
  scenarioToJson,
} from './world/scenario.ts';
export { ScenarioRun } from './world/scenario-run.ts';
export { World } from './world/world.ts';
export { WorldError, type WorldErrorCode } from './world/world-error.ts';
export type {
  History,
  Infection,
  Laws,
  Organism,
  WorldAudit,
  WorldStop,
  WorldSummary,
} from './world/world-types.ts';
