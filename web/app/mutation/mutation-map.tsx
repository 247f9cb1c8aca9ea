import { loadPageMachine } from '../i18n/page-machine.ts';
import './mutation.css';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { bitCount, isFertile, VERDICTS, verdictOf } from '../../experiments/mutation.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Button, Loading, Progress } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import type { WorkbenchContext } from '../workbench/props.ts';
import { BitGrid, Mark } from './bit-grid.tsx';
import { FlipDetails } from './flip-details.tsx';
import { messages, sterileReason } from './messages.ts';
import { useMutations } from './use-mutations.ts';

/** Lies over an empty map, so that nothing moves as errors come and go. */
function Note({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="mutation-note" role="status">
      <div class="stack">{children}</div>
    </div>
  );
}

function Flips({ machine, assembly }: { machine: Machine; assembly: Assembly }): JSX.Element {
  const text = useMessages(messages);
  const image = useMemo(
    () => ({ ...assembly.image, bytes: machine.binaryOf(assembly.image) }),
    [machine, assembly],
  );
  const { map, isDone, error, retry } = useMutations(machine.id, assembly.ok ? image : undefined);
  const [chosen, onSelect] = useState<number>();
  const verdicts = Array.from({ length: bitCount(image) }, (_, index) => {
    const mutant = map?.mutants[index >> 3]?.[index & 7];
    return map && mutant && verdictOf(mutant, map.original);
  });
  const selected = chosen !== undefined && chosen < verdicts.length ? chosen : undefined;
  const tried = verdicts.filter(Boolean).length;

  function obstacle(): ComponentChildren {
    if (!assembly.ok) return text.hasErrors;
    if (map && !isFertile(map.original)) {
      return `${text.notReplicator} ${sterileReason(text, map.original.line.length)}`;
    }
    if (!error) return undefined;
    return (
      <>
        {text.failed(error.message)}
        <Button onClick={retry}>{text.tryAgain}</Button>
      </>
    );
  }
  const note = obstacle();

  return (
    <div class="mutation">
      <div class="mutation-map" inert={!!note}>
        <div class="mutation-summary">
          <ul aria-label={text.legend}>
            {VERDICTS.map((verdict) => (
              <li key={verdict}>
                <Mark verdict={verdict} /> {text.verdicts[verdict]}{' '}
                <strong>{formatNumber(verdicts.filter((each) => each === verdict).length)}</strong>
              </li>
            ))}
          </ul>
          <div class="muted" role="status">
            {isDone || note ? (
              text.tried(formatNumber(tried))
            ) : (
              <Progress label={text.trying} value={tried} max={verdicts.length} />
            )}
          </div>
        </div>
        <BitGrid verdicts={verdicts} selected={selected} onSelect={onSelect} />
        <div class="mutation-details">
          {selected === undefined || note ? (
            <p class="muted">{text.intro}</p>
          ) : (
            <FlipDetails {...{ machine, assembly, image, map, verdicts, selected, onSelect }} />
          )}
        </div>
      </div>
      {note && <Note>{note}</Note>}
    </div>
  );
}

export default function MutationMapTab({ program, assembly }: WorkbenchContext): JSX.Element {
  const { value: machine, error } = useLoaded(
    () => loadPageMachine(program.machine),
    program.machine,
  );
  if (error) return <LoadFailure error={error} />;
  return machine ? <Flips machine={machine} assembly={assembly} /> : <Loading />;
}
