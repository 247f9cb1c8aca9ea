/** Tells the events that a world was opened with, its script, from those that were made by hand. */
import {
  programsOf,
  type Scenario,
  type ScenarioEvent,
  type ScenarioProgram,
} from '../bridge/world/scenario.ts';

/** Founders' numbers are left out, since they shift when one is added. */
function keyOf(event: ScenarioEvent): string {
  if ('add' in event) return JSON.stringify([event.tick, event.add.name]);
  return JSON.stringify([event.tick, 'at' in event ? event.at : [event.law, event.value]]);
}

/** Of `events`, those that are in `script`. */
export function scriptedAmong(
  events: ScenarioEvent[],
  script: ScenarioEvent[],
): Set<ScenarioEvent> {
  const keys = script.map(keyOf);
  const take = (key: string): boolean =>
    keys.includes(key) && keys.splice(keys.indexOf(key), 1).length > 0;
  return new Set(events.filter((event) => take(keyOf(event))));
}

/** Without what was changed by hand after the scenario's tick. The script keeps its times. */
export function withoutLaterChanges(scenario: Scenario, script: ScenarioEvent[]): Scenario {
  const scripted = scriptedAmong(scenario.events, script);
  const kept = scenario.events.filter(
    (event) => event.tick <= scenario.tick || scripted.has(event),
  );
  const before = programsOf(scenario);
  const after = programsOf({ ...scenario, events: kept });
  const events = kept.map((event) =>
    'place' in event
      ? { ...event, place: after.indexOf(before[event.place] as ScenarioProgram) }
      : event,
  );
  return { ...scenario, events };
}
