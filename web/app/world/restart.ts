/** What Reset makes of a world that has been changed by hand. */
import type { Scenario, ScenarioEvent, ScenarioProgram } from '../../bridge/world/scenario.ts';
import { scriptedAmong } from '../../worker/world-script.ts';

/**
 * The scenario from tick 0. The events that it was opened with, its `script`, keep their times.
 * What was changed by hand since then holds from the start. Founder `without` is left out.
 */
export function restartOf(scenario: Scenario, script: ScenarioEvent[], without?: number): Scenario {
  const scripted = scriptedAmong(scenario.events, script);
  const added = (events: ScenarioEvent[]): ScenarioProgram[] =>
    events.flatMap((event) => ('add' in event ? event.add : []));
  const before = [...scenario.programs, ...added(scenario.events)];
  const stays = (program?: ScenarioProgram): boolean =>
    without === undefined || program !== before[without];
  const events = scenario.events.filter((event) =>
    'add' in event ? stays(event.add) : !('place' in event) || stays(before[event.place]),
  );
  const byHand = events.filter((event) => !scripted.has(event));
  const programs = [...scenario.programs.filter(stays), ...added(byHand)];

  const laws = { ...scenario.laws };
  for (const event of byHand) if ('law' in event) laws[event.law] = event.value;
  const timed = events.filter((event) => scripted.has(event) || 'place' in event);
  const after = [...programs, ...added(timed)];
  const moved = timed.map((event) => {
    if (!('place' in event)) return event;
    const place = after.indexOf(before[event.place] as ScenarioProgram);
    // A founder that arrives later cannot be placed before it does.
    return {
      ...event,
      place,
      tick: scripted.has(event) || place >= programs.length ? event.tick : 0,
    };
  });
  return { ...scenario, laws, programs, events: moved.sort((a, b) => a.tick - b.tick), tick: 0 };
}
