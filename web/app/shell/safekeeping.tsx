/** What the page says and offers about work that the browser may not keep. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { currentMessages, useMessages } from '../i18n/language.ts';
import { route } from '../routing/route.ts';
import { pickFiles } from '../storage/files.ts';
import { askToPersist, mayBeErased, takeTurnToTell } from '../storage/persistence.ts';
import { storageProblem } from '../storage/stored.ts';
import { Banner, Button, toast } from '../ui/index.ts';
import { toastLoadFailure } from '../ui/on-demand.tsx';
import { messages } from './messages.ts';

const LOOK_AGAIN_MS = 60_000;

const loadBackup = () => import('../backup/backup.ts');

function saveAll(): void {
  loadBackup().then(({ saveBackup }) => saveBackup(), toastLoadFailure);
}

/** The picker comes first: Safari opens it only straight from a click. */
async function bringBack(): Promise<void> {
  const [file] = await pickFiles({ accept: ['.json'] });
  if (file) await loadBackup().then(({ openBackup }) => openBackup(file), toastLoadFailure);
}

function SaveAll(): JSX.Element {
  return (
    <Button small icon="download" onClick={saveAll}>
      {useMessages(messages).saveAll}
    </Button>
  );
}

/** For the list of programs, which `onLeave` closes so that it hides no message. */
export function BackupButtons({ onLeave }: { onLeave(): void }): JSX.Element {
  const text = useMessages(messages);
  return (
    <>
      {mayBeErased.value && <p class="muted">{text.mayBeErased}</p>}
      <div class="row">
        <SaveAll />
        <Button
          small
          icon="upload"
          onClick={() => {
            onLeave();
            bringBack();
          }}
        >
          {text.bringBack}
        </Button>
      </div>
    </>
  );
}

export function StorageWarning(): JSX.Element | null {
  const text = useMessages(messages);
  const problem = storageProblem.value;
  const [dismissed, setDismissed] = useState<typeof problem>();
  if (!problem || problem === dismissed) return null;
  return (
    <Banner
      class="frame-warning"
      tone="warning"
      actions={<SaveAll />}
      onDismiss={() => setDismissed(problem)}
    >
      {text.cannotSave[problem]}
    </Banner>
  );
}

function tellIfDue(): void {
  if (document.hidden || !takeTurnToTell()) return;
  const text = currentMessages(messages);
  toast(text.mayBeErased, { action: { label: text.saveAll, run: saveAll } });
}

/** Says it on the bench or between pages: never in the middle of a lesson, nor before an audience. */
export function usePersistence(view: string): void {
  useEffect(askToPersist, []);
  useEffect(() => {
    if (view === 'present' || view === 'world') return;
    tellIfDue();
    const timer = view === 'bench' ? setInterval(tellIfDue, LOOK_AGAIN_MS) : undefined;
    return () => clearInterval(timer);
  }, [view, route.value.path, mayBeErased.value]);
}
