import { catalog } from '../../i18n/language.ts';

export const statusMessages = catalog(
  {
    ready: 'Press Run to watch the program, or Step to go one instruction at a time.',
    running: 'Running. Pause, or slow down, to read what each step does.',
    line: (line: number) => `line ${line}`,
    address: (address: string) => `address ${address}`,
    mendFirst: (line: number) => `Fix the error on line ${line} to run the program.`,
    breakpoint: (place: string) => `Paused at the breakpoint on ${place}.`,
    watchpoint: (place: string) => `Paused by a watchpoint, after ${place}.`,
    yielded: 'The program paused itself.',
    fault: (place: string) => `Fault at ${place}.`,
    born: (number: string) => `Child #${number} is born.`,
    restarted: 'The machine stopped unexpectedly and was restarted. Your source is unchanged.',
    failed: 'The machine could not go on. Reset tries again.',
    noCodeAtCursor: 'There is no code at or after the cursor.',
    noCellSelected: 'Select a memory cell first.',
    neverWritten: (cell: string) => `Nothing has written to ${cell} so far.`,
    writers: { hand: 'you', other: 'another COMPUTER' },
    lastWritten: (cell: string, writer: string, step: string) =>
      `${cell} was last written by ${writer}, at step ${step}.`,
  },
  {
    ready: '「実行」でプログラムが動き出します。「ステップ」なら 1 命令ずつ進みます。',
    running: '実行中です。一時停止するか速度を下げると、各ステップの説明を読めます。',
    line: (line) => `${line} 行目`,
    address: (address) => `${address} 番地`,
    mendFirst: (line) => `実行するには ${line} 行目のエラーを直してください。`,
    breakpoint: (place) => `${place}のブレークポイントで停止しました。`,
    watchpoint: (place) => `${place}が監視中の場所にアクセスしたため、停止しました。`,
    yielded: 'プログラムが自分で一時停止しました。',
    fault: (place) => `${place}で異常停止しました。`,
    born: (number) => `${number} 番目の子が生まれました。`,
    restarted: 'マシンが予期せず停止したため、再起動しました。ソースはそのまま残っています。',
    failed: 'マシンを続行できません。「リセット」でやり直せます。',
    noCodeAtCursor: 'カーソルの位置から先にはコードがありません。',
    noCellSelected: '先にメモリのセルを選んでください。',
    neverWritten: (cell) => `${cell} にはまだ何も書き込まれていません。`,
    writers: { hand: '手動の編集', other: '別の COMPUTER ' },
    lastWritten: (cell, writer, step) =>
      `${cell} に最後に書き込んだのは、${writer}です（ステップ ${step}）。`,
  },
);
