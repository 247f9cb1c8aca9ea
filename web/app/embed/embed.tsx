import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { programLink } from '../../bridge/links/link.ts';
import { LinkError, linkMessages } from '../../bridge/links/link-error.ts';
import { useMessages } from '../i18n/language.ts';
import { siteUrl } from '../routing/route.ts';
import { Button, Loading, Toasts, toast } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { Workbench } from '../workbench/workbench.tsx';
import { type LoadedProgram, loadProgram } from '../workspace/load-program.ts';
import { ProblemView } from '../workspace/problem-view.tsx';
import './embed.css';
import { messages } from './messages.ts';

function EmbeddedBench({ shared }: { shared: LoadedProgram }): JSX.Element {
  const text = useMessages(messages);
  const linkText = useMessages(linkMessages);
  const [program, setProgram] = useState(shared);
  useEffect(() => {
    document.title = `${shared.name} · Synthetica Playground`;
  }, [shared]);
  const openInPlayground = (): void => {
    try {
      window.open(programLink(program, siteUrl()), '_blank', 'noopener');
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      toast(linkText[error.code], { tone: 'error' });
    }
  };
  return (
    <Workbench
      layout="embed"
      program={program}
      neighbour={shared.neighbour}
      initialPosition={shared.position}
      onSourceChange={(source) => setProgram({ ...shared, source })}
      heading={<h1 class="embed-name">{shared.name || 'Synthetica'}</h1>}
      actions={() => (
        <Button
          small
          variant="quiet"
          icon="external"
          title={text.openHint}
          onClick={openInPlayground}
        >
          <span class="embed-open-words">{text.open}</span>
        </Button>
      )}
    />
  );
}

/** A program inside someone else's page. It can be edited and run, and nothing is stored. */
export default function Embed({ path }: { path: string }): JSX.Element {
  const { value: loaded } = useLoaded(() => loadProgram({ kind: 'link', id: path }), path);
  if (!loaded) return <Loading />;
  return (
    <main class="embed">
      {'problem' in loaded ? <ProblemView {...loaded} /> : <EmbeddedBench shared={loaded} />}
      <Toasts />
    </main>
  );
}
