import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { navigate } from '../routing/route.ts';
import { Menu, type MenuEntry, toast } from '../ui/index.ts';
import { createDraft, openProgram } from '../workspace/workspace.ts';
import { addressOf } from './dots.tsx';
import { messages } from './messages.ts';
import { changeWork, creatureOf, work } from './work.ts';
import { NEW_HOUR } from './work-format.ts';

export function MoreTools(): JSX.Element {
  const text = useMessages(messages);
  function startOver(): void {
    const creature = creatureOf(work.peek());
    if (creature.source !== NEW_HOUR.source) {
      createDraft(creature);
      toast(text.keptAs(creature.name));
    }
    changeWork(() => NEW_HOUR);
    navigate(addressOf(0));
  }
  const items: MenuEntry[] = [
    {
      label: text.openInEditor,
      detail: text.openInEditorDetail,
      icon: 'code',
      onSelect: () => openProgram(creatureOf(work.peek())),
    },
    { label: text.startOver, detail: text.startOverDetail, icon: 'reset', onSelect: startOver },
  ];
  return (
    <Menu class="hour-more" variant="quiet" icon="more" label={text.more} items={items}>
      <span>{text.more}</span>
    </Menu>
  );
}
