import type { JSX } from 'preact';
import type { WorldState } from '../../worker/world-types.ts';
import { currentMessages, formatNumber, useMessages } from '../i18n/language.ts';
import { pickFiles } from '../storage/files.ts';
import { Menu, type MenuEntry } from '../ui/index.ts';
import { legendOf } from './canvas/legend.tsx';
import { messages as canvasMessages } from './canvas/messages.ts';
import { openWorldFile, savePicture, saveScenario, saveWorld } from './files.ts';
import { messages } from './messages.ts';
import { colourChoice } from './selection.ts';
import { report, setup, state } from './store.ts';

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
