/** A world saved on its way, so that coming back to it need not replay it from tick 0. */
import { type Scenario, type ScenarioEvent, scenarioToJson } from '../bridge/world/scenario.ts';

export interface Checkpoint {
  /** As in a `.world` file. */
  saved: Uint8Array<ArrayBuffer>;
  /** As it was then, up to the saved tick. */
  scenario: Scenario;
  /** False if the scenario holds only what was changed since the world came from a file. */
  replayable: boolean;
}

export function pastEvents({ events, tick }: Scenario): ScenarioEvent[] {
  return events.filter((event) => event.tick <= tick);
}

/** Whether the replay of `later` passes through the state in which that of `earlier` ends. */
export function leadsTo(earlier: Scenario, later: Scenario): boolean {
  const past = pastEvents(earlier);
  const next = later.events[past.length];
  if (later.tick < earlier.tick || (next && next.tick < earlier.tick)) return false;
  const start = { ...later, events: later.events.slice(0, past.length), tick: earlier.tick };
  return scenarioToJson(start) === scenarioToJson({ ...earlier, events: past });
}
