/** The sentence for a program that does not fit, which lists what takes the room. */
import { catalog } from '../../../../i18n/language.ts';

type Namers = Record<string, (name: string) => string>;

/** A part is "f main 40": the first letter of its kind, its name, and its bytes. */
function listed(parts: string[], namers: Namers): string[] {
  return parts.map((part) => {
    const [kind = '', name = '', bytes = ''] = part.split(' ');
    return `${namers[kind]?.(name) ?? name} ${bytes}`;
  });
}

const inEnglish: Namers = {
  f: (name) => `${name}()`,
  r: (name) => `the ${name.replaceAll('_', ' ')} routine`,
  o: (name) => (name === 'entry' ? 'the first jump' : `the ${name}`),
};

const others: Record<string, string> = {
  entry: '先頭のジャンプ',
  constants: '定数',
  locals: 'ローカル変数',
  stack: 'スタック',
};

const inJapanese: Namers = {
  f: (name) => `${name}()`,
  r: (name) => `演算ルーチン ${name}`,
  o: (name) => others[name] ?? name,
};

export const tooLargeTexts = catalog(
  {
    'too-large': (needed: string, available: string, excess: string, ...parts: string[]) =>
      `The program is too large by ${excess} ${excess === '1' ? 'byte' : 'bytes'}: it needs ${needed} and there is room for ${available}. Shorten it${
        available === '255' ? '' : ', or raise #pragma memory'
      }. In bytes: ${listed(parts, inEnglish).join(', ')}.`,
  },
  {
    'too-large': (needed, available, excess, ...parts) =>
      `プログラムが ${excess} バイト大きすぎます（必要 ${needed}、容量 ${available}）。${
        available === '255' ? '短くして' : '短くするか、#pragma memory を増やして'
      }ください。内訳（バイト）: ${listed(parts, inJapanese).join('、')}。`,
  },
);
