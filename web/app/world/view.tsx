import type { JSX } from 'preact';
import { useCallback, useEffect, useState } from 'preact/hooks';
import type { Scenario } from '../../bridge/world/scenario.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { useMessages } from '../i18n/language.ts';
import { navigate, route } from '../routing/route.ts';
import { useShareAction } from '../share/share-action.ts';
import { useFileDrop } from '../ui/file-drop.ts';
import { Button, classes, Loading, Tabs, Trouble } from '../ui/index.ts';
import { DialogOnDemand } from '../ui/on-demand.tsx';
import { followRoute } from './addresses.ts';
import { ChartsPanel } from './charts-panel.tsx';
import { ControlBar } from './control-bar.tsx';
import { openWorldFile } from './files.ts';
import { LawsPanel } from './laws-panel.tsx';
import { MapPanel } from './map-panel.tsx';
import { messages } from './messages.ts';
import { stopPlacing } from './notices.tsx';
import { OrganismPanel } from './organism-panel.tsx';
import { ProgramsPanel } from './programs-panel.tsx';
import { ReleaseDialog } from './release-dialog.tsx';
import { seek } from './seeking.ts';
import {
  explain,
  state as latest,
  live,
  readableState,
  releasing,
  report,
  tab,
  trouble,
  waiting,
} from './store.ts';
import './view.css';
import './panels.css';

const PANELS = { programs: ProgramsPanel, organism: OrganismPanel, laws: LawsPanel };
const loadShare = () => import('./share-world.tsx');

/** The world waits while the view is away, so that nothing in it is missed. */
function useWaitingWorld(): void {
  useEffect(() => {
    const left = waiting.peek();
    waiting.value = undefined;
    if (left && left.setup.serial === latest.peek()?.setup.serial) {
      if (left.seeking) seek(left.goal ?? 0);
      else if (left.goal !== undefined) live.runTo(left.goal);
      else if (left.running) live.run();
    }
    return () => {
      waiting.value = latest.peek();
      releasing.value = undefined;
      live.pause();
    };
  }, []);
}

function World({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const [shared, setShared] = useState<Scenario>();
  useShareAction(useCallback(() => live.scenario().then(setShared, report), []));
  const Panel = PANELS[tab.value];
  const isFollowing = tab.value === 'organism' && state.followed !== undefined;
  const tabs = (Object.keys(PANELS) as (keyof typeof PANELS)[]).map((value) => ({
    value,
    label: text.tabs[value],
  }));
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape, from whatever in it has the focus
    <div
      class={classes('world', isFollowing && 'is-following')}
      onKeyDown={(event) => event.key === 'Escape' && stopPlacing()}
    >
      <MapPanel state={state} />
      <ControlBar state={state} />
      <Tabs
        class="ui-panel world-side"
        label={text.details}
        options={tabs}
        value={tab.value}
        onChange={(value) => {
          tab.value = value;
        }}
      >
        <Panel state={state} />
      </Tabs>
      {!isFollowing && <ChartsPanel state={state} />}
      {releasing.value && (
        <ReleaseDialog
          setup={state.setup}
          laws={state.summary.laws}
          program={releasing.value.program}
          onClose={() => {
            releasing.value = undefined;
          }}
        />
      )}
      {shared && (
        <DialogOnDemand
          load={loadShare}
          props={{
            scenario: shared,
            replayable: state.setup.replayable,
            onClose: () => setShared(undefined),
          }}
        />
      )}
    </div>
  );
}

function Content(): JSX.Element {
  const text = useMessages(messages);
  if (trouble.value === undefined)
    return readableState.value ? <World state={readableState.value} /> : <Loading />;
  return (
    <Trouble title={text.notOpened} reason={explain(trouble.value)}>
      <div class="row">
        <Button variant="primary" onClick={() => navigate('#/world', { replace: true })}>
          {text.toWorld}
        </Button>
      </div>
    </Trouble>
  );
}

export default function WorldView(): JSX.Element {
  const text = useMessages(messages);
  const dragging = useFileDrop(openWorldFile);
  const at = route.value;
  useWaitingWorld();
  useEffect(() => followRoute(at), [at]);
  return (
    <>
      <Content />
      {dragging && <div class="drop-target">{text.dropFile}</div>}
    </>
  );
}
