import { type JSX, render } from 'preact';
import { Frame } from './shell/frame.tsx';
import { ErrorBoundary } from './shell/on-demand.tsx';
import { canRunMachines, Unsupported } from './shell/support.tsx';
import './theme/theme.ts';
import { startWorkspace } from './workspace/workspace.ts';

function start(): JSX.Element {
  if (!canRunMachines()) return <Unsupported />;
  startWorkspace();
  return (
    <ErrorBoundary>
      <Frame />
    </ErrorBoundary>
  );
}

const root = document.createElement('div');
root.style.height = '100%';
document.getElementById('boot')?.replaceWith(root);
render(start(), root);
