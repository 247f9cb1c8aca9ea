import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PauseRules, WorldState } from '../../worker/world-types.ts';
import { messages as benchMessages } from '../controls/messages.ts';
import { type Command, useShortcuts } from '../controls/shortcuts.ts';
import { SpeedSlider } from '../controls/speed.tsx';
import { useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { messages } from './messages.ts';
import { seekBy } from './seeking.ts';
import { startAgain } from './start-again.ts';
import { state as latest, live, pauseRules, SPEEDS, speed } from './store.ts';
import { WorldTimeline } from './timeline.tsx';
import { wholeNumber } from './whole-number.ts';
import '../controls/controls.css';

const COMMANDS: Command[] = ['runOrPause', 'step', 'back', 'focusTimeline'];

function perform(command: Command): void {
  if (command === 'step') live.step();
  else if (command === 'back') seekBy(-1);
  else if (command === 'focusTimeline')
    document.querySelector<HTMLElement>('.world-timeline [type=range]')?.focus();
  else if (latest.peek()?.running) live.pause();
  else live.run();
}

function setRule(change: PauseRules): void {
  pauseRules.value = { ...pauseRules.peek(), ...change };
}

function PauseAt({ state: { summary, setup } }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const rules = pauseRules.value;
  const [typed, setTyped] = useState(String(rules.tick ?? ''));
  const tick = wholeNumber(typed, 1, Number.MAX_SAFE_INTEGER);
  const problem =
    tick === undefined ? typed.trim() && text.notATick : tick < summary.tick && text.tickPassed;
  const isSoup = setup.programs.some(({ random }) => random);
  const box = (rule: 'birth' | 'extinction' | 'life', label: string): JSX.Element => (
    <label>
      <input
        type="checkbox"
        checked={!!rules[rule]}
        onChange={(event) => setRule({ [rule]: event.currentTarget.checked })}
      />
      {label}
    </label>
  );
  return (
    <fieldset class="world-pause-at" aria-label={text.pauseAt}>
      <span class="caption">{text.pauseAt}</span>
      <label>
        {text.atTick}
        <input
          inputMode="numeric"
          autocomplete="off"
          value={typed}
          aria-invalid={problem === text.notATick}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onChange={() => setRule({ tick })}
        />
        {problem && <small role="alert">{problem}</small>}
      </label>
      {box('birth', summary.births > 0 ? text.atNextBirth : text.atFirstBirth)}
      {box('extinction', text.atExtinction)}
      {isSoup && box('life', text.atLife)}
    </fieldset>
  );
}

export function ControlBar({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const bench = useMessages(benchMessages);
  const { running, setup } = state;
  useShortcuts(perform, COMMANDS);
  return (
    <section class="ui-panel world-controls" aria-label={text.controls}>
      <WorldTimeline state={state} />
      <div class="controls-buttons">
        <Button
          icon="reset"
          title={text.resetHint}
          disabled={!setup.replayable}
          onClick={() => startAgain()}
        >
          {bench.commands.reset}
        </Button>
        <Button icon="step" title={`${text.stepHint} (S)`} onClick={() => perform('step')}>
          {bench.commands.step}
        </Button>
        <Button
          class="world-run"
          variant="primary"
          icon={running ? 'pause' : 'play'}
          title={`${bench.commands.runOrPause} (R)`}
          onClick={() => perform('runOrPause')}
        >
          {running ? bench.pause : bench.run}
        </Button>
      </div>
      <SpeedSlider
        speeds={SPEEDS}
        value={speed.value}
        onNotch={(notch) => {
          speed.value = SPEEDS[notch] ?? Infinity;
        }}
      />
      <PauseAt state={state} />
    </section>
  );
}
