import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    source: 'Source',
    machine: 'Machine',
    details: 'Details',
    outOfDate: 'The running code is out of date.',
    loadNewCode: 'Load the new code',
  },
  {
    source: 'ソース',
    machine: 'マシン',
    details: '詳細',
    outOfDate: '実行中のコードは編集前のものです。',
    loadNewCode: '新しいコードを読み込む',
  },
);
