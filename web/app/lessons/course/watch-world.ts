import { scenarioLink } from '../../../bridge/links/scenario-link.ts';
import type { Scenario, ScenarioProgram } from '../../../bridge/world/scenario.ts';
import type { Role } from '../../../experiments/exercise/world-case.ts';
import { currentMessages, language } from '../../i18n/language.ts';
import { navigate, siteUrl } from '../../routing/route.ts';
import type { Lesson } from '../format/lesson.ts';
import { messages } from './messages.ts';

/** Such a virus is never on the bench, so the World is the only place to see it. */
export const isAttacked = ({ exercise }: Lesson): boolean =>
  exercise.worlds?.some(({ epidemic }) => epidemic?.viruses) ?? false;

/** Opens a trial's world in the World view, at its start. Back returns to the lesson. */
export function watchWorld(lesson: Lesson, scenario: Scenario): void {
  const text = currentMessages(messages);
  const named = (program: ScenarioProgram) => ({ ...program, name: text[program.name as Role] });
  const programs = scenario.programs.map(named);
  const events = scenario.events.map((event) =>
    'add' in event ? { ...event, add: named(event.add) } : event,
  );
  const look = scenario.laws.contact ? { colouring: 'code', chart: 'infection' } : {};
  const name = lesson.pages[language.peek()].title;
  navigate(scenarioLink({ ...scenario, name, programs, events, tick: 0 }, siteUrl(), look));
}
