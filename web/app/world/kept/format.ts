/** A world as the browser keeps it: what replays it, and how it was being looked at. */
import { type Look, readLook } from '../../../bridge/links/scenario-link.ts';
import {
  readScenario,
  type Scenario,
  type ScenarioEvent,
  scenarioFromJson,
  scenarioToJson,
} from '../../../bridge/world/scenario.ts';
import type { Checkpoint } from '../../../worker/world-checkpoint.ts';
import { type Format, isRecord } from '../../storage/stored.ts';

export interface KeptWorld {
  id: string;
  /** The tab that runs it. Another tab goes on with a copy. */
  tab: string;
  /** When it last changed, in milliseconds since 1970. */
  changed: number;
  /** The address that it came from, such as "world/race". */
  address: string;
  /** With every change made by hand, at the tick that it shows. */
  scenario: Scenario;
  /** The furthest tick that it has reached, if it has gone back from there. */
  end?: number;
  /** False for a file that came without its scenario: it cannot do without its checkpoint. */
  replayable: boolean;
  /** The events that it was opened with. */
  script: ScenarioEvent[];
  /** The name of the bundled scenario that it began as. */
  example?: string;
  look: Look;
  /** Ticks a second. Absent for flat out. */
  speed?: number;
}

const isText = (value: unknown): value is string => typeof value === 'string';

export const KEPT_WORLD: Format<KeptWorld> = {
  version: 2,
  versionOf: ({ end }) => (end === undefined ? 1 : 2),
  expendable: true,
  // As the text of its file, which has a version of its own.
  encode: (world) => ({ ...world, scenario: scenarioToJson(world.scenario) }),
  parse(data) {
    if (!isRecord(data) || !isText(data.scenario)) return;
    const { id, tab, changed, address, replayable, example, speed, end } = data;
    if (!isText(id) || !isText(tab) || !isText(address) || typeof replayable !== 'boolean') return;
    if (typeof changed !== 'number' || Number.isNaN(new Date(changed).getTime())) return;
    const scenario = scenarioFromJson(data.scenario);
    return {
      id,
      tab,
      changed,
      address,
      scenario,
      end: Number.isSafeInteger(end) ? (end as number) : undefined,
      replayable,
      script: readScenario({ ...scenario, events: data.script }).events,
      example: isText(example) ? example : undefined,
      look: readLook(data.look),
      speed: typeof speed === 'number' && speed >= 1 ? speed : undefined,
    };
  },
};

/** Both parts carry their own versions. */
export function encodeCheckpoint({ saved, scenario }: Checkpoint): unknown {
  return { saved, scenario: scenarioToJson(scenario) };
}

export function decodeCheckpoint(data: unknown, replayable: boolean): Checkpoint | undefined {
  if (!isRecord(data) || !(data.saved instanceof Uint8Array) || !isText(data.scenario)) return;
  try {
    const saved = data.saved as Uint8Array<ArrayBuffer>;
    return { saved, scenario: scenarioFromJson(data.scenario), replayable };
  } catch {
    return undefined;
  }
}

export function isChangedByHand({ scenario, script }: KeptWorld): boolean {
  return scenario.events.length > script.length;
}
