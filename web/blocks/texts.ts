/** What the diagnostics of blocks say, those that the compiler passes on included. */
import type { SourceTexts } from '../bridge/program/machine-texts.ts';
import { catalog } from '../i18n/language.ts';

const rest = { fixes: { default: (insert = '') => insert }, words: {} };

export const texts = catalog<SourceTexts>(
  {
    ...rest,
    diagnostics: {
      'not-blocks': () => 'This is not a file of blocks, or it is damaged or cut short.',
      'newer-blocks': () =>
        'These blocks were saved by a newer version of the playground. Update it to open them.',
      'blocks-file-too-large': (limit) => `A file of blocks can have at most ${limit} characters.`,
      'unknown-block': (type) =>
        `There is no block called "${type}". It may come from a newer version of the playground.`,
      'misplaced-block': (type) => `The file is damaged: a "${type}" block is where it cannot fit.`,
      'bad-block': (type) => `The file is damaged: a "${type}" block holds something it cannot.`,
      'too-many-blocks': (limit) => `A program can have at most ${limit} blocks.`,
      'blocks-too-deep': (limit) => `Blocks can go at most ${limit} deep inside one another.`,
      'no-start': () => 'There is no “when born” block, so nothing runs.',
      'second-start': () => 'A program has only one “when born” block. Delete this one.',
      'empty-socket': () => 'This block has an empty hole. Drop a block into it.',
      'unknown-sense': (name) => `There is no sense called ${name}. Choose one from the menu.`,
      'no-disassembler': () =>
        'Stripping needs a DISASSEMBLER. Open the body on “when born” and give it one.',
      'second-definition': (name) => `“${name}” is already defined. Give this one another name.`,
      'second-parameter': (name) => `Two inputs are called “${name}”. Choose another for one.`,
      'no-definition': (name) => `“${name}” is not defined. Define it, or delete this block.`,
      'input-count': (name, count) => `“${name}” needs this many inputs: ${count}.`,
      'never-set': (name) =>
        `Nothing sets “${name}” here, so it is always 0. A loop’s or a function’s own variable works only inside it.`,
      'never-reached': () => 'This never runs, because “forever” never ends. Move it inside.',
      'too-large': (needed, available) =>
        `The program needs ${needed} bytes, and its memory has room for ${available}. Take out some blocks${
          available === '255' ? '' : ', or open the body on “when born” and give it more memory'
        }.`,
      'far-too-large': () => 'The program is far too large for any memory. Take out most of it.',
      'bad-setting': (name, value, least, most) =>
        `The body’s ${name} cannot be ${value}. Use a number from ${least} to ${most}.`,
      'division-by-zero': () => 'This divides by zero, which has no sensible answer.',
      'always-true': () => 'This comparison is always true: every number is from 0 to 255.',
      'always-false': () => 'This comparison is never true: every number is from 0 to 255.',
      'memory-size-is-zero': () =>
        'The memory size is 256, which does not fit in a byte and counts as 0 here.',
      'out-of-bounds': (index, last) => `There is no address ${index}: the last one is ${last}.`,
      'not-compiled': (code) => `The compiler refused the C for this block (${code}).`,
    },
  },
  {
    ...rest,
    diagnostics: {
      'not-blocks': () => 'ブロックのファイルではないか、壊れているか、途中で切れています。',
      'newer-blocks': () =>
        'このブロックは新しいバージョンで保存されています。プレイグラウンドを更新してから開いてください。',
      'blocks-file-too-large': (limit) => `ブロックのファイルは ${limit} 文字までです。`,
      'unknown-block': (type) =>
        `「${type}」というブロックはありません。新しいバージョンで作られたのかもしれません。`,
      'misplaced-block': (type) =>
        `ファイルが壊れています。「${type}」ブロックが、置けない場所にあります。`,
      'bad-block': (type) =>
        `ファイルが壊れています。「${type}」ブロックの中身が正しくありません。`,
      'too-many-blocks': (limit) => `1 つのプログラムに置けるブロックは ${limit} 個までです。`,
      'blocks-too-deep': (limit) => `ブロックを入れ子にできるのは ${limit} 段までです。`,
      'no-start': () => '「生まれたとき」ブロックがないので、何も動きません。',
      'second-start': () => '「生まれたとき」ブロックは 1 つだけです。こちらは削除してください。',
      'empty-socket': () => 'このブロックには空いている穴があります。ブロックを入れてください。',
      'unknown-sense': (name) => `${name} というセンサーはありません。メニューから選んでください。`,
      'no-disassembler': () =>
        '削るには DISASSEMBLER が必要です。「生まれたとき」の体の設定を開いて、持たせてください。',
      'second-definition': (name) =>
        `「${name}」はすでに定義されています。別の名前にしてください。`,
      'second-parameter': (name) => `「${name}」という入力が 2 つあります。片方を変えてください。`,
      'no-definition': (name) =>
        `「${name}」は定義されていません。定義するか、このブロックを削除してください。`,
      'input-count': (name, count) => `「${name}」には入力が ${count} 個必要です。`,
      'never-set': (name) =>
        `ここでは「${name}」に何も入れていないので、いつも 0 です。くり返しや関数の変数は、その中でだけ使えます。`,
      'never-reached': () =>
        '「ずっと」は終わらないので、このブロックは動きません。「ずっと」の中に入れてください。',
      'too-large': (needed, available) =>
        `プログラムには ${needed} バイト必要ですが、メモリには ${available} バイトしか入りません。ブロックを減らして${
          available === '255' ? '' : 'みるか、「生まれたとき」の体の設定でメモリを増やして'
        }ください。`,
      'far-too-large': () => 'プログラムが大きすぎて、メモリに入りません。大幅に減らしてください。',
      'bad-setting': (name, value, least, most) =>
        `体の設定「${name}」を ${value} にはできません。${least} から ${most} までの数にしてください。`,
      'division-by-zero': () => '0 で割っているため、意味のある答えになりません。',
      'always-true': () => '数は 0 から 255 までなので、この比較はいつも成り立ちます。',
      'always-false': () => '数は 0 から 255 までなので、この比較は決して成り立ちません。',
      'memory-size-is-zero': () =>
        'メモリの大きさ 256 は 1 バイトに入らないので、ここでは 0 として扱われます。',
      'out-of-bounds': (index, last) => `${index} 番地はありません。最後は ${last} 番地です。`,
      'not-compiled': (code) => `このブロックの C をコンパイルできませんでした（${code}）。`,
    },
  },
);
