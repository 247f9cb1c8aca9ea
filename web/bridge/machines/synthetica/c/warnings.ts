/** The sentences for what C allows, but is seldom what was meant. */
import { catalog } from '../../../../i18n/language.ts';

export const warningTexts = catalog(
  {
    'warning-directive': (text = '') => `The program itself warns here. ${text}`,
    'macro-redefined': (name: string) =>
      `${name} was already defined as something else. From here on, this one counts.`,
    'division-by-zero': () => 'This divides by zero, which has no sensible answer.',
    'assignment-as-condition': () =>
      '= stores a value. To compare, write ==. If storing is meant, put it in another pair of parentheses.',
    'comparison-as-statement': () =>
      '== only compares, and the answer is not used. To store a value, write =.',
    'empty-body': () => 'This ; ends the if, so the block after it always runs. Remove the ;.',
    'constant-changes': (from: string, to: string, type: string) =>
      `${from} becomes ${to} here, because ${type} holds only ${type === 'int' ? '-128 to 127' : '0 to 255'}.`,
    'always-true': (least: string, most: string) =>
      `This is always true, because the value is compared as a number from ${least} to ${most}.`,
    'always-false': (least: string, most: string) =>
      `This is never true, because the value is compared as a number from ${least} to ${most}.`,
    'memory-size-is-zero': () =>
      'MEMORY_SIZE is 256, which in 8 bits is 0, so this compares with 0. Use PROGRAM_END, or set a smaller #pragma memory.',
    'pointer-mismatch': (from: string, to: string) =>
      `This is ${from}, but ${to} is wanted. Check for a missing & or *, or add a cast if it is meant.`,
    'out-of-bounds': (index: string, last: string) =>
      `There is no element ${index}: they are numbered from 0 to ${last}.`,
    'read-before-set': (name: string) =>
      `${name} is read before it is given a value, so it could hold anything. Set it first.`,
    'read-only-register': (name: string) => `${name} can only be read. Writing to it does nothing.`,
    'missing-return': (name: string) =>
      `${name} can end here without returning a value. Return one, or make it void.`,
    'inherited-change': (name: string) =>
      `${name} has a starting value, so it is part of the program, and a child inherits this change and is not an exact copy. To avoid that, declare it with no value and set it in main.`,
  },
  {
    'warning-directive': (text = '') => `プログラム自身がここで警告しています。${text}`,
    'macro-redefined': (name) =>
      `${name} はすでに別の内容で定義されています。ここから先は、こちらの定義が使われます。`,
    'division-by-zero': () => '0 で割っているため、意味のある答えになりません。',
    'assignment-as-condition': () =>
      '= は代入です。比べたいときは == と書きます。代入のつもりなら、もう 1 組のかっこで囲んでください。',
    'comparison-as-statement': () =>
      '== は比べるだけで、その結果は使われていません。代入するには = と書きます。',
    'empty-body': () =>
      'この ; で if 文が終わるため、後ろのブロックは必ず実行されます。; を削除してください。',
    'constant-changes': (from, to, type) =>
      `${type} に入るのは ${type === 'int' ? '-128〜127' : '0〜255'} だけなので、${from} はここで ${to} になります。`,
    'always-true': (least, most) =>
      `値は ${least}〜${most} の数として比べられるため、この比較は常に真になります。`,
    'always-false': (least, most) =>
      `値は ${least}〜${most} の数として比べられるため、この比較は常に偽になります。`,
    'memory-size-is-zero': () =>
      'MEMORY_SIZE は 256 で、8 ビットでは 0 になるため、これは 0 との比較になります。PROGRAM_END を使うか、#pragma memory で小さくしてください。',
    'pointer-mismatch': (from, to) =>
      `${to} 型が必要ですが、これは ${from} 型です。& や * の書き忘れを確かめ、意図したものならキャストしてください。`,
    'out-of-bounds': (index, last) =>
      `${index} 番の要素はありません。番号は 0 から ${last} までです。`,
    'read-before-set': (name) =>
      `${name} に値を入れる前に読んでいるため、中身は不定です。先に値を入れてください。`,
    'read-only-register': (name) => `${name} は読み取り専用です。書き込んでも何も起こりません。`,
    'missing-return': (name) =>
      `${name} は、ここで値を返さずに終わることがあります。値を返すか、void にしてください。`,
    'inherited-change': (name) =>
      `${name} は初期値があるのでプログラムの一部です。この変更は子に引き継がれ、正確なコピーになりません。避けるには、初期値なしで宣言して main の中で代入してください。`,
  },
);
