import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SessionState } from '../../worker/session-types.ts';
import { isWatched } from '../body/watchpoints.ts';
import { speed } from '../debugger/speed.ts';
import { type Debugger, watchpointOn } from '../debugger/use-debugger.ts';
import type { CellPlace } from '../memory/cells.ts';
import { DEFAULT_FADE_STEPS, Heatmap, type HeatmapProps } from '../memory/heatmap.tsx';
import { Inspector } from '../memory/inspector.tsx';
import { Pager, pageCells } from '../memory/pager.tsx';
import type { Neighbour } from '../neighbour/meet.tsx';
import type { LanguageView } from './languages.ts';

const TRAIL_SECONDS = 0.8;
const LONGEST_TRAIL_STEPS = 300;
/** Any faster, and each frame would show another child: a flicker that only slows the page. */
const SMOOTHEST_SPEED = 1000;

interface MemoryTabProps {
  debug: Debugger;
  view: LanguageView;
  state: SessionState;
  hideChild: boolean;
  beside?: Neighbour;
}

export function MemoryTab({ debug, view, state, hideChild, beside }: MemoryTabProps): JSX.Element {
  const { selected, watchpoints, actions } = debug;
  const { description } = debug.machine;
  const { running } = state;
  const snapshot = (speed.value > SMOOTHEST_SPEED && debug.readableSnapshot) || state.snapshot;
  const own = snapshot.memories[0];
  const trail = running ? Math.min(speed.value * TRAIL_SECONDS, LONGEST_TRAIL_STEPS) : 0;
  const watched = useMemo(
    () =>
      watchpoints.flatMap((watchpoint): CellPlace[] =>
        watchpoint.kind === 'memory'
          ? [
              {
                side: watchpoint.role,
                address: watchpoint.address,
                ofNeighbour: watchpoint.ofNeighbour,
              },
            ]
          : [],
      ),
    [watchpoints],
  );
  const named =
    debug.pointedCell ??
    (selected?.side === 'own' && !selected.ofNeighbour ? selected.address : undefined);
  const heatmap: HeatmapProps = {
    description,
    snapshot,
    hideChild,
    birth: state.birth,
    programEnd: debug.loaded?.build.debug?.programEnd,
    cellName: named === undefined ? undefined : view.nameCell?.(debug, named),
    fadeSteps: Math.max(DEFAULT_FADE_STEPS, trail),
    pointed: debug.pointed,
    selected,
    watched,
    onPoint: actions.pointAtCell,
    onSelect: actions.select,
  };
  return (
    <div class="workbench-memory">
      {own && own.size > pageCells(description) && (
        <Pager description={description} memory={own} onShow={actions.selectAddress} />
      )}
      {beside ? beside.drawMemories(debug, heatmap) : <Heatmap {...heatmap} />}
      <Inspector
        description={description}
        memory={debug.selectedMemory}
        address={selected?.address}
        watched={!!selected && isWatched(watchpoints, watchpointOn(selected))}
        onEdit={running ? undefined : actions.setSelectedCell}
        onWatch={actions.watchSelected}
        onWhoWrote={actions.findWriter}
      />
    </div>
  );
}
