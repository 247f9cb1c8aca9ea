import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { SharedProgram } from '../../bridge/links/link.ts';
import { BenchView } from '../bench/bench-view.tsx';
import { useMessages } from '../i18n/language.ts';
import { keepOffline } from '../offline/offline.ts';
import { route } from '../routing/route.ts';
import { shareAction } from '../share/share-action.ts';
import { LinkButton, Toasts, Trouble } from '../ui/index.ts';
import { KeepAlive } from '../ui/keep-alive.tsx';
import { DialogOnDemand, ErrorBoundary, OnDemand } from '../ui/on-demand.tsx';
import type { WorkbenchHandle } from '../workbench/props.ts';
import { isBenchRoute } from '../workspace/place.ts';
import { currentProgram, editProgram } from '../workspace/workspace.ts';
import { Header, PlainHeader } from './header.tsx';
import { messages } from './messages.ts';
import { BackupButtons, StorageWarning, usePersistence } from './safekeeping.tsx';
import { LASTING_VIEWS, PLAIN_VIEWS, viewLoader, viewOf } from './views.ts';
import './shell.css';

const loadPrograms = () => import('../workspace/programs-dialog.tsx');
const loadShare = () => import('../share/share-dialog.tsx');

function NoSuchPage(): JSX.Element {
  const text = useMessages(messages);
  return (
    <Trouble title={text.noSuchPage} reason={text.checkAddress}>
      <div class="row">
        <LinkButton variant="primary" href="#/">
          {text.toBench}
        </LinkButton>
      </div>
    </Trouble>
  );
}

function Title({ view }: { view: string }): JSX.Element {
  const names: Record<string, string> = useMessages(messages).views;
  const subject = view === 'bench' ? currentProgram.value?.name : viewLoader(view) && names[view];
  const title = subject ? `${subject} · Synthetica Playground` : 'Synthetica Playground';
  useEffect(() => {
    document.title = title;
  }, [title]);
  return <h1 class="visually-hidden">{title}</h1>;
}

/** Comes before the views, so that one that returns can scroll to where it was. */
function StartAtTop(): null {
  const { section, path } = route.value;
  useLayoutEffect(() => {
    // The first keystroke in a link or an example makes it a draft, which has another address.
    if (document.activeElement?.matches('main [contenteditable]')) return;
    document.querySelector('main')?.scrollTo(0, 0);
  }, [section, path]);
  return null;
}

export function Frame(): JSX.Element {
  const text = useMessages(messages);
  const { section, path } = route.value;
  const view = isBenchRoute(route.value) ? 'bench' : viewOf(section);
  const load = viewLoader(view);
  const main = useRef<HTMLElement>(null);
  const workbench = useRef<WorkbenchHandle>(null);
  const [listing, setListing] = useState(false);
  const [sharing, setSharing] = useState<{ program?: SharedProgram }>();

  useEffect(() => {
    // The bench does this itself, once its machine has loaded.
    if (view !== 'bench') load?.().then(keepOffline, () => {});
  }, [view]);
  usePersistence(view);
  useEffect(() => setSharing(undefined), [section, path]);

  const share = (): void => {
    const program = view === 'bench' ? currentProgram.value : undefined;
    if (shareAction.value) shareAction.value();
    else
      setSharing({ program: program && { ...program, position: workbench.current?.position() } });
  };

  const content = (
    <ErrorBoundary key={view}>
      {view === 'bench' && <BenchView handle={workbench} onShowPrograms={() => setListing(true)} />}
      {view !== 'bench' && (load ? <OnDemand load={load} props={{ path }} /> : <NoSuchPage />)}
    </ErrorBoundary>
  );

  return (
    <div class="frame">
      <button type="button" class="skip-link" onClick={() => main.current?.focus()}>
        {text.skip}
      </button>
      {PLAIN_VIEWS.includes(view) ? (
        <PlainHeader />
      ) : (
        <Header view={view} onShowPrograms={() => setListing(true)} onShare={share} />
      )}
      <StorageWarning />
      <main ref={main} tabIndex={-1}>
        <Title view={view} />
        <StartAtTop />
        {LASTING_VIEWS.map((name) => (
          <KeepAlive key={name} shown={name === view}>
            {content}
          </KeepAlive>
        ))}
        {!LASTING_VIEWS.includes(view) && content}
      </main>
      {listing && (
        <DialogOnDemand
          load={loadPrograms}
          props={{
            footnote: <BackupButtons onLeave={() => setListing(false)} />,
            onClose: () => setListing(false),
          }}
        />
      )}
      {sharing && (
        <DialogOnDemand
          load={loadShare}
          props={{
            ...sharing,
            onRename: (name: string) => editProgram({ name }),
            onClose: () => setSharing(undefined),
          }}
        />
      )}
      <Toasts />
    </div>
  );
}
