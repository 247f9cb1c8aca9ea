import { createPortal, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_MACHINE, MACHINES } from '../../bridge/machines/index.ts';
import type { ExampleScenario } from '../../bridge/world/scenario-examples.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Menu, type MenuEntry } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { chooseScenario } from './addresses.ts';
import { EarlierWorldsDialog, earlierWorlds } from './earlier-worlds.tsx';
import { messages } from './messages.ts';
import { bringBack, listScenarios, machineOf } from './opening.ts';
import { report } from './store.ts';

/** A guest's scenarios stand under its name, and Synthetica's in two groups, by the laws they need. */
function groupOf(scenario: ExampleScenario): string {
  const { contact, swimming } = scenario.laws;
  if (machineOf(scenario) !== DEFAULT_MACHINE) return machineOf(scenario);
  return contact || swimming ? 'ecology' : 'basics';
}

export function ScenarioMenu(): JSX.Element {
  const text = useMessages(messages);
  const { value: scenarios = [] } = useLoaded(listScenarios, listScenarios);
  const [listing, setListing] = useState(false);
  const [previous, ...older] = earlierWorlds();
  const groups = [
    { id: 'basics', name: text.basics },
    { id: 'ecology', name: text.ecology },
    ...MACHINES,
  ];
  const items = groups.flatMap(({ id, name }): MenuEntry[] => {
    const entries = scenarios
      .filter((scenario) => groupOf(scenario) === id)
      .map((scenario) => ({
        label: scenario.title[language.value],
        onSelect: () => chooseScenario(scenario),
      }));
    return entries.length > 0 ? [{ heading: name }, ...entries] : [];
  });
  if (previous) {
    const { name, tick } = previous.scenario;
    const detail = text.previousDetail(name || text.untitled, formatNumber(tick));
    items.push('separator', {
      label: text.previous,
      detail,
      onSelect: () => bringBack(previous).catch(report),
    });
  }
  if (older.length > 0) items.push({ label: `${text.earlier}…`, onSelect: () => setListing(true) });
  return (
    <>
      <Menu small icon="world" items={items}>
        {text.scenarios}
      </Menu>
      {listing &&
        createPortal(<EarlierWorldsDialog onClose={() => setListing(false)} />, document.body)}
    </>
  );
}
