import { type JSX, render } from 'preact';
import { keepTranslatedTextLive } from './i18n/translated-text.ts';
import { route } from './routing/route.ts';
import { welcomeNewcomer } from './shell/first-visit.ts';
import { Frame } from './shell/frame.tsx';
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
  // An embedded page never starts the workspace, so going from one kind to the other starts afresh.
  route.subscribe(({ section }) => embedded !== (section === 'embed') && location.reload());
  leaveFieldsForButtons();
  welcomeNewcomer();
  if (!embedded) startWorkspace();
  return <ErrorBoundary>{embedded ? <Embedded /> : <Frame />}</ErrorBoundary>;
}

// early.js marks it when the page cannot work.
const boot = document.querySelector('#boot:not(.is-stopped)');
if (boot) {
  const root = document.createElement('div');
  root.style.height = '100%';
  boot.replaceWith(root);
  keepTranslatedTextLive(document.body);
  render(start(), root);
}
