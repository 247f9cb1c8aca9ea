import { catalog } from '../../../i18n/language.ts';

export const diagnosticTexts = catalog(
  {
    'word-only': (op: string, type: string) =>
      `${op} takes an address, so its type is W and cannot be ${type}.`,
    'no-double-reference': (op: string) => `${op} does not use its operand, and has no && form.`,
    'bad-real': (text: string) =>
      `"${text}" is not a number that type R can hold. Write one like 2.5 or 1e-3, below 3.4e38.`,
    'fraction-dropped': (text: string) =>
      `The fraction of ${text} is dropped. To keep it, give the value the type R.`,
    'operand-ignored': (op: string) =>
      `${op} ignores its operand. Input and output go through ACC: use LOAD or STORE as well.`,
    'partial-cell': (length: string, cell: string) =>
      `The file has ${length} bytes, which is not a whole number of ${cell}-byte cells. Is it cut short, or for another machine?`,
  },
  {
    'word-only': (op, type) =>
      `${op} は番地を取る命令なので、型は W だけです。${type} は使えません。`,
    'no-double-reference': (op) => `${op} はオペランドを使わないため、&& は付けられません。`,
    'bad-real': (text) =>
      `「${text}」は型 R の数として読めません。2.5 や 1e-3 のように、3.4e38 未満で書いてください。`,
    'fraction-dropped': (text) =>
      `${text} の小数部は切り捨てられます。残すには、値に型 R を付けてください。`,
    'operand-ignored': (op) =>
      `${op} はオペランドを無視します。入出力は ACC を通して行うので、LOAD や STORE と組み合わせてください。`,
    'partial-cell': (length, cell) =>
      `ファイルは ${length} バイトで、${cell} バイトのセルにちょうど分けられません。途中で切れているか、別のマシン用かもしれません。`,
  },
);
