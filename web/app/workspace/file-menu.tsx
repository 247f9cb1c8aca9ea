import type { JSX } from 'preact';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { useMessages } from '../i18n/language.ts';
import { download, fileName } from '../storage/files.ts';
import { Menu, type MenuEntry } from '../ui/index.ts';
import { newProgramCommands } from './commands.ts';
import { sourceExtension } from './machine-names.ts';
import { messages } from './messages.ts';
import { chooseProgramFiles, downloadSource } from './program-files.ts';
import { openProgram } from './workspace.ts';

interface FileMenuProps {
  program: NamedProgram;
  machine: Machine;
  assembly: Assembly;
}

export function FileMenu({ program, machine, assembly }: FileMenuProps): JSX.Element {
  const text = useMessages(messages);
  const items: MenuEntry[] = [
    ...newProgramCommands().map((command) => ({ ...command, icon: 'plus' as const })),
    { label: text.openFile, icon: 'folder', onSelect: chooseProgramFiles },
    { label: text.makeCopy, icon: 'copy', onSelect: () => openProgram(program) },
    'separator',
    {
      label: text.downloadSource(sourceExtension(program)),
      icon: 'download',
      onSelect: () => downloadSource(program),
    },
    {
      label: text.downloadImage,
      detail: assembly.ok ? undefined : text.fixErrorsFirst,
      icon: 'download',
      disabled: !assembly.ok,
      onSelect: () => download(fileName(program.name, '.bin'), machine.binaryOf(assembly.image)),
    },
  ];
  return (
    <Menu small variant="quiet" items={items}>
      {text.file}
    </Menu>
  );
}
