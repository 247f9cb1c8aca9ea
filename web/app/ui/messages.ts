import { catalog } from '../../bridge/language.ts';

export const messages = catalog(
  { close: 'Close', dismiss: 'Dismiss', loading: 'Loading…' },
  { close: '閉じる', dismiss: '通知を閉じる', loading: '読み込み中…' },
);
