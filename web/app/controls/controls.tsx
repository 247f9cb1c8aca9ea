import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useStable } from '../debugger/hooks.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import { nextNumberFormat } from '../registers/number-format.ts';
import type { IconName } from '../ui/icon.tsx';
import { Button } from '../ui/index.ts';
import { DialogOnDemand, type Loader, useLoaded } from '../ui/on-demand.tsx';
import type { BirthWatchProps } from './birth-watch.tsx';
import { messages } from './messages.ts';
import { COMPILED_ONLY, type Command, keysOf, SHORTCUTS, useShortcuts } from './shortcuts.ts';
import { SpeedControl } from './speed.tsx';
import { StatusLine, type StatusSource } from './status.tsx';
import { Timeline } from './timeline.tsx';
import './controls.css';

const loadUsualBirthWatch = () => import('./birth-watch.tsx');
const loadShortcutDialog = () => import('./shortcut-dialog.tsx');

interface ControlsProps {
  debug: Debugger;
  status?: StatusSource;
  /** What follows a Run to birth, if not the usual. */
  loadBirthWatch?: Loader<BirthWatchProps>;
}

export function Controls({
  debug,
  status,
  loadBirthWatch = loadUsualBirthWatch,
}: ControlsProps): JSX.Element {
  const { state, actions, hasErrors, outOfDate, isCompiled } = debug;
  const text = useMessages(messages);
  const bar = useRef<HTMLElement>(null);
  const [listsShortcuts, setListsShortcuts] = useState(false);
  const focus = (selector: string) => (): void =>
    bar.current?.parentElement?.querySelector<HTMLElement>(selector)?.focus();
  const handlers: Record<Command, () => unknown> = {
    ...actions,
    nextFormat: nextNumberFormat,
    focusEditor: focus('.workbench-editor [contenteditable]'),
    focusListing: focus('.listing-scroller'),
    focusMemory: focus('.memory-grid'),
    focusRegisters: focus('.registers input'),
    focusTimeline: focus('.timeline-track input'),
    showShortcuts: () => setListsShortcuts(true),
  };
  const commands = (Object.keys(SHORTCUTS) as Command[]).filter((command) =>
    command === 'runToBirth'
      ? debug.machine.description.has.births
      : isCompiled || !COMPILED_ONLY.includes(command),
  );
  const { perform } = useStable({ perform: (command: Command) => handlers[command]() });
  useShortcuts(perform, commands);

  // `aria-disabled` leaves the focus on a button that has just become useless.
  const button = (command: Command, icon: IconName, useless: boolean, word?: string) => {
    return (
      <Button
        class={`control-${command}`}
        variant={command === 'runOrPause' ? 'primary' : 'default'}
        icon={icon}
        title={`${text.commands[command]} (${keysOf(command)})`}
        aria-disabled={useless}
        onClick={() => useless || perform(command)}
      >
        <span class="control-word">{word ?? text.commands[command]}</span>
      </Button>
    );
  };
  const { awaitedBirth } = debug;
  const BirthWatch = useLoaded(async () => awaitedBirth && loadBirthWatch(), !awaitedBirth).value
    ?.default;
  const running = state?.running ?? false;
  const cannotStep = hasErrors || (debug.isOver && !outOfDate);
  return (
    <section ref={bar} class="ui-panel controls" aria-label={text.controls}>
      <div class="controls-bar">
        <div class="controls-buttons">
          {button('reset', 'reset', false)}
          {button('back', 'back', !state?.snapshot.step)}
          {button('step', 'step', cannotStep)}
          {button('stepOver', 'over', cannotStep)}
          {isCompiled && button('stepInto', 'into', cannotStep)}
          {isCompiled && button('stepOut', 'out', cannotStep)}
          {button(
            'runOrPause',
            running ? 'pause' : 'play',
            hasErrors && !running,
            running ? text.pause : text.run,
          )}
          {commands.includes('runToBirth') && button('runToBirth', 'birth', hasErrors)}
          {button('runToCursor', 'cursor', hasErrors)}
        </div>
        <StatusLine debug={debug} source={status} />
      </div>
      {BirthWatch && awaitedBirth && (
        <BirthWatch key={awaitedBirth} debug={debug} awaited={awaitedBirth} />
      )}
      <div class="controls-foot">
        <SpeedControl />
        <Timeline state={state} onSeek={actions.seek} />
        {button('showShortcuts', 'keyboard', false)}
      </div>
      {listsShortcuts && (
        <DialogOnDemand
          load={loadShortcutDialog}
          props={{ commands, onClose: () => setListsShortcuts(false) }}
        />
      )}
    </section>
  );
}
