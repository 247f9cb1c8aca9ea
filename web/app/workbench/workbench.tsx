import type { JSX } from 'preact';
import { useEffect, useImperativeHandle } from 'preact/hooks';
import type { Machine } from '../../bridge/program/machine.ts';
import { Controls } from '../controls/controls.tsx';
import { type Debugger, useDebugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { EnergyColumns, Listing } from '../listing/listing.tsx';
import { messages as listingMessages } from '../listing/messages.ts';
import { classes, Loading, Panel } from '../ui/index.ts';
import { useIsShown } from '../ui/keep-alive.tsx';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { MachinePane } from './machine-pane.tsx';
import type { WorkbenchProps } from './props.ts';
import { SourcePane } from './source-pane.tsx';
import './workbench.css';

/** The editor, the panels and the controls for one program, which runs in a worker. */
export function Workbench(props: WorkbenchProps): JSX.Element {
  const id = props.program.machine;
  const { value: machine, error } = useLoaded(() => loadPageMachine(id), id);
  if (error) return <LoadFailure error={error} />;
  if (!machine) return <Loading />;
  return <LoadedWorkbench key={id} {...props} layout={props.layout ?? 'full'} machine={machine} />;
}

function LoadedWorkbench({
  machine,
  ...props
}: WorkbenchProps & { machine: Machine }): JSX.Element {
  const debug = useDebugger(machine, props);
  const { state } = debug;
  // Behind another view it waits, and has no controls to take that view's keys.
  const isShown = useIsShown();
  useEffect(() => {
    if (!isShown) debug.session.pause();
  }, [isShown]);
  useImperativeHandle(props.handle ?? null, () => ({
    position: () => ({
      // A step of other code than the editor's would mean nothing to whoever opens the link.
      step: debug.outOfDate ? 0 : (state?.snapshot.step ?? 0),
      breakpoints: debug.breakpoints.lines,
    }),
  }));
  return (
    <div
      class={classes(
        `workbench is-${props.layout}`,
        machine.description.has.console && 'has-console',
      )}
    >
      <SourcePane {...props} debug={debug} />
      {props.layout !== 'embed' && <ListingPane debug={debug} />}
      {state ? <MachinePane {...props} debug={debug} state={state} /> : <Loading />}
      {isShown && <Controls debug={debug} />}
    </div>
  );
}

function ListingPane({ debug }: { debug: Debugger }): JSX.Element {
  const { readableSnapshot, selected, actions } = debug;
  return (
    <Panel
      flush
      class="workbench-listing"
      title={useMessages(listingMessages).listing}
      actions={debug.machine.description.has.energy && <EnergyColumns />}
    >
      {readableSnapshot && (
        <Listing
          snapshot={readableSnapshot}
          assembly={debug.loaded?.assembly}
          breakpoints={debug.breakpoints.addresses}
          pointed={debug.pointed}
          selected={selected?.side === 'own' ? selected.address : undefined}
          onPoint={actions.pointAtRow}
          onSelect={actions.selectAddress}
          onToggleBreakpoint={actions.toggleBreakpoint}
        />
      )}
    </Panel>
  );
}
