import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    source: 'Source',
    machine: 'Machine',
    details: 'Details',
    variables: 'Variables',
    registers: 'Registers',
    contact: 'Contact',
    outOfDate: 'The running code is out of date.',
    loadNewCode: 'Load the new code',
  },
  {
    source: 'ソース',
    machine: 'マシン',
    details: '詳細',
    variables: '変数',
    registers: 'レジスタ',
    contact: '接触',
    outOfDate: '実行中のコードは編集前のものです。',
    loadNewCode: '新しいコードを読み込む',
  },
);
