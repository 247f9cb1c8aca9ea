import type { JSX } from 'preact';
import { hostsOf } from '../../bridge/world/body-records.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { openProgram } from '../workspace/workspace.ts';
import { Swatch } from './canvas/legend.tsx';
import { founderNames } from './legend/names.ts';
import { css, palette } from './legend/palette.ts';
import { messages } from './messages.ts';
import { origin } from './opening.ts';
import { panelMessages } from './panel-messages.ts';
import { Question } from './question.tsx';
import { startAgain } from './start-again.ts';
import { placing, releasing } from './store.ts';
import { Tally } from './tally.tsx';

function Founder({
  state,
  founder,
  name,
}: {
  state: WorldState;
  founder: number;
  name: string;
}): JSX.Element {
  const text = useMessages(panelMessages);
  const { randomMemory } = useMessages(messages);
  const { setup, summary } = state;
  const population = summary.founders[founder]?.population ?? 0;
  const program = setup.programs[founder];
  const colour = palette.value.series(founder);
  // A virus lives on in the bodies of others after its own have died.
  const hosts = summary.laws.contact ? hostsOf(state.bodies, founder) : 0;
  const isPlacing = placing.value === founder;
  const share = `${(100 * population) / (summary.population || 1)}%`;
  return (
    <li class="world-founder" style={{ '--colour': css(colour), '--share': share }}>
      <Swatch colour={colour} />
      <span title={name}>
        {name} {program?.random && <small class="muted">{randomMemory}</small>}
        {hosts > 0 && <small class="muted">{text.runsIn(formatNumber(hosts))}</small>}
      </span>
      <b>{formatNumber(population)}</b>
      <Button
        small
        variant="quiet"
        icon="target"
        label={text.place(name)}
        aria-pressed={isPlacing}
        onClick={() => {
          placing.value = isPlacing ? undefined : founder;
        }}
      />
      <Button
        small
        variant="quiet"
        icon="code"
        label={text.edit(name)}
        disabled={!program?.source}
        onClick={() =>
          program && openProgram({ ...program, name, machine: setup.scenario.machine })
        }
      />
      <Button
        small
        variant="quiet"
        icon="trash"
        label={text.startWithout(name)}
        disabled={!setup.replayable}
        onClick={() => startAgain({ without: founder })}
      />
    </li>
  );
}

export function ProgramsPanel({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(panelMessages);
  const { example } = origin.value;
  return (
    <div class="world-panel">
      {example && <Question example={example} />}
      <section class="world-section">
        <h3 class="caption">{text.founders}</h3>
        <ul class="world-founders">
          {founderNames(state).map((name, founder) => (
            <Founder key={founder} state={state} founder={founder} name={name} />
          ))}
        </ul>
        <div class="row">
          <Button
            icon="plus"
            onClick={() => {
              releasing.value = {};
            }}
          >
            {text.releasePrograms}
          </Button>
        </div>
      </section>
      <section class="world-section">
        <h3 class="caption">{text.soFar}</h3>
        <Tally state={state} />
      </section>
      <p class="muted">{text.clickOne}</p>
    </div>
  );
}
