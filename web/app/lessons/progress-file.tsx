import type { JSX } from 'preact';
import { decodeSource } from '../../bridge/program/source-text.ts';
import { currentMessages, useMessages } from '../i18n/language.ts';
import { download, pickFiles, readBytes } from '../storage/files.ts';
import { Button, toast } from '../ui/index.ts';
import { messages } from './course/messages.ts';
import { exportProgress, importProgress } from './progress.ts';

const LARGEST_FILE_BYTES = 16_000_000;

function saveFile(): void {
  download('synthetica-progress.json', exportProgress(), 'application/json');
}

async function openFile(): Promise<void> {
  const [file] = await pickFiles({ accept: ['.json'] });
  if (!file) return;
  const text = currentMessages(messages);
  const outcome =
    file.size > LARGEST_FILE_BYTES
      ? ({ status: 'tooLarge' } as const)
      : importProgress(decodeSource(await readBytes(file)));
  if (outcome.status !== 'ok') {
    toast(text.notImported[outcome.status](file.name), { tone: 'error' });
    return;
  }
  toast(text.imported(outcome.lessons), { tone: 'success' });
  if (outcome.differing > 0) toast(text.importDiffers(outcome.differing));
}

export function ProgressFile(): JSX.Element {
  const text = useMessages(messages);
  return (
    <footer class="row">
      <p class="muted">{text.keptHere}</p>
      <Button icon="download" onClick={saveFile}>
        {text.exportProgress}
      </Button>
      <Button icon="upload" onClick={openFile}>
        {text.importProgress}
      </Button>
    </footer>
  );
}
