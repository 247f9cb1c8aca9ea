import type { JSX } from 'preact';
import { MAX_SEED } from '../../bridge/world/world.ts';
import type { LawInfo, Laws } from '../../bridge/world/world-types.ts';
import type { WorldSetup, WorldState } from '../../worker/world-types.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { eventText, isSwitch } from './event-text.ts';
import { messages } from './messages.ts';
import { NumberField, SwitchField } from './number-field.tsx';
import { panelMessages } from './panel-messages.ts';
import { goToTick } from './seeking.ts';
import { startAgain } from './start-again.ts';
import { beginning, live, report } from './store.ts';

import './laws-panel.css';

const RANDOM_SEEDS = 1_000_000;

/** In the order of the machine's texts. */
function lawsOf({ description, rules }: WorldSetup, fixed: boolean): LawInfo[] {
  const order = Object.keys(description.laws.en);
  return rules.laws
    .filter((law) => law.fixed === fixed)
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}

function LawField(props: {
  setup: WorldSetup;
  law: LawInfo;
  laws: Laws;
  onCommit(value: number): void;
}): JSX.Element {
  const { law, laws, onCommit } = props;
  const words = useMessages(props.setup.description.laws)[law.name] ?? {
    label: law.name,
    unit: law.unit,
  };
  const value = laws[law.name] ?? law.default;
  if (isSwitch(law))
    return (
      <SwitchField {...words} isOn={value === 1} onChange={(isOn) => onCommit(Number(isOn))} />
    );
  return (
    <NumberField
      {...words}
      value={value}
      least={law.least}
      most={law.most}
      usual={law.default}
      onCommit={onCommit}
    />
  );
}

function setBeginning({ seed, laws }: typeof beginning.value): void {
  const before = beginning.peek();
  beginning.value = { seed: seed ?? before.seed, laws: { ...before.laws, ...laws } };
}

/** What can be set only at tick 0. */
function Beginning({ state: { setup, summary } }: { state: WorldState }): JSX.Element {
  const text = useMessages(panelMessages);
  const { seed = setup.scenario.seed, laws } = beginning.value;
  const anotherSeed = (): number => Math.floor(Math.random() * RANDOM_SEEDS);
  return (
    <section class="world-section">
      <h3 class="caption">{text.beginning}</h3>
      <NumberField
        label={text.seed}
        about={text.seedAbout}
        value={seed}
        least={0}
        most={MAX_SEED}
        onCommit={(typed) => setBeginning({ seed: typed })}
      />
      {lawsOf(setup, true).map((law) => (
        <LawField
          key={law.name}
          setup={setup}
          law={law}
          laws={{ ...summary.laws, ...laws }}
          onCommit={(value) => setBeginning({ laws: { [law.name]: value } })}
        />
      ))}
      <div class="row">
        <Button small icon="reset" onClick={() => startAgain({ run: true })}>
          {text.startWithThese}
        </Button>
        <Button small onClick={() => startAgain({ run: true, seed: anotherSeed() })}>
          {text.anotherSeed}
        </Button>
      </div>
    </section>
  );
}

function Timetable({ setup }: { setup: WorldSetup }): JSX.Element | null {
  const text = useMessages(panelMessages);
  const { goToTick: hint } = useMessages(messages);
  const events = setup.scenario.events.filter((event) => !('place' in event));
  if (events.length === 0) return null;
  return (
    <section class="world-section">
      <h3 class="caption">{text.timetable}</h3>
      <dl class="world-figures world-timetable">
        {events.map((event, at) => (
          <div key={at}>
            <dt>{eventText(event, setup)}</dt>
            <dd>
              <Button
                small
                variant="quiet"
                title={hint(formatNumber(event.tick))}
                onClick={() => goToTick(event.tick)}
              >
                {text.atTick(formatNumber(event.tick))}
              </Button>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function LawsPanel({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(panelMessages);
  const { setup, summary } = state;
  return (
    <div class="world-panel">
      <Timetable setup={setup} />
      <section class="world-section">
        <h3 class="caption">{text.anyTime}</h3>
        {lawsOf(setup, false).map((law) => (
          <LawField
            key={law.name}
            setup={setup}
            law={law}
            laws={summary.laws}
            onCommit={(value) => live.change({ law: law.name, value }).catch(report)}
          />
        ))}
      </section>
      {setup.replayable && <Beginning key={setup.serial} state={state} />}
    </div>
  );
}
