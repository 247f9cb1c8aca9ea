/** What the bench offers of other views. Their code is fetched only when it is used. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { bareProgram, type NamedProgram } from '../../bridge/program/program.ts';
import { useMessages } from '../i18n/language.ts';
import { Button, toast } from '../ui/index.ts';
import { OnDemand, toastLoadFailure } from '../ui/on-demand.tsx';
import type { ExtraTab, WorkbenchContext } from '../workbench/props.ts';
import { messages } from '../workspace/messages.ts';

const loadRelease = () => import('../world/release.ts');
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
