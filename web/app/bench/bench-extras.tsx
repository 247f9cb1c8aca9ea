/** What the bench offers of other views. Their code is fetched only when it is used. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { type BenchProgram, bareProgram, type NamedProgram } from '../../bridge/program/program.ts';
import { useMessages } from '../i18n/language.ts';
import { Button, toast } from '../ui/index.ts';
import { DialogOnDemand, OnDemand, toastLoadFailure, useLoaded } from '../ui/on-demand.tsx';
import type { ExtraTab, WorkbenchContext } from '../workbench/props.ts';
import { messages } from '../workspace/messages.ts';

const loadRelease = () => import('../world/release.ts');
const loadNeighbourDialog = () => import('./neighbour-dialog.tsx');
const loadMutationMap = () => import('../mutation/mutation-map.tsx');

export function ReleaseButton(props: { program: NamedProgram; assembly: Assembly }): JSX.Element {
  const text = useMessages(messages);
  const release = (): void => {
    if (!props.assembly.ok) toast(text.fixErrorsFirst, { tone: 'warning' });
    else loadRelease().then((world) => world.default(bareProgram(props.program)), toastLoadFailure);
  };
  return (
    <Button small icon="world" label={text.release} onClick={release}>
      {text.releaseShort}
    </Button>
  );
}

export function NeighbourActions({ program }: { program: BenchProgram }): JSX.Element {
  const text = useMessages(messages);
  const [isChoosing, setChoosing] = useState(false);
  const isPaired = !!program.neighbour;
  const More = useLoaded(
    async () => (isPaired ? import('./neighbour-buttons.tsx') : undefined),
    isPaired,
  ).value?.default;
  return (
    <>
      <Button
        small
        variant="quiet"
        icon={isPaired ? 'edit' : 'plus'}
        title={text.neighbourHint}
        class={isPaired ? 'neighbour-change' : undefined}
        onClick={() => setChoosing(true)}
      >
        <span class="neighbour-word">{text.neighbour}</span>
      </Button>
      {More && <More />}
      {isChoosing && (
        <DialogOnDemand
          load={loadNeighbourDialog}
          props={{ program, onClose: () => setChoosing(false) }}
        />
      )}
    </>
  );
}

export function useExtraTabs(machine: Machine | undefined): ExtraTab[] {
  const label = useMessages(messages).mutations;
  return useMemo(() => {
    if (!machine?.description.has.mutations) return [];
    const render = (context: WorkbenchContext) => (
      <OnDemand load={loadMutationMap} props={context} />
    );
    return [{ id: 'mutations', label, render }];
  }, [machine, label]);
}
