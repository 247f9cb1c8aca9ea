import type { JSX } from 'preact';
import { listExamples } from '../examples/examples.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Menu, type MenuEntry } from '../ui/index.ts';
import { toastLoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { currentMachine, visit } from '../workspace/workspace.ts';
import { messages } from './examples-messages.ts';

export function ExamplesMenu(): JSX.Element {
  const text = useMessages(messages);
  const machine = currentMachine.value;
  const { value: examples, error } = useLoaded(() => listExamples(machine), machine);
  const isMixed = examples?.some((example) => example.language !== 'asm');
  const items: MenuEntry[] = examples?.flatMap((example, at) => [
    ...(isMixed && example.language !== examples[at - 1]?.language
      ? [{ heading: text.writtenIn[example.language] }]
      : []),
    {
      label: example.title[language.value],
      detail: example.summary[language.value],
      onSelect: () => visit({ kind: 'example', id: example.path }),
    },
  ]) ?? [
    { label: error ? text.notLoaded : text.loading, disabled: !error, onSelect: toastLoadFailure },
  ];
  return (
    <Menu variant="quiet" items={items}>
      {text.examples}
    </Menu>
  );
}
