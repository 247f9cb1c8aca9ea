/** Entries that the wide header and the phone's single menu both show. */

import { MACHINES } from '../../bridge/machines/index.ts';
import { LANGUAGE_NAMES, LANGUAGES } from '../../i18n/language.ts';
import { currentMessages, language } from '../i18n/language.ts';
import { chooseLanguage } from '../i18n/texts.ts';
import { applyUpdate, offlineReady, waitingUpdate } from '../offline/offline.ts';
import { THEME_CHOICES, themeChoice } from '../theme/theme.ts';
import { type MenuEntry, toast } from '../ui/index.ts';
import { toastLoadFailure } from '../ui/on-demand.tsx';
import { chooseMachine } from '../workspace/commands.ts';
import { currentMachine } from '../workspace/workspace.ts';
import { messages } from './messages.ts';

export function machineEntries(): MenuEntry[] {
  return [
    { heading: currentMessages(messages).machine },
    ...MACHINES.map(({ id, name, summary }) => ({
      label: name,
      detail: currentMessages(summary),
      checked: id === currentMachine.value,
      onSelect: () => chooseMachine(id).catch(toastLoadFailure),
    })),
  ];
}

async function update(): Promise<void> {
  if (!(await applyUpdate())) toast(currentMessages(messages).closeOtherTabs, { tone: 'warning' });
}

export function settingsEntries(): MenuEntry[] {
  const text = currentMessages(messages);
  const entries: MenuEntry[] = [
    { heading: text.language },
    ...LANGUAGES.map((choice) => ({
      label: LANGUAGE_NAMES[choice],
      checked: choice === language.value,
      onSelect: () => {
        chooseLanguage(choice).catch(toastLoadFailure);
      },
    })),
    { heading: text.theme },
    ...THEME_CHOICES.map((choice) => ({
      label: text.themes[choice],
      checked: choice === themeChoice.value,
      onSelect: () => {
        themeChoice.value = choice;
      },
    })),
    'separator',
    { note: offlineReady.value ? text.offlineReady : text.offlineNotReady },
  ];
  if (waitingUpdate.value) {
    entries.push({
      label: text.update,
      detail: text.updateDetail,
      icon: 'reset',
      onSelect: update,
    });
  }
  return entries;
}
