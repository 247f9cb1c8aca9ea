import type { JSX } from 'preact';
import { arrivalsOf } from '../../bridge/world/arrivals.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { panelMessages } from './panel-messages.ts';

function Figure(props: { name: string; sign?: '+' | '−' | '='; value: number; hint?: string }) {
  return (
    <div class={props.sign === '=' ? 'is-total' : undefined} title={props.hint}>
      <dt>{props.name}</dt>
      <dd>
        {props.sign} {formatNumber(props.value)}
      </dd>
    </div>
  );
}

/** All who have come and gone, as a sum that ends in the population. */
export function Tally({ state: { summary, setup } }: { state: WorldState }): JSX.Element {
  const text = useMessages(panelMessages);
  const scenario = setup.replayable ? setup.scenario : undefined;
  const { unborn, placed, revived = 0 } = arrivalsOf(summary, scenario);
  const causes = setup.description.deaths.filter(({ name }) => summary.deaths[name]);
  return (
    <dl class="world-figures is-sum">
      <Figure name={placed === undefined ? text.unborn : text.placed} value={placed ?? unborn} />
      <Figure name={text.births} sign="+" value={summary.births} />
      {summary.exactBirths !== undefined && (
        <div class="is-part" title={text.exactAbout}>
          <dt>{text.exactBirths}</dt>
          <dd>({formatNumber(summary.exactBirths)})</dd>
        </div>
      )}
      {revived > 0 && (
        <Figure name={text.revived} sign="+" value={revived} hint={text.revivedAbout} />
      )}
      {causes.map(({ name, label }) => (
        <Figure
          key={name}
          name={text.deathsBy(label[language.value])}
          sign="−"
          value={summary.deaths[name] ?? 0}
        />
      ))}
      <Figure name={text.alive} sign="=" value={summary.population} />
      <Figure name={text.generations} value={summary.maxGeneration} />
    </dl>
  );
}
