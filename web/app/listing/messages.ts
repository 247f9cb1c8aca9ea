import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    listing: 'Listing',
    cost: 'Cost',
    spent: 'Spent',
    costHint: 'Energy for running it once, in E',
    spentHint: 'Energy spent on it so far, in E',
    data: 'data',
    next: 'runs next',
    breakpoint: 'breakpoint',
    origins: {
      rewritten: 'Rewritten: this is not what the source says',
      shifted: 'The source starts no instruction here, but this is what will run',
    },
  },
  {
    listing: '命令リスト',
    cost: 'コスト',
    spent: '累計',
    costHint: '1 回の実行に必要なエネルギー（E）',
    spentHint: 'これまでに消費したエネルギー（E）',
    data: 'データ',
    next: '次に実行',
    breakpoint: 'ブレークポイント',
    origins: {
      rewritten: '書き換えられたため、ソースとは異なります',
      shifted: 'ソースでは命令の先頭ではありませんが、この命令として実行されます',
    },
  },
);
