import { type JSX, render } from 'preact';
import { route } from './routing/route.ts';
import { Frame } from './shell/frame.tsx';
import { canRunMachines, Unsupported } from './shell/support.tsx';
import { ErrorBoundary, OnDemand } from './ui/on-demand.tsx';
import { leaveFieldsForButtons } from './ui/typing.ts';
import './theme/theme.ts';
import { startWorkspace } from './workspace/workspace.ts';

const loadEmbed = () => import('./embed/embed.tsx');
const embedded = route.peek().section === 'embed';

function Embedded(): JSX.Element {
  return <OnDemand load={loadEmbed} props={{ path: route.value.path }} />;
}

function start(): JSX.Element {
  if (!canRunMachines()) return <Unsupported />;
  // An embedded page never starts the workspace, so going from one kind to the other starts afresh.
  route.subscribe(({ section }) => embedded !== (section === 'embed') && location.reload());
  leaveFieldsForButtons();
  if (!embedded) startWorkspace();
  return <ErrorBoundary>{embedded ? <Embedded /> : <Frame />}</ErrorBoundary>;
}

const root = document.createElement('div');
root.style.height = '100%';
document.getElementById('boot')?.replaceWith(root);
render(start(), root);
