import { scenarioLink } from '../../../bridge/links/scenario-link.ts';
import type { Scenario } from '../../../bridge/world/scenario.ts';
import { currentMessages, language } from '../../i18n/language.ts';
import { navigate, siteUrl } from '../../routing/route.ts';
import type { Lesson } from '../format/lesson.ts';
import { messages } from './messages.ts';

/** Opens a trial's world in the World view, at its start. Back returns to the lesson. */
export function watchWorld(lesson: Lesson, scenario: Scenario): void {
  const text = currentMessages(messages);
  const programs = scenario.programs.map((program, index) => ({
    ...program,
    name: index === 0 ? text.yourProgram : text.rival,
  }));
  const name = lesson.pages[language.peek()].title;
  navigate(scenarioLink({ ...scenario, name, programs, tick: 0 }, siteUrl()));
}
