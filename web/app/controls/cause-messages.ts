import { catalog } from '../../i18n/language.ts';

export const causeMessages = catalog(
  {
    line: (line: number) => `Line ${line}: `,
    block: (words: string) => `At “${words}”: `,
    noBirth: 'No child is coming. ',
    gaveUp: (steps: string) => `No child was born in ${steps} steps, so the run was paused.`,
    needsNeighbour:
      'This program builds no child: it writes to a neighbour, and has none. Put one that breeds beside it, such as the ancestor.',
    show: 'Go to that moment',
  },
  {
    line: (line) => `${line} 行目：`,
    block: (words) => `「${words}」のところ：`,
    noBirth: 'このままでは子は生まれません。',
    gaveUp: (steps) => `${steps} ステップたっても子が生まれないので、一時停止しました。`,
    needsNeighbour:
      'このプログラムは子を作らず隣に書き込みますが、隣には誰もいません。祖先のように子を作るプログラムを隣に置いてください。',
    show: 'その場面へ',
  },
);
