import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useMessages } from '../i18n/language.ts';
import { navigate } from '../routing/route.ts';
import { Banner, Button, Dialog } from '../ui/index.ts';
import { deleteDraft, newProgramCommands } from './commands.ts';
import { DraftRow } from './draft-row.tsx';
import { type ListedDraft, listDrafts } from './drafts.ts';
import { messages as workspaceMessages } from './messages.ts';
import { PasteLink } from './paste-link.tsx';
import { chooseProgramFiles } from './program-files.ts';
import { messages } from './programs-messages.ts';

interface ProgramsDialogProps {
  /** Follows the sentence about where programs are kept. */
  footnote: ComponentChildren;
  onClose(): void;
}

export default function ProgramsDialog({ footnote, onClose }: ProgramsDialogProps): JSX.Element {
  const text = useMessages(messages);
  const words = useMessages(workspaceMessages);
  const drafts = listDrafts();
  const [deleted, setDeleted] = useState<{ name: string; undo(): void }[]>([]);
  const body = useRef<HTMLDivElement>(null);
  const latest = deleted.at(-1);

  // The button that was pressed is about to go.
  const keepFocus = (): void => body.current?.focus();
  const remove = (draft: ListedDraft, name: string): void => {
    keepFocus();
    setDeleted([...deleted, { name, undo: deleteDraft(draft) }]);
  };
  const undo = (): void => {
    keepFocus();
    latest?.undo();
    setDeleted(deleted.slice(0, -1));
  };
  const closeAnd = (action: () => unknown) => (): void => {
    onClose();
    action();
  };

  return (
    <Dialog wide title={words.programs} onClose={onClose}>
      <div class="stack programs" ref={body} tabIndex={-1}>
        <div class="row">
          {newProgramCommands().map(({ label, onSelect }, at) => (
            <Button
              key={label}
              variant={at === 0 ? 'primary' : undefined}
              icon="plus"
              autofocus={at === 0}
              onClick={closeAnd(onSelect)}
            >
              {label}
            </Button>
          ))}
          <Button icon="folder" onClick={closeAnd(chooseProgramFiles)}>
            {words.openFile}
          </Button>
        </div>
        {latest && (
          <Banner
            actions={
              <Button small onClick={undo}>
                {words.undo}
              </Button>
            }
          >
            {text.deleted(latest.name)}
          </Banner>
        )}
        {drafts.length === 0 ? (
          <p class="programs-empty">{text.noPrograms}</p>
        ) : (
          <ul class="programs-list">
            {drafts.map((draft) => (
              <DraftRow key={draft.id} draft={draft} onOpened={onClose} onDelete={remove} />
            ))}
          </ul>
        )}
        <PasteLink
          verb={text.openLink}
          onLink={({ route, payload }) => {
            navigate(`#/${route}/${payload}`);
            onClose();
          }}
        />
        <p class="muted">{text.whereKept}</p>
        {footnote}
      </div>
    </Dialog>
  );
}
