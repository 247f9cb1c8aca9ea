import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    sentence: 'Write a program that makes a living copy of itself.',
    ways: {
      start: { title: 'Make a creature', detail: 'Your first hour, with blocks' },
      present: { title: 'Show it to a class', detail: 'Five minutes, on a projector' },
      editor: { title: 'Open the editor', detail: 'Assembly, C or blocks' },
    },
    pause: 'Pause',
    play: 'Play',
  },
  {
    sentence: '自分の生きたコピーを作るプログラムを書こう。',
    ways: {
      start: { title: '自分の生き物を作る', detail: 'ブロックで始める、最初の 1 時間' },
      present: { title: '授業で見せる', detail: 'プロジェクターで 5 分' },
      editor: { title: 'エディタを開く', detail: 'アセンブリ、C、ブロック' },
    },
    pause: '一時停止',
    play: '再生',
  },
);
