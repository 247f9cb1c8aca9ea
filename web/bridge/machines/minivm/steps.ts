/** One sentence for each thing that a step can do, and each fault: see c-core/guests/minivm. */

import { catalog } from '../../../i18n/language.ts';
import { hex } from '../../program/guest-texts.ts';
import type { Phrase } from '../../program/machine-texts.ts';

const address = (value: string): string => hex(value, 4);

/** As suits the register: CR, DR and BR hold numbers, and the others addresses. */
const held = (register: string, value: string): string =>
  /^[CDB]R$/.test(register) ? value : address(value);

/** An op's formula, such as "CR = CR + DR", as its target, its sum in actual values and its result. */
function operation(sentence: (target: string, sum: string, result: string) => string): Phrase {
  return (formula, ...values) => {
    const filled = (text: string, first: number): string =>
      text.replace(/[CDB]R/g, (name) => values[first + ['CR', 'DR', 'BR'].indexOf(name)] ?? '');
    const target = formula.slice(0, formula.indexOf(' = '));
    const sum = filled(formula.slice(target.length + 3), 0).replace(/([−~])(-\d+)/, '$1($2)');
    return sentence(target, sum, filled(target, 3));
  };
}

function character(code: string): string {
  const shown = String.fromCodePoint(Number(code));
  const name = `U+${hex(code, 4).slice(2)}`;
  return /[\p{C}\p{Z}]/u.test(shown) ? name : `“${shown}” (${name})`;
}

function english() {
  const bytes = (count: string): string => (count === '1' ? '1 byte' : `${count} bytes`);
  const access =
    (verb: string, preposition: string): Phrase =>
    (register, value, place, size) =>
      `${verb} ${register} (${held(register, value)}) ${preposition} ${bytes(size)} at ${address(place)}.`;
  return {
    nothing: () => 'Passed over NOP, which does nothing.',
    set: (register, value) => `Set ${register} to ${held(register, value)}.`,
    copy: (from, to, _source, value) => `Copied ${held(to, value)} from ${from} to ${to}.`,
    swap: (a, b, first, second) =>
      `Swapped ${a} and ${b}: ${a} is now ${held(a, first)} and ${b} is ${held(b, second)}.`,
    offset: (register, base, distance, sum) =>
      `Pointed RR at ${address(sum)}, which is ${register} (${address(base)}) + DR (${distance}).`,
    operation: operation((target, sum, result) => `${target} became ${sum} = ${result}.`),
    'not-divided': () => 'Did not divide, because DR is 0.',
    store: access('Stored', 'in'),
    load: access('Loaded', 'from'),
    push: access('Pushed', 'as'),
    pop: access('Popped', 'from'),
    top: (distance, top) =>
      `${distance.startsWith('-') ? 'Dropped' : 'Reserved'} ${bytes(distance.replace('-', ''))} of the stack, whose top is now ${address(top)}.`,
    jump: (target) => `Jumped to ${address(target)}.`,
    branch: (taken, target) =>
      taken === '1'
        ? `Jumped to ${address(target)}, because BR is 1.`
        : 'Did not jump, because BR is 0.',
    'lean-call': (target, link) =>
      `Called ${address(target)}, saving the return address at ${address(link)}.`,
    'rich-call': (target, link, frame) =>
      `Called ${address(target)}, saving the return address and FR at ${address(link)}; the new frame starts at ${address(frame)}.`,
    return: (target, dropped, top) =>
      `Returned to ${address(target)}${dropped === '0' ? '' : `, dropping ${bytes(dropped)} of arguments`}; the top of the stack is ${address(top)}.`,
    'print-line': () => 'Printed the end of a line.',
    'print-bytes': (count, from) => `Printed ${bytes(count)} from ${address(from)}.`,
    'print-number': (value) => `Printed the number ${value}.`,
    'print-character': (code) => `Printed the character ${character(code)}.`,
    'input-bytes': (count, to) => `Read ${bytes(count)} from the console to ${address(to)}.`,
    'input-number': (value) => `Read ${value} from the console into CR.`,
    'input-character': (code) =>
      code === '-1'
        ? 'Set CR to −1, because the input has ended.'
        : `Read the character ${character(code)} into CR.`,
    yield: (value) => `Paused at YIELD, with ${value} in DR.`,
    halt: () => 'Halted.',
    halted: (value) => `The program has halted, with ${value} in DR.`,
    bad: () => 'The program ran BAD (opcode 0x00), which is always a fault.',
    'bad-opcode': (opcode) => `The opcode ${hex(opcode, 2)} is not an instruction.`,
    'bad-minor-op': (number) => `There is no minor op ${number}: none is defined.`,
    'cut-short': () => 'The code ends in the middle of this instruction.',
    'long-number': () => 'The number after this opcode is longer than nine bytes.',
    'bad-size': () => 'This instruction asks for a size of over eight bytes.',
    'past-code': (place) => `There is no code at ${address(place)}. A program must end with HALT.`,
    'bad-jump': (target, size) =>
      `Cannot go to ${address(target)}: the code ends before ${address(size)}.`,
    'bad-address': (place, size) =>
      `Cannot use ${bytes(size)} at ${address(place)}: memory ends at 0xFFFF.`,
    'write-to-code': (place, size) =>
      `Cannot write to ${address(place)}: the code, below ${address(size)}, is read-only.`,
    'stack-overflow': () => 'The stack would grow past the end of memory.',
    'stack-underflow': (start) =>
      `The top of the stack would fall below its start, ${address(start)}.`,
    'bad-system-call': (number) => `There is no system call ${number}. 0 is PRINT and 1 is INPUT.`,
    'bad-sub-command': (number) => `There is no sub-command ${number}. DR must hold 0 to 9.`,
    'bad-output-file': (file) =>
      `PRINT cannot write to file ${file}. Push STDOUT as a word before the call.`,
    'bad-input-file': (file) =>
      `INPUT cannot read from file ${file}. Push STDIN as a word before the call.`,
    'bad-code-point': (value) => `CR holds ${value}, which is not a Unicode character.`,
  } satisfies Record<string, Phrase>;
}

