import type { JSX } from 'preact';
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { useMessages } from '../i18n/language.ts';
import { Menu } from '../ui/index.ts';
import { listDrafts } from '../workspace/drafts.ts';
import { messages as workspaceMessages } from '../workspace/messages.ts';
import { currentProgram } from '../workspace/workspace.ts';
import { messages } from './messages.ts';

/** The drafts, after the program on the bench if that is none of them. */
function ownPrograms(): NamedProgram[] {
  const drafts = listDrafts().flatMap((draft) => (draft.status === 'ok' ? [draft.value] : []));
  const open = currentProgram.value;
  const isListed = !open || drafts.some(({ source }) => source === open.source);
  return (isListed ? drafts : [open, ...drafts])
    .filter(({ machine }) => machine === DEFAULT_MACHINE)
    .map(({ name, machine, language, source }) => ({
      name,
      machine,
      ...(language && { language }),
      source,
    }));
}

export function OwnPrograms({
  onChoose,
}: {
  onChoose(program: NamedProgram): void;
}): JSX.Element | null {
  const text = useMessages(messages);
  const { untitled } = useMessages(workspaceMessages);
  const items = ownPrograms().map((program) => ({
    label: program.name || untitled,
    onSelect: () => onChoose(program),
  }));
  if (items.length === 0) return null;
  return (
    <Menu icon="plus" items={items}>
      {text.addOwn}
    </Menu>
  );
}
