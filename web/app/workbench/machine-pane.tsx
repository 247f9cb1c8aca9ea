import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { SessionState } from '../../worker/session-types.ts';
import { Body } from '../body/body.tsx';
import { messages as bodyMessages } from '../body/messages.ts';
import { Console } from '../console/console.tsx';
import { messages as consoleMessages } from '../console/messages.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import { messages as memoryMessages } from '../memory/messages.ts';
import { NumberFormatPicker } from '../registers/number-format-picker.tsx';
import { Registers } from '../registers/registers.tsx';
import { Tabs } from '../ui/index.ts';
import { OnDemand } from '../ui/on-demand.tsx';
import { pure } from '../ui/pure.ts';
import { MemoryTab } from './memory-tab.tsx';
import { messages } from './messages.ts';
import { type ExtraTab, type PaneProps, shows, type WorkbenchContext } from './props.ts';

const loadBusLog = async () => ({ default: (await import('../body/bus-log.tsx')).BusLog });
const loadWatchList = async () => ({ default: (await import('../body/watch-list.tsx')).WatchList });

interface Tab {
  value: string;
  label: string;
  draw(): ComponentChildren;
}

interface TabGroupProps {
  label: string;
  class: string;
  tabs: Tab[];
  /** A tab that comes forward by itself. */
  urgent?: string;
  actions?: ComponentChildren;
}

function TabGroup({ tabs, urgent, ...rest }: TabGroupProps): JSX.Element {
  const [chosen, choose] = useState('');
  const comesForward = tabs.find((tab) => tab.value === urgent)?.value;
  useEffect(() => {
    if (comesForward) choose(comesForward);
  }, [comesForward]);
  const open = tabs.find((tab) => tab.value === chosen) ?? tabs[0];
  return (
    <Tabs {...rest} options={tabs} value={open?.value ?? ''} onChange={choose}>
      {open?.draw()}
    </Tabs>
  );
}

/** Keeps the host's tab out of the drawing of every frame. */
function Extra({ tab, program, assembly }: { tab: ExtraTab } & WorkbenchContext) {
  return useMemo(() => tab.render({ program, assembly }), [tab, program, assembly]);
}

function useDetailTabs(debug: Debugger, snapshot: Snapshot, hideChild: boolean): Tab[] {
  const text = { ...useMessages(bodyMessages), ...useMessages(consoleMessages) };
  const { watchpoints, actions } = debug;
  const { description } = debug.machine;
  const tabs: (Tab | false | undefined)[] = [
    description.has.console && {
      value: 'console',
      label: text.console,
      draw: () => (
        <Console
          output={snapshot.output ?? ''}
          unread={snapshot.unread?.trim() ?? ''}
          waiting={snapshot.stopped?.reason === 'input'}
          onInput={actions.input}
          onEndInput={actions.endInput}
        />
      ),
    },
    snapshot.body && {
      value: 'body',
      label: snapshot.body.units.length > 0 ? text.body : text.offspring,
      draw: () => (
        <Body
          description={description}
          snapshot={snapshot}
          hideShelf={hideChild}
          onSeek={actions.seek}
        />
      ),
    },
    description.words.some(({ kind }) => kind === 'busRegister') && {
      value: 'bus',
      label: text.bus,
      draw: () => (
        <OnDemand
          load={loadBusLog}
          props={{
            description,
            accesses: snapshot.bus ?? [],
            watchpoints,
            onToggleWatch: actions.toggleWatch,
            onSeek: actions.seek,
          }}
        />
      ),
    },
    {
      value: 'watch',
      label: watchpoints.length > 0 ? `${text.watches} (${watchpoints.length})` : text.watches,
      draw: () => (
        <OnDemand
          load={loadWatchList}
          props={{
            description,
            memorySize: snapshot.memories[0]?.size ?? 0,
            watchpoints,
            onChange: actions.setWatchpoints,
          }}
        />
      ),
    },
  ];
  return tabs.filter((tab): tab is Tab => !!tab);
}

const PureRegisters = pure(Registers);

type MachinePaneProps = PaneProps & { state: SessionState };

/** Memory, registers and the rest. Compact layouts put them all under one row of tabs. */
export function MachinePane({
  debug,
  view,
  state,
  beside,
  ...props
}: MachinePaneProps): JSX.Element {
  const text = { ...useMessages(messages), memory: useMessages(memoryMessages).memory };
  const snapshot = debug.readableSnapshot ?? state.snapshot;
  const isFull = props.layout === 'full';
  const registers = (
    <PureRegisters
      description={debug.machine.description}
      snapshot={snapshot}
      onEdit={state.running ? undefined : debug.actions.setRegister}
    />
  );
  // A language's variables take the registers' place in view, and those move to a tab.
  const variables = view.Variables && <view.Variables debug={debug} />;
  const hideChild = !shows(props, 'child');
  const details = useDetailTabs(debug, snapshot, hideChild);
  if (variables) {
    const draw = () => <div class="workbench-registers">{registers}</div>;
    details.unshift({ value: 'registers', label: text.registers, draw });
    if (isFull)
      details.unshift({ value: 'variables', label: text.variables, draw: () => variables });
  }
  if (beside?.build) {
    const draw = () => beside.drawContacts(debug);
    details.push({ value: 'contact', label: text.contact, draw });
  }
  const memory = {
    value: 'memory',
    label: text.memory,
    draw: () => (
      <MemoryTab debug={debug} view={view} state={state} hideChild={hideChild} beside={beside} />
    ),
  };
  const extras = (props.extraTabs ?? []).map((tab) => ({
    value: `extra-${tab.id}`,
    label: tab.label,
    draw: () => <Extra tab={tab} program={props.program} assembly={debug.edited.build} />,
  }));
  const together = debug.machine.description.has.console
    ? details.toSpliced(1, 0, memory)
    : [memory, ...details];
  const chosen =
    props.panels &&
    ['console', ...props.panels, 'contact'].flatMap((name) =>
      together.filter(({ value }) => value === name),
    );
  const tabs = [...(isFull ? [memory] : (chosen ?? together)), ...extras];
  const urgent = snapshot.stopped?.reason === 'input' ? 'console' : undefined;
  return (
    <>
      {tabs.length > 0 && (
        <TabGroup
          class="ui-panel workbench-picture"
          label={text.machine}
          tabs={tabs}
          urgent={urgent}
          actions={
            <>
              {props.neighbourActions}
              <NumberFormatPicker />
            </>
          }
        />
      )}
      {!variables && <div class="ui-panel workbench-registers">{registers}</div>}
      {variables && !isFull && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it
        <section class="ui-panel workbench-variables" aria-label={text.variables} tabIndex={0}>
          {variables}
        </section>
      )}
      {isFull && (
        <TabGroup
          class="ui-panel workbench-details"
          label={text.details}
          tabs={details}
          urgent={urgent}
        />
      )}
    </>
  );
}
