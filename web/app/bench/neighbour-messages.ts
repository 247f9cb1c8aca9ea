import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    title: 'Choose a neighbour',
    lead: 'It runs beside your program, touching it, and each can write to the other at COMPUTER[15].',
    yourPrograms: 'Your programs',
    examples: 'Examples',
    putBeside: 'Put it beside',
    otherMachine: (machine: string) =>
      `That program is for ${machine}, which cannot share this bench.`,
    notAProgram: 'That link holds no program. Use the link that Share gives on the bench.',
    swap: 'Swap sides',
    swapHint: 'Open the neighbour in the editor, with this program beside it',
    remove: 'Take the neighbour away',
    left: (name: string) => `“${name}” is no longer the neighbour.`,
  },
  {
    title: '隣に置くプログラムを選ぶ',
    lead: '自分のプログラムと接触したまま動きます。どちらも COMPUTER[15] で相手に書き込めます。',
    yourPrograms: '自分のプログラム',
    examples: 'サンプル',
    putBeside: '隣に置く',
    otherMachine: (machine) => `${machine} 用のプログラムは、隣に置けません。`,
    notAProgram:
      'このリンクにはプログラムが入っていません。「共有」で作ったプログラムのリンクを使ってください。',
    swap: '入れ替える',
    swapHint: '隣のプログラムをエディタで開き、今のプログラムを隣に置きます',
    remove: '隣のプログラムを外す',
    left: (name) => `「${name}」を隣から外しました。`,
  },
);
