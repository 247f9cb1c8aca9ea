import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useStable } from '../debugger/hooks.ts';
import { useMessages } from '../i18n/language.ts';
import { Banner, Button } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { messages } from './messages.ts';
import { type PaneProps, shows } from './props.ts';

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

export function SourcePane({ debug, view, ...props }: PaneProps): JSX.Element {
  const { program, layout, heading, onSourceChange } = props;
  const { machine, edited, links, actions, readableSnapshot: snapshot } = debug;
  const text = useMessages(messages);
  const Editor = useMemo(() => pure(view.Editor), [view]);
  const { change } = useStable({ change: (source: string) => onSourceChange?.(source) });
  const spent = snapshot?.energy?.byAddress;
  const showsEnergy =
    machine.description.has.energy && layout !== 'embed' && shows(props, 'energy');
  const energyByLine = useMemo(
    () => (showsEnergy ? links.sumByLine(spent ?? []) : undefined),
    [showsEnergy, links, spent],
  );
  const extraActions = useMemo(
    () => props.actions?.({ program, assembly: edited.build }),
    [props.actions, program, edited],
  );
  const stopped = snapshot?.stopped?.reason;
  const moment = debug.readableMoment;
  const hasEnded = stopped === 'ended' || moment?.end === 'returned';
  const line = debug.blocked || hasEnded ? null : debug.currentLine;
  const innermost = moment?.calls.at(-1);
  return (
    <section class="ui-panel workbench-source" aria-label={text.source}>
      <div class="ui-panel-head">
        {heading ?? <h2 class="caption">{text.source}</h2>}
        <div class="ui-panel-actions">{extraActions}</div>
      </div>
      <div class="workbench-editor">
        <Editor
          frontEnd={debug.frontEnd}
          source={program.source}
          build={edited.source === program.source ? edited.build : null}
          readOnly={!onSourceChange}
          breakpoints={debug.breakpoints.lines}
          currentLine={line}
          headerLine={innermost?.file === 'header' ? innermost.line : null}
          faultLine={stopped === 'fault' || moment?.end === 'stackFull' ? line : null}
          highlightLine={links.lineOf(debug.pointed?.address)}
          energyByLine={energyByLine}
          bytesByLine={debug.blocked ? undefined : links.cellsByLine}
          values={view.values?.(debug)}
          onChange={change}
          onBreakpointsChange={actions.setBreakpointLines}
          onHoverLine={actions.pointAtLine}
          onCursorLine={actions.moveCursorToLine}
        />
      </div>
      {debug.outOfDate && <OutOfDate onLoad={edited.build.ok ? actions.reset : undefined} />}
    </section>
  );
}
