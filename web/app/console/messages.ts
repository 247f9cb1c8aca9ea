import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    console: 'Console',
    output: 'Output',
    noOutput: 'What the program prints appears here.',
    input: 'Input',
    inputHint: 'Type, then Enter',
    waiting: 'Waiting for input',
    unread: 'Not read yet:',
    send: 'Send',
    end: 'End input',
    endHint: 'Tell the program that no more input will come',
  },
  {
    console: 'コンソール',
    output: '出力',
    noOutput: 'プログラムの出力がここに表示されます。',
    input: '入力',
    inputHint: '入力して Enter を押します',
    waiting: '入力を待っています',
    unread: '未読の入力:',
    send: '送信',
    end: '入力を終了',
    endHint: 'これ以上入力がないことをプログラムに伝えます',
  },
);
