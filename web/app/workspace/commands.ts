/** What the menus and the list of programs do. */
import { DIALECTS } from '../../bridge/machines/front-ends.ts';
import { focusOnceShown } from '../editor/first-focus.ts';
import { listExamples } from '../examples/examples.ts';
import { currentMessages } from '../i18n/language.ts';
import { type ListedDraft, listDrafts, readDraft, removeDraft, writeDraft } from './drafts.ts';
import { messages } from './messages.ts';
import { FIRST_PLACE, type Place, samePlace } from './place.ts';
import {
  bench,
  currentMachine,
  editProgram,
  openProgram,
  replacePlace,
  visit,
} from './workspace.ts';

const draftPlace = (id: string): Place => ({ kind: 'draft', id });
const isOpen = (id: string): boolean => samePlace(draftPlace(id), bench.peek()?.place);

function newestDraft(machine: string): Place | undefined {
  const draft = listDrafts().find((one) => one.status === 'ok' && one.value.machine === machine);
  return draft && draftPlace(draft.id);
}

/** A command for each language of the machine on the bench, assembly first. */
export function newProgramCommands(): { label: string; onSelect(): void }[] {
  const text = currentMessages(messages);
  return DIALECTS.filter(({ machine }) => machine === currentMachine.peek()).map(
    ({ machine, language, blank }) => ({
      label: language === 'asm' ? text.newProgram : text.newIn[language],
      onSelect() {
        focusOnceShown(blank);
        openProgram({ name: text.untitled, machine, language, source: blank });
      },
    }),
  );
}

export function renameDraft(id: string, name: string): void {
  const reading = readDraft(id);
  if (isOpen(id) && 'program' in (bench.peek() ?? {})) editProgram({ name });
  else if (reading.status === 'ok')
    writeDraft(id, { ...reading.value, name }, reading.value.edited);
}

/** Returns what undoes it. A damaged draft comes back as a program that holds its stored text. */
export function deleteDraft(draft: ListedDraft): () => void {
  const { id } = draft;
  const wasOpen = isOpen(id);
  const machine = currentMachine.peek();
  const content =
    draft.status === 'ok'
      ? draft.value
      : { name: '', machine, source: draft.text, edited: Date.now() };
  removeDraft(id);
  if (wasOpen) replacePlace(newestDraft(machine) ?? FIRST_PLACE);
  return () => {
    writeDraft(id, content, content.edited);
    if (wasOpen) replacePlace(draftPlace(id));
  };
}

/** Opens the user's latest program for a machine, or else its first example. */
export async function chooseMachine(machine: string): Promise<void> {
  if (machine === currentMachine.peek()) return;
  const draft = newestDraft(machine);
  const [example] = draft ? [] : await listExamples(machine);
  if (draft) visit(draft);
  else if (example) visit({ kind: 'example', id: example.path });
}
