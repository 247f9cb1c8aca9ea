import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useStable } from '../debugger/hooks.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { Editor } from '../editor/editor.tsx';
import { useMessages } from '../i18n/language.ts';
import { Banner, Button } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { messages } from './messages.ts';
import type { WorkbenchProps } from './props.ts';

const PureEditor = pure(Editor);

function OutOfDate({ onLoad }: { onLoad?(): void }): JSX.Element {
  const text = useMessages(messages);
  const load = onLoad && (
    <Button small onClick={onLoad}>
      {text.loadNewCode}
    </Button>
  );
  return (
    <Banner class="workbench-stale" tone="warning" actions={load}>
      {text.outOfDate}
    </Banner>
  );
}

export function SourcePane({ debug, ...props }: WorkbenchProps & { debug: Debugger }): JSX.Element {
  const { program, layout, heading, onSourceChange } = props;
  const { machine, edited, links, actions, readableSnapshot: snapshot } = debug;
  const text = useMessages(messages);
  const { change } = useStable({ change: (source: string) => onSourceChange?.(source) });
  const spent = snapshot?.energy?.byAddress;
  const showsEnergy = machine.description.has.energy && layout !== 'embed';
  const energyByLine = useMemo(
    () => (showsEnergy ? links.sumByLine(spent ?? []) : undefined),
    [showsEnergy, links, spent],
  );
  const extraActions = useMemo(
    () => props.actions?.({ program, assembly: edited.assembly }),
    [props.actions, program, edited],
  );
  const stopped = snapshot?.stopped?.reason;
  const line =
    debug.blocked || stopped === 'ended' ? null : links.lineOf(snapshot?.memories[0]?.pc);
  return (
    <section class="ui-panel workbench-source" aria-label={text.source}>
      <div class="ui-panel-head">
        {heading ?? <h2 class="caption">{text.source}</h2>}
        <div class="ui-panel-actions">{extraActions}</div>
      </div>
      <div class="workbench-editor">
        <PureEditor
          machine={machine}
          source={program.source}
          assembly={edited.source === program.source ? edited.assembly : null}
          readOnly={!onSourceChange}
          breakpoints={debug.breakpoints.lines}
          currentLine={line}
          faultLine={stopped === 'fault' ? line : null}
          highlightLine={links.lineOf(debug.pointed?.address)}
          energyByLine={energyByLine}
          onChange={change}
          onBreakpointsChange={actions.setBreakpointLines}
          onHoverLine={actions.pointAtLine}
          onCursorLine={actions.moveCursorToLine}
        />
      </div>
      {debug.outOfDate && <OutOfDate onLoad={edited.assembly.ok ? actions.reset : undefined} />}
    </section>
  );
}
