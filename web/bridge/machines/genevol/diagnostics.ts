import { catalog } from '../../../i18n/language.ts';

/** Genevol's own, and the shared ones whose advice would not fit it. */
export const diagnosticTexts = catalog(
  {
    'unknown-mnemonic': (word: string, ...nearest: string[]) =>
      `There is no command called ${word}. ${
        nearest.length > 0
          ? `Did you mean ${nearest.join(' or ')}?`
          : 'The reference lists all 41. Genevol has no labels or operands, and a comment needs "//" before it.'
      }`,
    'program-too-large': (used: string, capacity: string, excess: string) =>
      `This genome has ${used} commands, and the most is ${capacity}. Remove ${excess}.`,
    'bad-code': (text: string) =>
      `"${text}" is not a code. Write each command as two hexadecimal digits, like 0A or 25.`,
    'no-such-code': (code: string) =>
      `No command has the code ${code}. Codes are hexadecimal, from 00 to 28.`,
    'empty-genome': () => 'A genome needs at least one command. Try "FIND_SPACE BREED".',
    'no-mark': (command: string) =>
      `${command} does nothing, because the genome has no MARK. Put one where it should land.`,
    'no-entry': (command: string) =>
      `${command} does nothing, because its ENTRY is missing. CALL_1 goes to the first ENTRY, and CALL_2 to the second.`,
  },
  {
    'unknown-mnemonic': (word, ...nearest) =>
      `${word} というコマンドはありません。${
        nearest.length > 0
          ? `${nearest.join('、')} の間違いではありませんか？`
          : '41 個のコマンドはリファレンスにあります。Genevol にラベルやオペランドはなく、コメントの前には「//」が必要です。'
      }`,
    'program-too-large': (used, capacity, excess) =>
      `このゲノムにはコマンドが ${used} 個ありますが、上限は ${capacity} 個です。${excess} 個減らしてください。`,
    'bad-code': (text) =>
      `「${text}」はコードとして読めません。コマンドは 0A や 25 のように、16 進数 2 桁で書いてください。`,
    'no-such-code': (code) =>
      `コード ${code} のコマンドはありません。コードは 16 進数の 00 から 28 までです。`,
    'empty-genome': () =>
      'ゲノムにはコマンドが 1 つ以上必要です。たとえば「FIND_SPACE BREED」と書いてみてください。',
    'no-mark': (command) =>
      `ゲノムに MARK がないので、${command} は何もしません。ジャンプ先に MARK を置いてください。`,
    'no-entry': (command) =>
      `対応する ENTRY がないので、${command} は何もしません。CALL_1 は 1 つ目、CALL_2 は 2 つ目の ENTRY を呼び出します。`,
  },
);
