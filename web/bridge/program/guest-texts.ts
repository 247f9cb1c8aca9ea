/** The sentences that guests share: see source.h and console.h in c-core/guests. */

import { type Catalog, catalog, type Language } from '../../i18n/language.ts';
import { sharedDiagnostics, sharedFixes } from './assembly-texts.ts';
import type { MachineTexts } from './machine-texts.ts';

export function hex(value: string | number, digits: number): string {
  return `0x${Number(value).toString(16).toUpperCase().padStart(digits, '0')}`;
}

export const guestDiagnostics = catalog(
  {
    'bad-escape': (text: string) =>
      `${text} is not an escape. The escapes are \\n, \\r, \\t, \\0, \\\\, \\' and \\".`,
    'not-one-character': (text: string) => `${text} must hold exactly one character here.`,
    // A guest's programs have "//" comments.
    'unknown-mnemonic': (word: string, ...nearest: string[]) =>
      sharedDiagnostics.en['unknown-mnemonic'](word, ...nearest).replace('";"', '"//"'),
    // A guest's memory has one size.
    'program-too-large': (used: string, capacity: string, excess: string) =>
      `The program is larger than memory by ${excess}: it needs ${used} and there is room for ${capacity}. Shorten it.`,
  },
  {
    'bad-escape': (text) =>
      `${text} というエスケープはありません。使えるのは \\n、\\r、\\t、\\0、\\\\、\\'、\\" です。`,
    'not-one-character': (text) => `${text} の引用符の中には、ちょうど 1 文字を書いてください。`,
    'unknown-mnemonic': (word, ...nearest) =>
      sharedDiagnostics.ja['unknown-mnemonic'](word, ...nearest).replace('「;」', '「//」'),
    'program-too-large': (used, capacity, excess) =>
      `プログラムがメモリの大きさを ${excess} 超えています（必要 ${used}、容量 ${capacity}）。短くしてください。`,
  },
);

const examples: Record<string, string> = { 2: '101010', 10: '42', 16: '2A' };

export const consoleNotices = catalog(
  {
    'wants-number': () => 'Waiting for a number. Type one in the console and press Enter.',
    'wants-text': () => 'Waiting for text. Type some in the console and press Enter.',
    'input-ended': () => 'The program asked for a number, but the input has ended.',
    'input-too-long': (limit: string) =>
      `The program asked for a number, but the next word of the input is over ${limit} characters long.`,
    'input-not-integer': (base: string) =>
      `The next word of the input is not a whole number in base ${base}, such as ${examples[base]}.`,
    'input-out-of-range': (least: string, most: string) =>
      `The next number in the input is out of range. It must be from ${least} to ${most}.`,
    'input-not-real': () =>
      'The next word of the input is not a number that a 32-bit float can hold, such as 2.5.',
  },
  {
    'wants-number': () => '数の入力を待っています。コンソールに入力して Enter を押してください。',
    'wants-text': () => '文字の入力を待っています。コンソールに入力して Enter を押してください。',
    'input-ended': () => '数を読もうとしましたが、入力はもう終わっています。',
    'input-too-long': (limit) =>
      `数を読もうとしましたが、入力の次の語が ${limit} 文字を超えています。`,
    'input-not-integer': (base) =>
      `入力の次の語は ${base} 進数の整数（例: ${examples[base]}）として読めません。`,
    'input-out-of-range': (least, most) =>
      `入力された数が範囲外です。${least} から ${most} までの値にしてください。`,
    'input-not-real': () => '入力の次の語は、32 ビットの浮動小数点数（例: 2.5）として読めません。',
  },
);

type OwnTexts = { [Part in Exclude<keyof MachineTexts, 'fixes'>]: Catalog<MachineTexts[Part]> };

/** The texts of a guest with a console: its own, on top of the shared ones. */
export function guestTexts(own: OwnTexts): Catalog<MachineTexts> {
  const textsIn = (language: Language): MachineTexts => ({
    diagnostics: {
      ...sharedDiagnostics[language],
      ...guestDiagnostics[language],
      ...own.diagnostics[language],
    },
    fixes: sharedFixes[language],
    instructions: own.instructions[language],
    words: own.words[language],
    notices: { ...consoleNotices[language], ...own.notices[language] },
    about: own.about[language],
  });
  return { en: textsIn('en'), ja: textsIn('ja') };
}
