import type { JSX, RefObject } from 'preact';
import { useEffect, useErrorBoundary, useMemo } from 'preact/hooks';
import { canHaveNeighbour } from '../../bridge/program/machine.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { keepOffline } from '../offline/offline.ts';
import { useFileDrop } from '../ui/file-drop.ts';
import { Button, Loading } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import type { WorkbenchHandle } from '../workbench/props.ts';
import { Workbench } from '../workbench/workbench.tsx';
import { FileMenu } from '../workspace/file-menu.tsx';
import { markBusy } from '../workspace/hang-guard.ts';
import type { LoadedProgram, Problem } from '../workspace/load-program.ts';
import { messages } from '../workspace/messages.ts';
import { FIRST_PLACE, type Place } from '../workspace/place.ts';
import { ProblemView } from '../workspace/problem-view.tsx';
import { openProgramFiles } from '../workspace/program-files.ts';
import { ProgramTitle } from '../workspace/program-title.tsx';
import { bench, editProgram, openProgram, reopen, visit } from '../workspace/workspace.ts';
import { NeighbourActions, ReleaseButton, useExtraTabs } from './bench-extras.tsx';

interface BenchProps {
  handle: RefObject<WorkbenchHandle | null>;
  onShowPrograms(): void;
}

function BenchProblem(props: Problem & BenchProps & { detail?: string }): JSX.Element {
  const text = useMessages(messages);
  const mayRetry = props.problem === 'hung' || props.problem === 'crashed';
  return (
    <ProblemView problem={props.problem} text={props.text} detail={props.detail}>
      <Button variant="primary" onClick={() => visit(FIRST_PLACE)}>
        {text.openAncestor}
      </Button>
      <Button onClick={props.onShowPrograms}>{text.programs}</Button>
      {mayRetry && <Button onClick={reopen}>{text.openAnyway}</Button>}
    </ProblemView>
  );
}

function OpenBench(props: BenchProps & { place: Place; program: LoadedProgram }): JSX.Element {
  const { place, program } = props;
  const [crash] = useErrorBoundary();
  const { value: machine, error } = useLoaded(
    () => loadPageMachine(program.machine),
    program.machine,
  );
  // While rendering, not in an effect: it has to come before the work that might hang.
  useMemo(() => machine && markBusy(place), [machine]);
  useEffect(() => machine && keepOffline(), [machine]);
  const extraTabs = useExtraTabs(machine);

  if (crash) {
    return (
      <BenchProblem {...props} problem="crashed" text={program.source} detail={String(crash)} />
    );
  }
  if (error) return <LoadFailure error={error} />;
  if (!machine) return <Loading />;
  return (
    <Workbench
      program={program}
      onSourceChange={(source) => editProgram({ source })}
      onContinueIn={(next) =>
        openProgram({ ...next, name: program.name, neighbour: program.neighbour })
      }
      neighbour={program.neighbour}
      neighbourActions={canHaveNeighbour(machine) && <NeighbourActions program={program} />}
      initialPosition={program.position}
      handle={props.handle}
      heading={<ProgramTitle place={place} program={program} />}
      actions={({ assembly }) => (
        <>
          <FileMenu program={program} machine={machine} assembly={assembly} />
          {machine.description.has.world && <ReleaseButton program={program} assembly={assembly} />}
        </>
      )}
      extraTabs={extraTabs}
    />
  );
}

function BenchContent(props: BenchProps): JSX.Element {
  const state = bench.value;
  if (!state) return <Loading />;
  if ('fetchError' in state) return <LoadFailure error={state.fetchError} />;
  if ('problem' in state) return <BenchProblem {...props} {...state} />;
  return <OpenBench key={state.opening} {...props} place={state.place} program={state.program} />;
}

export function BenchView(props: BenchProps): JSX.Element {
  const text = useMessages(messages);
  const dragging = useFileDrop(openProgramFiles);
  return (
    <>
      <BenchContent {...props} />
      {dragging && <div class="drop-target">{text.dropFiles}</div>}
    </>
  );
}
