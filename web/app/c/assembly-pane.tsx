import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Program } from '../../bridge/program/program.ts';
import { messages as controlMessages } from '../controls/messages.ts';
import { keysOf } from '../controls/shortcuts.ts';
import { listingProps } from '../debugger/listing-props.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import { Listing } from '../listing/listing.tsx';
import { preference } from '../storage/preference.ts';
import { Button, classes, type IconName, Panel } from '../ui/index.ts';
import { messages } from './messages.ts';
import { tintsOf } from './tints.ts';
import './c.css';

const showsBytes = preference('assembly-bytes', [false, true], false);

/** A listing has numbers where the compiler wrote the names of variables and labels. */
function inItsOwnWords(machine: Machine, written: string): Assembly {
  const assembly = machine.assemble(written);
  const spans = new Map(assembly.sourceMap.map((span) => [span.address, span]));
  const listing = assembly.listing.map((row) => {
    const span = spans.get(row.address);
    return span?.length === row.length ? { ...row, text: written.slice(span.from, span.to) } : row;
  });
  return { ...assembly, listing };
}

interface AssemblyPaneProps {
  debug: Debugger;
  onContinueIn?(program: Program): void;
}

/** What the compiler wrote, as it now is in memory, in the colours of the lines that it came from. */
export function AssemblyPane({ debug, onContinueIn }: AssemblyPaneProps): JSX.Element {
  const { machine, loaded, links, edited, actions } = debug;
  const text = useMessages(messages);
  const { commands } = useMessages(controlMessages);
  const written = debug.blocked ? undefined : loaded?.build.assembly;
  const assembly = useMemo(() => written && inItsOwnWords(machine, written), [machine, written]);
  const sourceLineOf = useMemo(() => {
    const tints = tintsOf(links.cellsByLine);
    return (address: number) => {
      const line = links.lineOf(address);
      return line === null ? undefined : { line, class: tints.get(line) ?? '' };
    };
  }, [links]);
  const listing = listingProps(debug);
  const toContinue = edited.build.ok ? edited.build.assembly : undefined;

  const stepper = (command: 'backInstruction' | 'stepInstruction', icon: IconName) => (
    <Button
      small
      variant="quiet"
      icon={icon}
      label={commands[command]}
      title={`${commands[command]} (${keysOf(command)})`}
      onClick={actions[command]}
    />
  );
  return (
    <Panel
      flush
      class={classes('workbench-listing c-assembly', !showsBytes.value && 'is-plain')}
      title={text.assembly}
      actions={
        <>
          {stepper('backInstruction', 'back')}
          {stepper('stepInstruction', 'step')}
          <Button
            small
            variant="quiet"
            title={text.detailsHint}
            aria-pressed={showsBytes.value}
            onClick={() => {
              showsBytes.value = !showsBytes.value;
            }}
          >
            {text.details}
          </Button>
        </>
      }
    >
      {listing && assembly ? (
        <Listing
          {...listing}
          assembly={assembly}
          end={loaded?.build.debug?.programEnd}
          sourceLineOf={sourceLineOf}
        />
      ) : (
        <p class="c-note muted">{debug.blocked && text.noAssembly}</p>
      )}
      {onContinueIn && (
        <div class="c-assembly-foot">
          <Button
            small
            variant="quiet"
            icon="edit"
            title={text.continueHint}
            disabled={!toContinue}
            onClick={() => toContinue && onContinueIn({ machine: machine.id, source: toContinue })}
          >
            {text.continueInAssembly}
          </Button>
        </div>
      )}
    </Panel>
  );
}
