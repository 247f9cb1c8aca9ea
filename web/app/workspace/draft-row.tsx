import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { language, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { renameDraft } from './commands.ts';
import { type Draft, type ListedDraft, unsavedDrafts } from './drafts.ts';
import { dialectName } from './machine-names.ts';
import { messages as workspaceMessages } from './messages.ts';
import { NameInput, useFocusAfter } from './name-input.tsx';
import { type Place, samePlace } from './place.ts';
import { downloadSource } from './program-files.ts';
import { messages } from './programs-messages.ts';
import { bench, createDraft, visit } from './workspace.ts';

interface RowProps {
  draft: ListedDraft;
  onOpened(): void;
  onDelete(draft: ListedDraft, name: string): void;
}

function Details({ id, draft }: { id: string; draft: Draft }): JSX.Element {
  const text = useMessages(messages);
  const words = useMessages(workspaceMessages);
  const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
  const parts = [
    dialectName(draft),
    // The editor writes one block to a line.
    text[draft.language === 'blocks' ? 'blocks' : 'lines'](
      draft.source.trimEnd().split('\n').length,
    ),
    unsavedDrafts.value.has(id)
      ? words.status.unsaved
      : new Date(draft.edited).toLocaleString(language.value, style),
  ];
  return <small>{parts.join(' · ')}</small>;
}

export function DraftRow({ draft, onOpened, onDelete }: RowProps): JSX.Element {
  const text = useMessages(messages);
  const words = useMessages(workspaceMessages);
  const [renaming, setRenaming] = useState(false);
  const opener = useFocusAfter(renaming);
  const place: Place = { kind: 'draft', id: draft.id };
  const program = draft.status === 'ok' ? draft.value : undefined;
  const name =
    draft.status === 'ok' ? draft.value.name || words.untitled : text.unreadable[draft.status];

  const open = (): void => {
    visit(place);
    onOpened();
  };
  const rename = (changed?: string): void => {
    setRenaming(false);
    if (changed) renameDraft(draft.id, changed);
  };

  return (
    <li aria-current={samePlace(place, bench.value?.place) || undefined}>
      {renaming ? (
        <NameInput name={name} onDone={rename} />
      ) : (
        <button ref={opener} type="button" class="programs-open" onClick={open}>
          <strong>{name}</strong>
          {program && <Details id={draft.id} draft={program} />}
        </button>
      )}
      {program && (
        <>
          <Button
            variant="quiet"
            icon="edit"
            label={words.rename(name)}
            onClick={() => setRenaming(true)}
          />
          <Button
            variant="quiet"
            icon="copy"
            label={text.duplicate(name)}
            onClick={() => createDraft(program)}
          />
          <Button
            variant="quiet"
            icon="download"
            label={text.download(name)}
            onClick={() => downloadSource(program)}
          />
        </>
      )}
      {draft.status !== 'newer' && (
        <Button
          variant="quiet"
          icon="trash"
          label={text.remove(name)}
          onClick={() => onDelete(draft, name)}
        />
      )}
    </li>
  );
}
