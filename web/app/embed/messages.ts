import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  { open: 'Open in the playground', openHint: 'Opens a new tab, with your changes' },
  { open: 'Playground で開く', openHint: '変更した内容ごと、新しいタブで開きます' },
);
