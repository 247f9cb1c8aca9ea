import { catalog } from '../../../i18n/language.ts';

export const messages = catalog(
  {
    start: 'Flip every bit',
    bytes: 'Bytes',
    mutants: 'Mutants',
    birthStep: 'Steps to a child',
    outcomes: {
      right: 'Right answer',
      wrong: 'Wrong answer',
      endless: 'Endless run',
      fault: 'Fault',
      copy: 'Child just like it',
      unlike: 'Child unlike it',
      childless: 'No child',
      invalid: 'Not a program',
    },
    open: 'Open one of these mutants in the machine',
    mutant: (bit: number, byte: number, outcome: string) =>
      `Bit ${bit} of byte ${byte} has flipped: ${outcome}`,
    caption: {
      answer: (steps: string) =>
        `Your browser runs every mutant, for up to ${steps} steps. Press a percentage to open one of its mutants.`,
      child: (ticks: string) =>
        `Your browser runs every mutant to its first child, for up to ${ticks} ticks. Press a percentage to open one of its mutants.`,
    },
  },
  {
    start: 'すべてのビットを反転する',
    bytes: 'バイト数',
    mutants: '変異体の数',
    birthStep: '所要ステップ',
    outcomes: {
      right: '正しい答え',
      wrong: '違う答え',
      endless: '終わらない',
      fault: '異常停止',
      copy: '親と同じ子',
      unlike: '親と違う子',
      childless: '子ができない',
      invalid: '実行できない',
    },
    open: 'この変異体の 1 つをマシンで開く',
    mutant: (bit, byte, outcome) => `バイト ${byte} のビット ${bit} を反転: ${outcome}`,
    caption: {
      answer: (steps) =>
        `すべての変異体を、このブラウザで最大 ${steps} ステップずつ実行します。割合を押すと、その変異体を 1 つ開けます。`,
      child: (ticks) =>
        `すべての変異体を、最初の子が生まれるまで、このブラウザで最大 ${ticks} ティックずつ実行します。割合を押すと、その変異体を 1 つ開けます。`,
    },
  },
);
