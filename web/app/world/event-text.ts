import type { ScenarioEvent } from '../../bridge/world/scenario.ts';
import { programsOf } from '../../bridge/world/scenario.ts';
import type { WorldSetup } from '../../worker/world-types.ts';
import { currentMessages, formatNumber } from '../i18n/language.ts';
import { messages } from './messages.ts';
import { panelMessages } from './panel-messages.ts';

/** A law that is only on or off. */
export const isSwitch = (law?: { least: number; most: number }): boolean =>
  law?.least === 0 && law.most === 1;

/** What happens, in a few words. */
export function eventText(
  event: ScenarioEvent,
  { description, rules, scenario }: WorldSetup,
): string {
  const text = currentMessages(messages);
  if ('add' in event) return currentMessages(panelMessages).joins(event.add.name, event.add.copies);
  if ('place' in event) return text.placed(programsOf(scenario)[event.place]?.name ?? '');
  const label = currentMessages(description.laws)[event.law]?.label ?? event.law;
  const onOrOff = event.value ? text.on : text.off;
  const law = rules.laws.find(({ name }) => name === event.law);
  return `${label} → ${isSwitch(law) ? onOrOff : formatNumber(event.value)}`;
}
