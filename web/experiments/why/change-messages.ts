import { catalog } from '../../i18n/language.ts';

const some = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

const spaced = (words: string): string => words.replace(/^[A-Z]/, ' $&');

export const changeMessages = catalog(
  {
    parts: {
      hull: 'HULL size',
      clock: 'clock',
      memory: 'memory',
      assembler: 'ASSEMBLER power',
      disassembler: 'DISASSEMBLER power',
    },
    ownOnly: (change: string) => `its own ${change}`,
    childOnly: (change: string) => `its child’s ${change}`,
    places: {
      line: (number: number) => `line ${number}`,
      block: (number: number) => `block ${number}`,
      address: (number: number) => `address ${number}`,
    },
    swapped: (place: string, from: string, to: string) => `${from} → ${to} in ${place}`,
    changed: (place: string) => `${place} changed`,
    added: (place: string) => `code added at ${place}`,
    removed: (place: string) => `code removed at ${place}`,
    unused: 'bytes past the end of the program',
    silent: (count: number) => `${some(count, 'byte')} changed, with the same meaning`,
    layout: 'blocks arranged differently',
    rest: (count: number) => `${count} more changes, taken together`,
    more: (count: number) => `${count} more`,
    comma: ', ',
    kinds: { same: 'no change', unrelated: 'a program of its own', broken: 'does not run' },
  },
  {
    parts: {
      hull: 'HULL の大きさ',
      clock: 'クロック',
      memory: 'メモリ',
      assembler: 'ASSEMBLER の出力',
      disassembler: 'DISASSEMBLER の出力',
    },
    ownOnly: (change) => `自分だけの${spaced(change)}`,
    childOnly: (change) => `子の${spaced(change)}`,
    places: {
      line: (number) => `${number} 行目`,
      block: (number) => `${number} 番目のブロック`,
      address: (number) => `${number} 番地`,
    },
    swapped: (place, from, to) => `${place}の ${from} → ${to}`,
    changed: (place) => `${place}の変更`,
    added: (place) => `${place}にコードを追加`,
    removed: (place) => `${place}のコードを削除`,
    unused: 'プログラムの終わりより後ろのバイト',
    silent: (count) => `意味の変わらない ${count} バイトの変化`,
    layout: 'ブロックの組み方の変更',
    rest: (count) => `残り ${count} 個の変更（まとめて）`,
    more: (count) => `ほか ${count} 個`,
    comma: '、',
    kinds: { same: '変更なし', unrelated: '独自のプログラム', broken: '実行できません' },
  },
);