function japanese(): ReturnType<typeof english> {
  const write =
    (verb: string): Phrase =>
    (register, value, place, size) =>
      `${register}（${held(register, value)}）を ${address(place)} からの ${size} バイトに${verb}。`;
  const read =
    (verb: string): Phrase =>
    (register, value, place, size) =>
      `${address(place)} からの ${size} バイトを${verb}、${register} は ${held(register, value)} になりました。`;
  return {
    nothing: () => '何もしない NOP を通り過ぎました。',
    set: (register, value) => `${register} を ${held(register, value)} にしました。`,
    copy: (from, to, _source, value) =>
      `${from} から ${to} へ ${held(to, value)} をコピーしました。`,
    swap: (a, b, first, second) =>
      `${a} と ${b} を入れ替え、${a} は ${held(a, first)}、${b} は ${held(b, second)} になりました。`,
    offset: (register, base, distance, sum) =>
      `RR は ${register}（${address(base)}）+ DR（${distance}）= ${address(sum)} になりました。`,
    operation: operation((target, sum, result) => `${target} は ${sum} = ${result} になりました。`),
    'not-divided': () => 'DR が 0 なので、割り算をしませんでした。',
    store: write('書き込みました'),
    load: read('読み込み'),
    push: write('プッシュしました'),
    pop: read('ポップし'),
    top: (distance, top) =>
      `スタックを ${distance.replace('-', '')} バイト${distance.startsWith('-') ? '縮め' : '伸ばし'}、先端は ${address(top)} になりました。`,
    jump: (target) => `${address(target)} へジャンプしました。`,
    branch: (taken, target) =>
      taken === '1'
        ? `BR が 1 なので、${address(target)} へジャンプしました。`
        : 'BR が 0 なので、ジャンプしませんでした。',
    'lean-call': (target, link) =>
      `戻り先を ${address(link)} に保存し、${address(target)} を呼び出しました。`,
    'rich-call': (target, link, frame) =>
      `戻り先と FR を ${address(link)} に保存し、${address(target)} を呼び出しました。新しいフレームは ${address(frame)} からです。`,
    return: (target, dropped, top) =>
      `${dropped === '0' ? '' : `引数 ${dropped} バイトを捨てて `}${address(target)} へ戻りました。スタックの先端は ${address(top)} です。`,
    'print-line': () => '改行を出力しました。',
    'print-bytes': (count, from) => `${address(from)} からの ${count} バイトを出力しました。`,
    'print-number': (value) => `数 ${value} を出力しました。`,
    'print-character': (code) => `文字 ${character(code)} を出力しました。`,
    'input-bytes': (count, to) =>
      `コンソールから ${address(to)} へ ${count} バイトを読み込みました。`,
    'input-number': (value) => `コンソールから ${value} を読んで CR に入れました。`,
    'input-character': (code) =>
      code === '-1'
        ? '入力が終わっているので、CR を −1 にしました。'
        : `文字 ${character(code)} を読んで CR に入れました。`,
    yield: (value) => `YIELD で一時停止しました。DR は ${value} です。`,
    halt: () => '停止しました。',
    halted: (value) => `プログラムは HALT で終了しました。DR は ${value} です。`,
    bad: () => '必ず異常停止する命令 BAD（オペコード 0x00）を実行しました。',
    'bad-opcode': (opcode) => `オペコード ${hex(opcode, 2)} は命令ではありません。`,
    'bad-minor-op': (number) =>
      `拡張命令 ${number} はありません。拡張命令は 1 つも定義されていません。`,
    'cut-short': () => 'この命令の途中でコードが終わっています。',
    'long-number': () => 'このオペコードに続く数が 9 バイトを超えています。',
    'bad-size': () => 'この命令のサイズが 8 バイトを超えています。',
    'past-code': (place) =>
      `${address(place)} にはコードがありません。プログラムは HALT で終えてください。`,
    'bad-jump': (target, size) =>
      `${address(target)} へは進めません。コードは ${address(size)} の手前までです。`,
    'bad-address': (place, size) =>
      `${address(place)} からの ${size} バイトは使えません。メモリは 0xFFFF までです。`,
    'write-to-code': (place, size) =>
      `${address(place)} には書き込めません。${address(size)} より前のコードは読み取り専用です。`,
    'stack-overflow': () => 'スタックがメモリの終わりを越えてしまいます。',
    'stack-underflow': (start) =>
      `スタックの先端が、開始位置の ${address(start)} より下になってしまいます。`,
    'bad-system-call': (number) =>
      `システムコール ${number} はありません。0 が PRINT、1 が INPUT です。`,
    'bad-sub-command': (number) =>
      `サブコマンド ${number} はありません。DR には 0〜9 を入れてください。`,
    'bad-output-file': (file) =>
      `PRINT はファイル ${file} に書けません。呼ぶ前に STDOUT をワードでプッシュしてください。`,
    'bad-input-file': (file) =>
      `INPUT はファイル ${file} から読めません。呼ぶ前に STDIN をワードでプッシュしてください。`,
    'bad-code-point': (value) => `CR の値 ${value} は Unicode の文字ではありません。`,
  };
}

export const stepTexts = catalog(english(), japanese());
