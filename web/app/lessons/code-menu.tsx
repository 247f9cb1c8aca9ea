import type { JSX } from 'preact';
import { language, useMessages } from '../i18n/language.ts';
import { Menu, type MenuEntry } from '../ui/index.ts';
import { openProgram } from '../workspace/workspace.ts';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { workOn } from './progress.ts';

export function CodeMenu(): JSX.Element {
  const text = useMessages(messages);
  const { lesson, source, replaceSource } = useLesson();
  const { code, passed, earlier } = workOn(lesson.id);
  const name = lesson.pages[language.value].title;
  const versions = earlier.map((version, index) => ({
    label: text.version(index + 1, version.trimEnd().split('\n').length),
    onSelect: () => replaceSource(version),
  }));
  const items: MenuEntry[] = [
    {
      label: text.startAgain,
      icon: 'reset',
      disabled: code === undefined,
      onSelect: () => replaceSource(),
    },
    {
      label: text.lastPassed,
      icon: 'check',
      disabled: passed === undefined || passed === source,
      onSelect: () => replaceSource(passed),
    },
    {
      label: text.openOnBench,
      detail: text.openOnBenchDetail,
      icon: 'copy',
      onSelect: () => openProgram({ name, ...lesson.dialect, source }),
    },
  ];
  if (versions.length > 0)
    items.push('separator', { heading: text.earlier }, ...versions.reverse());
  return (
    <Menu small variant="quiet" items={items}>
      {text.code}
    </Menu>
  );
}
