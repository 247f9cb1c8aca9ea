import { catalog } from '../../../i18n/language.ts';

export const diagnosticTexts = catalog(
  {
    'unknown-size': (text: string) =>
      `"${text}" is not a size. Write U or S and then 0 to 8, WCHAR, ADDRESS or WORD, as in U2 or SWORD.`,
    'unknown-directive': (text: string) =>
      `There is no directive called ${text}. Data is written with .byte, .address or .word.`,
  },
  {
    'unknown-size': (text) =>
      `「${text}」はサイズではありません。U2 や SWORD のように、U か S に続けて 0〜8、WCHAR、ADDRESS、WORD のどれかを書いてください。`,
    'unknown-directive': (text) =>
      `${text} というディレクティブはありません。データは .byte、.address、.word で書きます。`,
  },
);
