/** What blocks say. %1, %2 and so on are a block's slots, and one that holds blocks ends a row. */
import { catalog, type Language } from '../i18n/language.ts';
import { senseLabels } from './senses.ts';
import {
  type Block,
  type BlockType,
  type Filled,
  NEIGHBOUR,
  type Socket,
  slotsOf,
} from './shapes.ts';

export const labels = catalog<Record<BlockType, string>>(
  {
    born: 'when born',
    buildHull: 'build a HULL of size %1 on %2',
    buildAssembler: 'build an ASSEMBLER of power %1 on %2',
    buildDisassembler: 'build a DISASSEMBLER of power %1 on %2',
    buildComputer: 'build a COMPUTER with clock %1 and %2 bytes on %3',
    repair: 'repair the most worn unit on %1',
    letGo: 'let %1 go',
    feed: 'turn feeding %2 for %1',
    strip: 'strip a touching body with effort %1',
    swim: 'swim on heading %1',
    memory: 'my memory at %1',
    setMemory: 'set my memory at %1 to %2',
    memoryOf: '%1’s memory at %2',
    setMemoryOf: 'set %1’s memory at %2 to %3',
    programStart: 'start of my program',
    programEnd: 'end of my program',
    memorySize: 'my memory size',
    park: 'park %1',
    unpark: 'unpark %1',
    lock: 'lock %1',
    sense: '%1 no. %2',
    forever: 'forever %1',
    repeat: 'repeat %1 times %2',
    forEach: 'for each %1 from %2 to %3 %4',
    while: 'while %1 %2',
    waitUntil: 'wait until %1',
    if: 'if %1 %2',
    ifElse: 'if %1 %2 else %3',
    number: '%1',
    arithmetic: '%1 %2 %3',
    compare: '%1 %2 %3',
    and: '%1 and %2',
    or: '%1 or %2',
    not: 'not %1',
    get: '%1',
    set: 'set %1 to %2',
    define: 'define %1 %2',
    call: '%1 %2',
    note: 'note: %1',
  },
  {
    born: '生まれたとき',
    buildHull: '%2 に大きさ %1 の HULL を作る',
    buildAssembler: '%2 に出力 %1 の ASSEMBLER を作る',
    buildDisassembler: '%2 に出力 %1 の DISASSEMBLER を作る',
    buildComputer: '%3 にクロック %1 、メモリ %2 の COMPUTER を作る',
    repair: '%1 でいちばん傷んだユニットを直す',
    letGo: '%1 を切り離す',
    feed: '%1 のエネルギーの取り込みを %2 にする',
    strip: '触れている相手を強さ %1 で削る',
    swim: '向き %1 へ泳ぐ',
    memory: '自分のメモリの %1 番地',
    setMemory: '自分のメモリの %1 番地を %2 にする',
    memoryOf: '%1 のメモリの %2 番地',
    setMemoryOf: '%1 のメモリの %2 番地を %3 にする',
    programStart: 'プログラムの始まり',
    programEnd: 'プログラムの終わり',
    memorySize: '自分のメモリの大きさ',
    park: '%1 を待機させる',
    unpark: '%1 の待機を解く',
    lock: '%1 をロックする',
    sense: '%2 番の %1',
    forever: 'ずっと %1',
    repeat: '%1 回くり返す %2',
    forEach: '%1 を %2 から %3 の手前まで変えてくり返す %4',
    while: '%1 の間くり返す %2',
    waitUntil: '%1 まで待つ',
    if: 'もし %1 なら %2',
    ifElse: 'もし %1 なら %2 でなければ %3',
    number: '%1',
    arithmetic: '%1 %2 %3',
    compare: '%1 %2 %3',
    and: '%1 かつ %2',
    or: '%1 または %2',
    not: '%1 ではない',
    get: '%1',
    set: '%1 を %2 にする',
    define: '定義 %1 %2',
    call: '%1 %2',
    note: 'メモ: %1',
  },
);

const choices = catalog<Record<'hull' | 'computer' | 'switch', Record<number, string>>>(
  {
    hull: ['my HULL', 'the bud'],
    computer: { 0: 'my COMPUTER', 1: 'the child', [NEIGHBOUR]: 'my neighbour' },
    switch: ['off', 'on'],
  },
  {
    hull: ['自分の HULL', '芽'],
    computer: { 0: '自分', 1: '子', [NEIGHBOUR]: '隣の生物' },
    switch: ['オフ', 'オン'],
  },
);

const SIGNS: Record<string, string> = {
  '-': '−',
  '*': '×',
  '/': '÷',
  '%': 'mod',
  '!=': '≠',
  '<=': '≤',
  '>=': '≥',
};

/** What a menu shows for what its slot holds. */
export function choiceLabel({ slot, held }: Filled, language: Language): string {
  if (slot === 'hull' || slot === 'computer' || slot === 'switch') {
    return choices[language][slot][held] ?? `${slot.toUpperCase()} ${held}`;
  }
  if (slot === 'sense')
    return Object.hasOwn(senseLabels[language], held) ? `${senseLabels[language][held]}` : held;
  return slot === 'arithmetic' || slot === 'comparison' ? (SIGNS[held] ?? held) : String(held);
}

/** On one line, without the blocks that it encloses: "park [the child]". */
export function blockInWords(block: Block, language: Language): string {
  const socket = (held: Socket) =>
    `(${Array.isArray(held) ? blockInWords(held, language) : (held ?? ' ')})`;
  const parts = slotsOf(block).map((filled) => {
    const { slot, held } = filled;
    if (slot === 'blocks') return '…';
    if (slot === 'value' || slot === 'condition') return socket(held);
    if (slot === 'values') return held.map(socket).join(' ');
    if (slot === 'parameters') return held.map((name) => `(${name})`).join(' ');
    const isMenu = ['hull', 'computer', 'switch', 'sense', 'index'].includes(slot);
    return isMenu ? `[${choiceLabel(filled, language)}]` : choiceLabel(filled, language);
  });
  const words = labels[language][block[0]].replace(/%(\d)/g, (_, slot) => parts[slot - 1] ?? '');
  return words.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ').replace(/[ …]+$/, '');
}
