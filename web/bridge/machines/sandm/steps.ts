/** One sentence for each op, and for each way of stopping: see c-core/guests/sandm/execute.c. */

import { catalog } from '../../../i18n/language.ts';
import { hex } from '../../program/guest-texts.ts';
import type { Phrase } from '../../program/machine-texts.ts';

interface Step {
  type: string;
  before: string;
  aux: string;
  after: string;
  /** The cell that AUX was read from, if any. */
  source?: string;
  ip: number;
  nextIp: number;
}

const address = (value: string | number): string => hex(value, 4);

function step(sentence: (step: Step) => string): Phrase {
  return (type, before, aux, after, cell, ip, nextIp) =>
    sentence({
      type,
      before,
      aux,
      after,
      source: cell === '-1' ? undefined : address(cell),
      ip: Number(ip),
      nextIp: Number(nextIp),
    });
}

function printed({ type, before }: Step): string {
  const code = Number(before);
  return type === 'C' && code >= 0x20 && code < 0x7f
    ? `${before} (“${String.fromCharCode(code)}”)`
    : before;
}

/** STORE has no type for its value. A small one is most likely an integer; the rest, bits. */
function stored({ before }: Step): string {
  const signed = Number(before) | 0;
  return Math.abs(signed) < 2 ** 24 ? String(signed) : hex(before, 8);
}

const skipped = ({ ip, nextIp }: Step): boolean => nextIp === ip + 2;

function english() {
  const from = ({ source }: Step): string => (source ? `, from cell ${source}` : '');
  const compute = (sign: string): Phrase =>
    step((s) => {
      const origin = s.source ? `, with ${s.aux} from cell ${s.source}` : '';
      return `ACC became ${s.before} ${sign} ${s.aux} = ${s.after}${origin}.`;
    });
  const skip = (relation: string): Phrase =>
    step((s) =>
      skipped(s)
        ? `Skipped a cell, because ACC (${s.before}) is ${relation} ${s.aux}${from(s)}.`
        : `Did not skip, because ACC (${s.before}) is not ${relation} ${s.aux}${from(s)}.`,
    );
  return {
    NOPE: step((s) => `Passed over cell ${address(s.ip)}, which does nothing.`),
    ADD: compute('+'),
    SUB: compute('−'),
    MUL: compute('×'),
    DIV: compute('÷'),
    MOD: compute('mod'),
    LOAD: step((s) => `Loaded ${s.after} into ACC${from(s)}.`),
    STORE: step((s) => `Stored ACC (${stored(s)}) in cell ${address(s.aux)}.`),
    INPUT: step((s) => `Read ${s.after} from the console into ACC.`),
    OUTPUT: step((s) => `Printed ${s.type === 'C' ? 'the byte ' : ''}${printed(s)}.`),
    JUMP: step(
      (s) => `Jumped to ${address(s.aux)}${s.source ? `, the address in cell ${s.source}` : ''}.`,
    ),
    JNS: step(
      (s) =>
        `Stored the return address ${address(s.ip + 1)} in cell ${address(s.aux)}, and jumped to the cell after it.`,
    ),
    SKIPLO: skip('less than'),
    SKIPGT: skip('greater than'),
    SKIPEQ: skip('equal to'),
    HALT: () => 'Halted.',
    halted: () => 'The program has halted.',
    'past-end': () => 'The program has ended: it went past its last cell.',
    'division-by-zero': (op: string) => `${op} cannot divide by zero.`,
    overflow: (op: string) =>
      `${op} cannot divide -2147483648 by -1: the quotient does not fit type SW.`,
    'bad-address': (cell: string) =>
      `There is no cell ${address(cell)} to write to. The last is 0xFFFF.`,
    'bad-opcode': (opcode: string) => `The opcode ${hex(opcode, 2)} is not an instruction.`,
  };
}

function japanese(): ReturnType<typeof english> {
  const value = ({ source, aux }: Step): string => (source ? `セル ${source} の値 ${aux}` : aux);
  const compute = (sign: string): Phrase =>
    step((s) => {
      const origin = s.source ? `${value(s)} を使い、` : '';
      return `${origin}ACC は ${s.before} ${sign} ${s.aux} = ${s.after} になりました。`;
    });
  const skip = (holds: string, fails: string): Phrase =>
    step((s) =>
      skipped(s)
        ? `ACC（${s.before}）は ${value(s)} ${holds}ので、セルを 1 つ飛ばしました。`
        : `ACC（${s.before}）は ${value(s)} ${fails}ので、飛ばしませんでした。`,
    );
  return {
    NOPE: step((s) => `何もしないセル ${address(s.ip)} を通り過ぎました。`),
    ADD: compute('+'),
    SUB: compute('−'),
    MUL: compute('×'),
    DIV: compute('÷'),
    MOD: compute('mod'),
    LOAD: step((s) => `${value(s)} を ACC に入れました。`),
    STORE: step((s) => `ACC（${stored(s)}）をセル ${address(s.aux)} に書き込みました。`),
    INPUT: step((s) => `コンソールから ${s.after} を読んで ACC に入れました。`),
    OUTPUT: step((s) => `${s.type === 'C' ? 'バイト ' : ''}${printed(s)} を出力しました。`),
    JUMP: step(
      (s) => `${s.source ? `セル ${s.source} が指す ` : ''}${address(s.aux)} へジャンプしました。`,
    ),
    JNS: step(
      (s) =>
        `戻り先 ${address(s.ip + 1)} をセル ${address(s.aux)} に書き込み、その次のセルへジャンプしました。`,
    ),
    SKIPLO: skip('より小さい', 'より小さくない'),
    SKIPGT: skip('より大きい', 'より大きくない'),
    SKIPEQ: skip('と等しい', 'と等しくない'),
    HALT: () => '停止しました。',
    halted: () => 'プログラムは HALT で終了しました。',
    'past-end': () => '最後のセルを過ぎたので、プログラムは終了しました。',
    'division-by-zero': (op) => `${op} で 0 による割り算はできません。`,
    overflow: (op) =>
      `${op} で -2147483648 を -1 で割ることはできません。商が型 SW に収まりません。`,
    'bad-address': (cell) => `書き込み先のセル ${address(cell)} はありません。最後は 0xFFFF です。`,
    'bad-opcode': (opcode) => `オペコード ${hex(opcode, 2)} は命令ではありません。`,
  };
}

export const stepTexts = catalog(english(), japanese());
