/** The words of hover cards and completion, which are fetched with them. */
import { catalog } from '../../i18n/language.ts';
import { count, messages as editorMessages } from './messages.ts';

export const messages = catalog(
  {
    kinds: {
      label: 'label',
      constant: 'constant',
      directive: 'directive',
      unit: 'unit',
      register: 'register',
      busRegister: 'bus register',
      keyword: 'keyword',
    },
    defined: (kind: string, line: number, uses: number) =>
      `A ${kind}, defined on line ${line} and ${uses === 0 ? 'never used' : `used ${count(uses, 'time')}`}.`,
    effect: 'Effect',
    flags: 'Flags set',
    length: 'Length',
    size: editorMessages.en.size,
    cost: 'Cost',
    opcodes: 'Opcodes',
    opcodesIn: (variant: string) => `Opcodes, ${variant}`,
    none: 'none',
    atLeast: (amount: string) => `${amount} or more`,
    unit: 'Unit',
    address: 'Address',
    value: 'Value',
    access: 'Access',
    readWrite: 'writable',
    readOnly: 'read only',
  },
  {
    kinds: {
      label: 'ラベル',
      constant: '定数',
      directive: 'ディレクティブ',
      unit: 'ユニット',
      register: 'レジスタ',
      busRegister: 'バスレジスタ',
      keyword: 'キーワード',
    },
    defined: (kind, line, uses) =>
      `${line} 行目で定義された${kind}です。${uses === 0 ? 'まだ使われていません' : `${uses} か所で使われています`}。`,
    effect: '動作',
    flags: '変化するフラグ',
    length: '長さ',
    size: editorMessages.ja.size,
    cost: 'コスト',
    opcodes: 'オペコード',
    opcodesIn: (variant) => `オペコード (${variant})`,
    none: 'なし',
    atLeast: (amount) => `${amount}以上`,
    unit: 'ユニット',
    address: 'アドレス',
    value: '値',
    access: 'アクセス',
    readWrite: '書き込み可',
    readOnly: '読み出し専用',
  },
);
