import type { JSX } from 'preact';
import { useEffect, useImperativeHandle } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { languageOf } from '../../bridge/program/program.ts';
import { Controls } from '../controls/controls.tsx';
import { useDebugger } from '../debugger/use-debugger.ts';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { classes, Loading } from '../ui/index.ts';
import { useIsShown } from '../ui/keep-alive.tsx';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { type LanguageView, loadLanguageView } from './languages.ts';
import { MachinePane } from './machine-pane.tsx';
import { shows, type WorkbenchProps } from './props.ts';
import { SourcePane } from './source-pane.tsx';
import { useNeighbour } from './use-neighbour.ts';
import './workbench.css';

/** The editor, the panels and the controls for one program, which runs in a worker. */
export function Workbench(props: WorkbenchProps): JSX.Element {
  const { program, layout = 'full' } = props;
  const key = `${program.machine} ${languageOf(program)}`;
  const { value, error } = useLoaded(
    () => Promise.all([loadPageFrontEnd(program), loadLanguageView(program)]),
    key,
  );
  if (error) return <LoadFailure error={error} />;
  if (!value) return <Loading />;
  const [frontEnd, view] = value;
  return <LoadedWorkbench key={key} {...props} layout={layout} frontEnd={frontEnd} view={view} />;
}

function LoadedWorkbench({
  frontEnd,
  ...props
}: WorkbenchProps & { frontEnd: FrontEnd; view: LanguageView }): JSX.Element {
  const met = useNeighbour(frontEnd.machine, props.neighbour);
  const debug = useDebugger(frontEnd, { ...props, neighbour: met === null ? null : met?.build });
  const { state, machine } = debug;
  const { view } = props;
  const beside = met ?? undefined;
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
      data-panels={props.panels?.concat(props.extraTabs?.map(({ id }) => id) ?? []).join(' ')}
      class={classes(
        `workbench is-${props.layout}`,
        machine.description.has.console && 'has-console',
        view.Variables && 'has-variables',
        beside?.build && 'has-neighbour',
      )}
    >
      <SourcePane {...props} debug={debug} />
      {props.layout !== 'embed' && shows(props, 'listing') && (
        <view.CodePane debug={debug} onContinueIn={props.onContinueIn} />
      )}
      {state ? <MachinePane {...props} debug={debug} beside={beside} state={state} /> : <Loading />}
      {isShown && (
        <Controls
          debug={debug}
          status={beside?.statusAfter(view.status) ?? view.status}
          loadBirthWatch={beside?.loadBirthWatch}
        />
      )}
    </div>
  );
}
