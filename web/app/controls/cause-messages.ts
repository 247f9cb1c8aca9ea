import { catalog } from '../../i18n/language.ts';

export const causeMessages = catalog(
  {
    line: (line: number) => `Line ${line}: `,
    block: (words: string) => `At “${words}”: `,
    noBirth: 'No child is coming. ',
    gaveUp: (steps: string) => `No child was born in ${steps} steps, so the run was paused.`,
    show: 'Go to that moment',
  },
  {
    line: (line) => `${line} 行目：`,
    block: (words) => `「${words}」のところ：`,
    noBirth: 'このままでは子は生まれません。',
    gaveUp: (steps) => `${steps} ステップたっても子が生まれないので、一時停止しました。`,
    show: 'その場面へ',
  },
);
