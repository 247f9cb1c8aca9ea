import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { WorldState } from '../../worker/world-types.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Menu, Segmented, Tabs } from '../ui/index.ts';
import { WorldChart } from './charts/chart.tsx';
import { leadingTraces } from './charts/key.tsx';
import { messages as chartMessages } from './charts/messages.ts';
import { isBanded } from './charts/options.ts';
import { plotOf } from './charts/plots.ts';
import { saveFigures, savePicture } from './files.ts';
import { palette } from './legend/palette.ts';
import { messages } from './messages.ts';
import { choiceOf } from './offers.ts';
import { selectedLine, selectLine } from './selection.ts';
import { chart } from './store.ts';

export function ChartsPanel({ state }: { state: WorldState }): JSX.Element {
  const text = { ...useMessages(messages), ...useMessages(chartMessages) };
  const holder = useRef<HTMLDivElement>(null);
  const tongue = language.value;
  const { shown, options, members } = choiceOf(
    state.setup.description.charts,
    chart.value,
    state,
    tongue,
  );
  const choose = (name: string): void => {
    chart.value = name;
  };
  const saveChart = (): void => {
    const canvas = holder.current?.querySelector('canvas');
    const plot = plotOf(state, state.history, shown, tongue, palette.peek());
    const traces = isBanded(plot) ? leadingTraces(plot, plot.ticks.length - 1) : plot.traces;
    const key = traces.map(({ label, colour, ownAxis }) => ({
      label: ownAxis ? text.onTheRight(label) : label,
      colour,
    }));
    if (canvas)
      savePicture(canvas, shown.name, `${shown.label[tongue]} · ${shown.about[tongue]}`, key);
  };
  const exports = [
    { label: text.saveChart, onSelect: saveChart },
    { label: text.saveCsv, onSelect: () => saveFigures(state) },
  ];
  return (
    <Tabs
      class="ui-panel world-charts"
      label={text.charts}
      options={options}
      value={shown.name}
      onChange={choose}
      actions={<Menu small variant="quiet" icon="download" label={text.export} items={exports} />}
    >
      <div ref={holder} class="world-chart-holder">
        {members.length > 0 && (
          <Segmented
            small
            label={text.bodyPart}
            options={members}
            value={shown.name}
            onChange={choose}
          />
        )}
        <WorldChart
          picture={state}
          history={state.history}
          chart={shown.name}
          selected={selectedLine.value}
          onSelect={selectLine}
        />
      </div>
    </Tabs>
  );
}
