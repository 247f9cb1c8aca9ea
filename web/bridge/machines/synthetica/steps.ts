/** One sentence for each thing that a step can do. The codes come from c-core/machine/explain.c. */
import { catalog } from '../../../i18n/language.ts';
import type { Phrase } from '../../program/machine-texts.ts';

function hex(value: string): string {
  return `0x${Number(value).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** In both bases, since a byte may be a number or an opcode. */
function byte(value: string): string {
  return Number(value) < 10 ? value : `${value} (${hex(value)})`;
}

function signed(value: string): string {
  return value.replace('-', '−');
}

function indexed(b: string, offset: string): string {
  return `B ${offset.startsWith('-') ? '−' : '+'} ${Math.abs(Number(offset))}, B = ${hex(b)}`;
}

function unitRegister(kind: string, index: string, name: string, address: string): string {
  return `${kind}[${index}] ${name || hex(address)}`;
}

function isForeign(whose: string): boolean {
  return whose.startsWith('neighbour');
}

/** A conditional jump, from the reasons for taking it and for not. They get A and B, signed. */
function branch(sentence: (reason: string, target?: string) => string) {
  return (whenTaken: Phrase, otherwise: Phrase): Phrase =>
    (taken, target, a, b) =>
      taken === '1'
        ? sentence(whenTaken(signed(a), signed(b)), hex(target))
        : sentence(otherwise(signed(a), signed(b)));
}

// No return type: its codes are inferred, and then demanded of the other language.
function english() {
  const jumpIf = branch((reason, target) =>
    target ? `Jumped to ${target}, because ${reason}.` : `Did not jump, because ${reason}.`,
  );
  const zeroSet = (): string => 'the zero flag is set';
  const zeroClear = (): string => 'the zero flag is clear';
  const carrySet = (): string => 'the carry flag is set';
  const carryClear = (): string => 'the carry flag is clear';
  const greater: Phrase = (a, b) => `A (${a}) is greater than B (${b})`;
  const notGreater: Phrase = (a, b) => `A (${a}) is not greater than B (${b})`;
  const zeroNote = (value: string): string => (value === '0' ? ', so the zero flag is set' : '');
  const memoryOf = (whose: string, index: string): string => {
    if (whose === 'own') return 'its own memory';
    if (whose === 'neighbour') return 'the neighbour’s memory';
    if (whose === 'neighboursChild') return 'the memory of the neighbour’s child';
    return whose === 'child' && index === '1'
      ? 'the child’s memory'
      : `COMPUTER[${index}]’s memory`;
  };
  const stallNote = (whose: string): string => (isForeign(whose) ? ' That stalls it.' : '');
  const compass = [
    'north',
    'north-east',
    'east',
    'south-east',
    'south',
    'south-west',
    'west',
    'north-west',
  ];
  const course = (heading: string): string =>
    heading === '0' ? 'rests' : `swims ${compass[Number(heading) - 1]}`;
  return {
    nothing: (name) => `Passed over ${name}, which does nothing.`,
    XCHG: (a, b) => `Swapped A and B: A is now ${a} and B is ${b}.`,
    move: (from, to, value) => `Copied ${byte(value)} from ${from} to ${to}.`,
    increment: (name, was, now) => `Added 1 to ${name}: ${was} became ${now}${zeroNote(now)}.`,
    decrement: (name, was, now) => `Took 1 from ${name}: ${was} became ${now}${zeroNote(now)}.`,
    ADD_AB: (a, b, sum, carry) =>
      carry === '1'
        ? `Added B to A: ${a} + ${b} wraps round to ${sum}, so the carry flag is set.`
        : `Added B to A: ${a} + ${b} = ${sum}${zeroNote(sum)}.`,
    SUB_AB: (a, b, rest, carry) =>
      carry === '1'
        ? `Took B from A: ${a} − ${b} wraps round to ${rest}, so the carry flag is set.`
        : `Took B from A: ${a} − ${b} = ${rest}${zeroNote(rest)}.`,
    XOR_AB: (a, b, result) =>
      `Flipped B’s bits in A: ${hex(a)} xor ${hex(b)} = ${hex(result)}${zeroNote(result)}.`,
    MUL_AB: (a, b, product) =>
      Number(a) * Number(b) === Number(product)
        ? `Multiplied A by B: ${a} × ${b} = ${product}${zeroNote(product)}.`
        : `Multiplied A by B: ${a} × ${b} wraps round to ${product}${zeroNote(product)}.`,
    CMP_AB: (a, b, _a, carry, zero) => {
      if (zero === '1') return `Compared A with B: both are ${a}, so the zero flag is set.`;
      return carry === '1'
        ? `Compared A with B: ${a} is less than ${b}, so the carry flag is set.`
        : `Compared A with B: ${a} is greater than ${b}, so both flags are clear.`;
    },
    LOAD_IMM: (value) => `Put ${byte(value)} in A.`,
    load: (address, value) => `Read ${byte(value)} from ${hex(address)} into A.`,
    store: (address, value) => `Wrote ${byte(value)} from A to ${hex(address)}.`,
    LOAD_IND: (address, value, b, offset) =>
      `Read ${byte(value)} from ${hex(address)} into A (${indexed(b, offset)}).`,
    STORE_IND: (address, value, b, offset) =>
      `Wrote ${byte(value)} from A to ${hex(address)} (${indexed(b, offset)}).`,
    jump: (target) => `Jumped to ${hex(target)}.`,
    jumpInPlace: (target) => `Jumped to itself, at ${hex(target)}, and so stays there.`,
    branchToNext: () => 'Went on to the next instruction, where this jump leads either way.',
    JZ: jumpIf(zeroSet, zeroClear),
    JNZ: jumpIf(zeroClear, zeroSet),
    JC: jumpIf(carrySet, carryClear),
    JNC: jumpIf(carryClear, carrySet),
    JG: jumpIf(greater, notGreater),
    JLE: jumpIf(notGreater, greater),
    CALL: (target, back) => `Called ${hex(target)}, keeping the way back, ${hex(back)}, in C.`,
    RET: (target) => `Returned to ${hex(target)}, the address in C.`,
    JMP_IND: (name, target) => `Jumped to ${hex(target)}, the address in ${name}.`,
    searchFound: (direction, distance, last) =>
      `Searched ${direction}, found the inverted template at distance ${distance}, and put ` +
      `the address of its last byte, ${hex(last)}, in B.`,
    searchFailed: (direction, distance) =>
      `Searched ${direction} to distance ${distance}, found no match, and put 0xFF in B.`,
    searchEmpty: () => 'The search has no template after it, so it failed and put 0xFF in B.',
    readRegister: (kind, index, name, address, value) =>
      `Read ${byte(value)} from ${unitRegister(kind, index, name, address)} into A${zeroNote(value)}.`,
    writeRegister: (kind, index, name, address, value) =>
      `Wrote ${byte(value)} to ${unitRegister(kind, index, name, address)}.`,
    writeIgnored: (kind, index, name, address, value) =>
      `Tried to write ${byte(value)} to ${unitRegister(kind, index, name, address)}, which ignored it.`,
    readAbsent: (kind, index) => `There is no ${kind}[${index}], so reading it put 0xFF in A.`,
    writeAbsent: (kind, index) => `There is no ${kind}[${index}], so writing to it did nothing.`,
    readMemory: (whose, index, address, value) =>
      `Read ${byte(value)} from ${memoryOf(whose, index)} at ${hex(address)} into A${zeroNote(value)}.`,
    writeMemory: (whose, index, address, value) =>
      `Wrote ${byte(value)} to ${memoryOf(whose, index)} at ${hex(address)}.${stallNote(whose)}`,
    writePermission: (whose, index, _address, value) =>
      `Wrote ${byte(value)} to the last byte of ${memoryOf(whose, index)}, which ` +
      (value === '0' ? 'locks it against writes from outside.' : 'leaves it writable.') +
      stallNote(whose),
    writeLocked: (whose, index, address, value) =>
      `Could not write ${byte(value)} to ${memoryOf(whose, index)} at ${hex(address)}: ` +
      'its last byte is 0, which locks it.',
    readNoNeighbour: (index) =>
      `There is no COMPUTER[${index}], and no neighbour has one to reach, so reading it put 0xFF in A.`,
    writeNoNeighbour: (index) =>
      `There is no COMPUTER[${index}], and no neighbour has one to reach, so writing did nothing.`,
    stalled: () => 'Ran nothing in this tick: a write from the neighbour has stalled it.',
    writeSwim: (value, heading) => `Wrote ${value} to SWIM, so the body ${course(heading)}.`,
    readSwim: (value, heading) => `Read ${value} from SWIM into A: the body ${course(heading)}.`,
    readUphill: (heading) =>
      heading === '0'
        ? 'Read 0 from UPHILL into A: no cell around has more energy than this one.'
        : `Read ${heading} from UPHILL into A: the richest cell around is to the ${compass[Number(heading) - 1]}.`,
    readNoSwimming: (name) => `Read 0 from ${name} into A, as always where swimming is off.`,
    writeNoSwimming: (name, value) =>
      `Tried to write ${value} to ${name}, which does nothing where swimming is off.`,
    noCommand: (command) => `Did nothing, because that unit has no command ${command}.`,
    gone: () => 'This COMPUTER is no longer in its body, so there is nothing more to run.',
  } satisfies Record<string, Phrase>;
}

function japanese(): Record<keyof ReturnType<typeof english>, Phrase> {
  const jumpIf = branch((reason, target) =>
    target
      ? `${reason}ので、${target} へジャンプしました。`
      : `${reason}ので、ジャンプしませんでした。`,
  );
  const zeroSet = (): string => 'ゼロフラグが立っている';
  const zeroClear = (): string => 'ゼロフラグが立っていない';
  const carrySet = (): string => 'キャリーフラグが立っている';
  const carryClear = (): string => 'キャリーフラグが立っていない';
  const greater: Phrase = (a, b) => `A (${a}) が B (${b}) より大きい`;
  const notGreater: Phrase = (a, b) => `A (${a}) が B (${b}) 以下な`;
  const became = (value: string, shown = value): string =>
    value === '0' ? `${shown} になり、ゼロフラグが立ちました。` : `${shown} になりました。`;
  const loaded = (value: string): string =>
    value === '0'
      ? '0 を A に読み込み、ゼロフラグが立ちました。'
      : `${byte(value)} を A に読み込みました。`;
  const wrapped = (value: string): string =>
    `一周して ${value} になり、キャリーフラグが立ちました。`;
  const way = (direction: string): string => (direction === 'forwards' ? '前方' : '後方');
  const memoryOf = (whose: string, index: string): string => {
    if (whose === 'own') return '自分のメモリ';
    if (whose === 'neighbour') return '隣の個体のメモリ';
    if (whose === 'neighboursChild') return '隣の子のメモリ';
    return whose === 'child' && index === '1' ? '子のメモリ' : `COMPUTER[${index}] のメモリ`;
  };
  const stallNote = (whose: string): string => (isForeign(whose) ? '相手は足止めされます。' : '');
  const compass = ['北', '北東', '東', '南東', '南', '南西', '西', '北西'];
  const course = (heading: string): string =>
    heading === '0' ? '体は泳ぎません。' : `体は${compass[Number(heading) - 1]}へ泳ぎます。`;
  return {
    nothing: (name) => `何もしない命令 ${name} を通過しました。`,
    XCHG: (a, b) => `A と B を入れ替え、A は ${a}、B は ${b} になりました。`,
    move: (from, to, value) => `${from} の値 ${byte(value)} を ${to} にコピーしました。`,
    increment: (name, was, now) => `${name} に 1 を足し、${was} から ${became(now)}`,
    decrement: (name, was, now) => `${name} から 1 を引き、${was} から ${became(now)}`,
    ADD_AB: (a, b, sum, carry) =>
      carry === '1'
        ? `A に B を足すと、${a} + ${b} は${wrapped(sum)}`
        : `A に B を足し、${a} + ${b} = ${became(sum)}`,
    SUB_AB: (a, b, rest, carry) =>
      carry === '1'
        ? `A から B を引くと、${a} − ${b} は${wrapped(rest)}`
        : `A から B を引き、${a} − ${b} = ${became(rest)}`,
    XOR_AB: (a, b, result) =>
      `A のビットを B に合わせて反転し、${hex(a)} xor ${hex(b)} = ${became(result, hex(result))}`,
    MUL_AB: (a, b, product) =>
      Number(a) * Number(b) === Number(product)
        ? `A に B を掛け、${a} × ${b} = ${became(product)}`
        : `A に B を掛け、${a} × ${b} の下位 1 バイトの ${became(product)}`,
    CMP_AB: (a, b, _a, carry, zero) => {
      if (zero === '1') return `A と B を比べると、どちらも ${a} なので、ゼロフラグが立ちました。`;
      return carry === '1'
        ? `A と B を比べると、${a} は ${b} より小さいので、キャリーフラグが立ちました。`
        : `A と B を比べると、${a} は ${b} より大きいので、どちらのフラグも立ちません。`;
    },
    LOAD_IMM: (value) => `A に ${byte(value)} を入れました。`,
    load: (address, value) => `${hex(address)} 番地から ${byte(value)} を A に読み込みました。`,
    store: (address, value) => `A の値 ${byte(value)} を ${hex(address)} 番地に書き込みました。`,
    LOAD_IND: (address, value, b, offset) =>
      `${hex(address)} 番地 (${indexed(b, offset)}) から ${byte(value)} を A に読み込みました。`,
    STORE_IND: (address, value, b, offset) =>
      `A の値 ${byte(value)} を ${hex(address)} 番地 (${indexed(b, offset)}) に書き込みました。`,
    jump: (target) => `${hex(target)} へジャンプしました。`,
    jumpInPlace: (target) => `自分自身 (${hex(target)}) へジャンプし、その場にとどまっています。`,
    branchToNext: () => 'ジャンプ先がすぐ次の命令なので、条件にかかわらず次へ進みました。',
    JZ: jumpIf(zeroSet, zeroClear),
    JNZ: jumpIf(zeroClear, zeroSet),
    JC: jumpIf(carrySet, carryClear),
    JNC: jumpIf(carryClear, carrySet),
    JG: jumpIf(greater, notGreater),
    JLE: jumpIf(notGreater, greater),
    CALL: (target, back) =>
      `戻り先の ${hex(back)} を C に入れて、${hex(target)} を呼び出しました。`,
    RET: (target) => `C に入っている番地 ${hex(target)} へ戻りました。`,
    JMP_IND: (name, target) => `${name} に入っている番地 ${hex(target)} へジャンプしました。`,
    searchFound: (direction, distance, last) =>
      `${way(direction)}の距離 ${distance} に反転したテンプレートを見つけ、` +
      `その最後のバイトの番地 ${hex(last)} を B に入れました。`,
    searchFailed: (direction, distance) =>
      `${way(direction)}を距離 ${distance} まで探しても見つからず、B に 0xFF を入れました。`,
    searchEmpty: () => '後ろにテンプレートがないため検索は失敗し、B に 0xFF を入れました。',
    readRegister: (kind, index, name, address, value) =>
      `${unitRegister(kind, index, name, address)} から ${loaded(value)}`,
    writeRegister: (kind, index, name, address, value) =>
      `${unitRegister(kind, index, name, address)} に ${byte(value)} を書き込みました。`,
    writeIgnored: (kind, index, name, address, value) =>
      `${unitRegister(kind, index, name, address)} に ${byte(value)} を書き込もうとしましたが、無視されました。`,
    readAbsent: (kind, index) => `${kind}[${index}] は存在しないので、A に 0xFF が入りました。`,
    writeAbsent: (kind, index) =>
      `${kind}[${index}] は存在しないので、書き込んでも何も起きませんでした。`,
    readMemory: (whose, index, address, value) =>
      `${memoryOf(whose, index)}の ${hex(address)} 番地から ${loaded(value)}`,
    writeMemory: (whose, index, address, value) =>
      `${memoryOf(whose, index)}の ${hex(address)} 番地に ${byte(value)} を書き込みました。${stallNote(whose)}`,
    writePermission: (whose, index, _address, value) =>
      `${memoryOf(whose, index)}の最後のバイトに ${byte(value)} を書き込み、` +
      (value === '0' ? '外からの書き込みを禁止しました。' : '書き込める状態のままにしました。') +
      stallNote(whose),
    writeLocked: (whose, index, address, value) =>
      `${memoryOf(whose, index)}は最後のバイトが 0 でロックされているため、` +
      `${hex(address)} 番地に ${byte(value)} を書き込めませんでした。`,
    readNoNeighbour: (index) =>
      `COMPUTER[${index}] は存在せず、隣にも届く COMPUTER がないので、A に 0xFF が入りました。`,
    writeNoNeighbour: (index) =>
      `COMPUTER[${index}] は存在せず、隣にも届く COMPUTER がないので、何も起きませんでした。`,
    stalled: () => '隣から書き込まれて足止めされ、このティックでは何も実行しませんでした。',
    writeSwim: (value, heading) => `SWIM に ${value} を書き込みました。${course(heading)}`,
    readSwim: (value, heading) => `SWIM から ${value} を A に読み込みました。${course(heading)}`,
    readUphill: (heading) =>
      heading === '0'
        ? 'UPHILL から 0 を A に読み込みました。ここよりエネルギーの多いセルは周りにありません。'
        : `UPHILL から ${heading} を A に読み込みました。周りで最もエネルギーが多いのは${compass[Number(heading) - 1]}のセルです。`,
    readNoSwimming: (name) => `遊泳がオフなので、${name} からは 0 が A に入りました。`,
    writeNoSwimming: (name, value) =>
      `遊泳がオフなので、${name} に ${value} を書き込んでも何も起きませんでした。`,
    noCommand: (command) => `そのユニットにコマンド ${command} はないので、何も起きませんでした。`,
    gone: () => 'この COMPUTER は体からなくなったため、これ以上は実行できません。',
  };
}

export const stepTexts = catalog<Record<string, Phrase>>(english(), japanese());
