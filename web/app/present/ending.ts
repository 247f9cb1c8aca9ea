/** Whether the talk goes on to the soup. */

import scenarios from '../../../examples/scenarios/index.json';
import soupBody from '../../../examples/scenarios/soup.syn?raw';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { type ExampleScenario, scenarioOfExample } from '../../bridge/world/scenario-examples.ts';
import { preference } from '../storage/preference.ts';
import { isSoupSlide, SLIDES, SLIDES_WITH_SOUP, type Slide } from './slides.ts';

export const endsWithSoup = preference('soup-ending', [false, true], false);

/** A link to one of the soup's slides opens it, whatever was chosen. */
export function runningOrder(current: Slide): readonly Slide[] {
  return endsWithSoup.value || isSoupSlide(current) ? SLIDES_WITH_SOUP : SLIDES;
}

export function soupScenario(): Promise<Scenario> {
  const soup = (scenarios as ExampleScenario[]).find(({ name }) => name === 'soup');
  return scenarioOfExample(soup as ExampleScenario, () => soupBody);
}
