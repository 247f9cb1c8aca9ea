import type { JSX } from 'preact';
import { language, useMessages } from '../i18n/language.ts';
import { toastLoadFailure, useLoaded } from '../shell/on-demand.tsx';
import { Menu, type MenuEntry } from '../ui/index.ts';
import { currentMachine, visit } from '../workspace/workspace.ts';
import { listExamples } from './examples.ts';
import { messages } from './messages.ts';

export function ExamplesMenu(): JSX.Element {
  const text = useMessages(messages);
  const machine = currentMachine.value;
  const { value: examples, error } = useLoaded(() => listExamples(machine), machine);
  const items: MenuEntry[] = examples?.map(({ path, title, summary }) => ({
    label: title[language.value],
    detail: summary[language.value],
    onSelect: () => visit({ kind: 'example', id: path }),
  })) ?? [
    { label: error ? text.notLoaded : text.loading, disabled: !error, onSelect: toastLoadFailure },
  ];
  return (
    <Menu variant="quiet" items={items}>
      {text.examples}
    </Menu>
  );
}
