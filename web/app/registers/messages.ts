import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    registers: 'Registers',
    register: (name: string) => `Register ${name}`,
    flag: (name: string) => `Flag ${name}`,
    spent: 'Energy spent',
    store: 'Store',
    numberFormat: 'Number format',
    formats: { hex: 'Hex', decimal: 'Dec', signed: '±', binary: 'Bin' },
    formatNames: { hex: 'Hexadecimal', decimal: 'Decimal', signed: 'Signed', binary: 'Binary' },
    badValue: (typed: string, least: string, most: string) =>
      `“${typed}” is not a number from ${least} to ${most}, so nothing was changed.`,
  },
  {
    registers: 'レジスタ',
    register: (name) => `レジスタ ${name}`,
    flag: (name) => `フラグ ${name}`,
    spent: '消費エネルギー',
    store: '蓄え',
    numberFormat: '数値の表示形式',
    formats: { hex: '16進', decimal: '10進', signed: '±', binary: '2進' },
    formatNames: { hex: '16進数', decimal: '10進数', signed: '符号付き', binary: '2進数' },
    badValue: (typed, least, most) =>
      `「${typed}」は ${least}〜${most} の数ではないため、変更しませんでした。`,
  },
);
