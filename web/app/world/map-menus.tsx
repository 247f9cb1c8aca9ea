import { createPortal, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MACHINES } from '../../bridge/machines/index.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { currentMessages, formatNumber, language, useMessages } from '../i18n/language.ts';
import { pickFiles } from '../storage/files.ts';
import { Menu, type MenuEntry } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { chooseScenario } from './addresses.ts';
import { legendOf } from './canvas/legend.tsx';
import { messages as canvasMessages } from './canvas/messages.ts';
import { EarlierWorldsDialog, earlierWorlds } from './earlier-worlds.tsx';
import { openWorldFile, savePicture, saveScenario, saveWorld } from './files.ts';
import { messages } from './messages.ts';
import { bringBack, listScenarios, machineOf } from './opening.ts';
import { colourChoice } from './selection.ts';
import { report, setup, state } from './store.ts';

export function ScenarioMenu(): JSX.Element {
  const text = useMessages(messages);
  const { value: scenarios = [] } = useLoaded(listScenarios, listScenarios);
  const [listing, setListing] = useState(false);
  const [previous, ...older] = earlierWorlds();
  const items = MACHINES.flatMap(({ id, name }): MenuEntry[] => {
    const own = scenarios.filter((scenario) => machineOf(scenario) === id);
    const entries = own.map((scenario) => ({
      label: scenario.title[language.value],
      detail: scenario.question[language.value],
      onSelect: () => chooseScenario(scenario),
    }));
    return own.length > 0 && own.length < scenarios.length
      ? [{ heading: name }, ...entries]
      : entries;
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

function saveMap(): void {
  const now = state.peek() as WorldState;
  const text = currentMessages(messages);
  const canvas = document.querySelector<HTMLCanvasElement>('.world-map canvas');
  const { shown } = colourChoice(now);
  const by = currentMessages(shown.label);
  const title = [
    now.setup.scenario.name || text.untitled,
    `${text.tick} ${formatNumber(now.summary.tick)}`,
    `${text.colourBy}: ${by}`,
  ];
  const key = legendOf(now, shown.name, currentMessages(canvasMessages)).map(
    ({ label, count, colour }) => ({
      label: `${label} (${formatNumber(count)})`,
      colour,
    }),
  );
  if (canvas) savePicture(canvas, 'map', title.join(' · '), key);
}

export function WorldFileMenu(): JSX.Element {
  const text = useMessages(messages);
  const items: MenuEntry[] = [
    { label: text.open, icon: 'upload', onSelect: () => pickFiles({}).then(openWorldFile) },
    'separator',
    { label: text.saveWorld, icon: 'download', onSelect: () => saveWorld().catch(report) },
    {
      label: text.saveScenario,
      detail: text.saveScenarioDetail,
      icon: 'download',
      disabled: !setup.value?.replayable,
      onSelect: () => saveScenario().catch(report),
    },
    { label: text.savePicture, icon: 'download', onSelect: saveMap },
  ];
  return (
    <Menu small items={items}>
      {text.file}
    </Menu>
  );
}
