import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { worldRules } from '../../bridge/world/world.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Button, Field, Progress } from '../ui/index.ts';
import { holdWhileComposing } from '../ui/keys.ts';
import { RULE_NAMES, RULE_RANGES, type RuleName, ruleAllows, SWITCH_NAMES } from './format.ts';
import { messages } from './messages.ts';
import { playingField, progress, running, start, stop } from './run.ts';
import { setRule, setSwitch, tournament } from './store.ts';

function RuleField({ name }: { name: RuleName }): JSX.Element {
  const text = useMessages(messages);
  const value = tournament.value.rules[name];
  const [typed, setTyped] = useState(String(value));
  const [refused, setRefused] = useState(false);
  const { least, most } = RULE_RANGES[name];
  useEffect(() => {
    setTyped(String(value));
    setRefused(false);
  }, [value]);
  return (
    <Field
      label={text.rules[name]}
      hint={text.ruleHints[name]}
      error={refused ? text.range(formatNumber(least), formatNumber(most)) : undefined}
    >
      <input
        type="number"
        required
        min={least}
        max={most}
        value={typed}
        aria-invalid={refused}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={({ currentTarget: { valueAsNumber } }) => {
          const allowed = ruleAllows(name, valueAsNumber);
          setRefused(!allowed);
          if (allowed) setRule(name, valueAsNumber);
        }}
      />
    </Field>
  );
}

function LawSwitches(): JSX.Element {
  const text = useMessages(messages);
  const { rules } = tournament.value;
  return (
    <div class="tournament-switches">
      {SWITCH_NAMES.map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={!!rules[name]}
            onChange={(event) => setSwitch(name, event.currentTarget.checked)}
          />
          <span>
            {text.switches[name]}
            {rules[name] && <small class="muted">{text.switchHints[name]}</small>}
          </span>
        </label>
      ))}
    </div>
  );
}

function RunProgress(): JSX.Element {
  const text = useMessages(messages);
  const { stage = 'field', fraction = 0 } = progress.value ?? {};
  return (
    <>
      <div class="tournament-stage">
        <small class="muted">{text.running[stage]}</small>
        <Progress label={text.running[stage]} value={fraction} />
      </div>
      <span class="tournament-percent">{text.percent(formatNumber(100 * fraction))}</span>
    </>
  );
}

export function RulesForm(props: {
  machine: Machine;
  frontEnds: FrontEnd[];
  entrants: number;
  /** The standings are of other entries or rules. */
  isOutdated: boolean;
}): JSX.Element {
  const { machine, frontEnds, entrants, isOutdated } = props;
  const text = useMessages(messages);
  // The last run's matches against the ancestor must not stand in the way of a late entry.
  const isRunning = playingField.value || (running.value && !isOutdated);
  const [{ maxFounders }] = useState(() => worldRules(machine));
  const obstacle =
    (entrants === 0 && text.needEntries) ||
    (entrants > maxFounders && text.tooMany(maxFounders, entrants - maxFounders));
  return (
    <form
      class="stack"
      noValidate
      onKeyDown={holdWhileComposing}
      onSubmit={(event) => {
        event.preventDefault();
        const invalid = event.currentTarget.querySelector<HTMLElement>('input:invalid');
        if (isRunning) stop();
        else if (invalid) invalid.focus();
        else if (!obstacle) start(frontEnds);
      }}
    >
      <div class="tournament-rules">
        {RULE_NAMES.map((name) => (
          <RuleField key={name} name={name} />
        ))}
      </div>
      <LawSwitches />
      <div class="tournament-run">
        <Button
          type="submit"
          variant="primary"
          icon={isRunning ? 'close' : 'play'}
          aria-disabled={!!obstacle}
        >
          {isRunning ? text.stop : text.run}
        </Button>
        {isRunning ? <RunProgress /> : <span class="muted">{obstacle}</span>}
      </div>
    </form>
  );
}
