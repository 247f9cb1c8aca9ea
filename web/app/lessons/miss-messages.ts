/** For each kind of miss: what was expected, and what happened instead. */
import type { Miss, Unit } from '../../experiments/exercise/verdict.ts';
import { type Catalog, catalog } from '../../i18n/language.ts';
import { numberFormat } from '../registers/number-format.ts';
import { formatAddress } from '../registers/numbers.ts';

export type Sentences = [expected: string, happened: string];

/** `detail` is the machine's own sentence for an error or a fault. */
type MissMessages = {
  [Kind in Miss['kind']]: (miss: Miss & { kind: Kind }, detail: string) => Sentences;
};

const amount = (value: number): string => value.toLocaleString('en');

/** In hexadecimal too, if that is what the panels show. */
function byte(value: number | string | undefined, none: string): string {
  const needsHex = typeof value === 'number' && value >= 10 && numberFormat.value === 'hex';
  return needsHex ? `${value} (${formatAddress(value)})` : `${value ?? none}`;
}

const at = ({ place, address }: { place: string; address: number }): string =>
  /^\D/.test(place) ? `${place} (${formatAddress(address)})` : formatAddress(address);

const units = (list: Unit[], none: string): string =>
  list.map(({ kind, parameters }) => `${kind} (${parameters.join(', ')})`).join(', ') || none;

const children = (count: number): string => (count === 1 ? '1 child' : `${count} children`);

const SETTINGS = catalog<Record<string, string>>(
  { hull: 'HULL size', assembler: 'ASSEMBLER power', memory: 'memory size', clock: 'clock' },
  {
    hull: 'HULL のサイズ',
    assembler: 'ASSEMBLER の出力',
    memory: 'メモリの大きさ',
    clock: 'クロック',
  },
);

const MEASURES = catalog(
  { bytes: 'bytes', ticks: 'ticks a generation', energy: 'E a generation' },
  { bytes: 'バイト', ticks: 'ティック（1 世代あたり）', energy: 'E（1 世代あたり）' },
);

export const missMessages: Catalog<MissMessages> = catalog<MissMessages>(
  {
    error: ({ line }, detail) => ['A program without errors.', `Line ${line}: ${detail}`],
    noLabel: ({ place }) => [
      `A label “${place}:”, by which the check finds its way.`,
      'The program has no such label. Put it back.',
    ],
    noRoom: ({ place }) => [
      `Room in memory for the input at ${place}.`,
      'The memory ends too soon. Make .memory larger.',
    ],
    neverStops: ({ steps }) => [
      'The program comes to rest on a jump to itself, such as “stop: JMP stop”.',
      `It was still going after ${amount(steps)} steps.`,
    ],
    noVariable: ({ name, count }) => [
      count === 1
        ? `A variable called “${name}”, declared above main.`
        : `An array called “${name}”, of at least ${count} numbers, declared above main.`,
      'The program has no such variable. Put it back.',
    ],
    neverReturns: ({ steps }) => [
      'The program gets to the end of main.',
      `It was still going after ${amount(steps)} steps. Does each loop end?`,
    ],
    stackFull: () => [
      'The program gets to the end of main.',
      'A function kept calling itself until the memory was full.',
    ],
    returns: ({ expected, actual }) => [
      `main returns ${expected}.`,
      `It returned ${actual ?? 'nothing'}.`,
    ],
    variable: ({ name, expected, actual }) => [
      `${name} ends as ${expected}.`,
      actual === undefined ? `The program never uses ${name}.` : `${name} ended as ${actual}.`,
    ],
    notSmaller: ({ starter, actual }) => [
      `Fewer bytes than the starting program’s ${starter}.`,
      `It works, but takes ${actual} bytes.`,
    ],
    neverReaches: ({ place, steps }) => [
      `The program reaches “${place}”.`,
      `It had not after ${amount(steps)} steps.`,
    ],
    neverWritten: ({ place, steps }) => [
      `The child’s byte at “${place}” is written.`,
      `It had not been after ${amount(steps)} steps.`,
    ],
    birthsOfChild: ({ number, expected, actual }) => [
      `Each child has ${children(expected)} of its own.`,
      `Child number ${number} had ${actual > expected ? 'more' : actual}. Is the count set afresh when a child starts?`,
    ],
    fault: (_miss, detail) => ['The program runs to its end.', detail],
    noChild: () => ['A second COMPUTER, for the child.', 'None was finished.'],
    register: ({ name, expected, actual }) => [
      `${name} ends as ${byte(expected, '')}.`,
      `${name} ended as ${byte(actual, '')}.`,
    ],
    bus: ({ name, expected, actual }) => [
      `${name} holds ${byte(expected, '')}.`,
      `It held ${byte(actual, 'nothing: there is no such unit')}.`,
    ],
    memory: (miss) => [
      `The byte at ${at(miss)} ends as ${byte(miss.expected, '')}.`,
      `It ended as ${byte(miss.actual, 'nothing: the memory is too small')}.`,
    ],
    child: (miss) => [
      `The child’s byte at ${at(miss)} is ${byte(miss.expected, 'absent')}.`,
      `It was ${byte(miss.actual, 'absent: the child’s memory is too small')}.`,
    ],
    exact: (miss) => [
      `An exact copy: the parent has ${byte(miss.expected, 'nothing')} at ${at(miss)}.`,
      `The child was born with ${byte(miss.actual, 'nothing')} there.`,
    ],
    output: ({ expected, actual }) => [`It prints “${expected}”.`, `It printed “${actual}”.`],
    built: ({ expected, actual }) => [
      `Finished when the program stops: ${units(expected, 'nothing')}.`,
      `Finished by then: ${units(actual, 'nothing')}.`,
    ],
    births: ({ expected, actual }) => [
      `${children(expected)} born.`,
      actual === 0 ? 'None was born.' : `${children(actual)} born.`,
    ],
    offspring: ({ name, expected, actual }) => [
      `Each child’s ${SETTINGS.en[name] ?? name} is ${expected}.`,
      actual ? `A child was born with ${actual}.` : 'A child was born without that unit.',
    ],
    sterile: () => ['The child has a child of its own.', 'It was born, but never had one.'],
    untrue: () => [
      'The child’s own child has the same memory and body as the child.',
      'The two were different.',
    ],
    flippedBits: ({ expected, actual }) => [
      `Bits that differ from the starting program: ${expected}.`,
      actual === 0 ? 'Every byte is as it was.' : `${actual} bits differ.`,
    ],
    spent: ({ expected, actual }) => [
      `It spends at most ${expected} E.`,
      `The answer was right, but it spent ${amount(actual)} E.`,
    ],
    score: ({ name, expected, actual }) => [
      `At most ${amount(expected)} ${MEASURES.en[name]}.`,
      `It reproduces, but takes ${amount(actual)} ${MEASURES.en[name]}.`,
    ],
    population: ({ expected, actual }) => [
      `At least ${amount(expected)} of your organisms are alive at the end.`,
      actual === 0 ? 'They died out.' : `Alive at the end: ${amount(actual)}.`,
    ],
    passedOn: ({ expected, actual }) => [
      `At the end, at least ${amount(expected)} hosts have caught your virus from another host.`,
      actual === 0 ? 'None had.' : `Only ${amount(actual)} had.`,
    ],
    infected: ({ expected, actual }) => [
      `At the end, at most ${amount(expected)} of your organisms are infected.`,
      `Infected at the end: ${amount(actual)}.`,
    ],
    steering: ({ expected, actual }) => [
      `At least ${expected}% of your organisms steer as they swim.`,
      `${actual}% ever changed their heading.`,
    ],
    share: ({ expected, actual }) => [
      `At the end, at least ${expected}% of the population is yours.`,
      `Yours made up ${actual}%.`,
    ],
  },
  {
    error: ({ line }, detail) => ['エラーのないプログラム。', `${line} 行目：${detail}`],
    noLabel: ({ place }) => [
      `答え合わせの目印になるラベル「${place}:」があること。`,
      'そのラベルがありません。元に戻してください。',
    ],
    noRoom: ({ place }) => [
      `${place} に入力を置けるだけのメモリがあること。`,
      'メモリが足りません。.memory を大きくしてください。',
    ],
    neverStops: ({ steps }) => [
      '「stop: JMP stop」のような、自分自身へのジャンプで止まること。',
      `${amount(steps)} ステップたっても動き続けていました。`,
    ],
    noVariable: ({ name, count }) => [
      count === 1
        ? `main より上に、変数「${name}」があること。`
        : `main より上に、数が ${count} 個以上入る配列「${name}」があること。`,
      'その変数がありません。元に戻してください。',
    ],
    neverReturns: ({ steps }) => [
      'main の終わりまで進むこと。',
      `${amount(steps)} ステップたっても動き続けていました。終わらないループはありませんか？`,
    ],
    stackFull: () => [
      'main の終わりまで進むこと。',
      '関数が自分自身を呼び続けて、メモリがいっぱいになりました。',
    ],
    returns: ({ expected, actual }) => [
      `main が ${expected} を返すこと。`,
      actual === undefined ? '何も返しませんでした。' : `返したのは ${actual} でした。`,
    ],
    variable: ({ name, expected, actual }) => [
      `最後に ${name} が ${expected} になること。`,
      actual === undefined ? `${name} が一度も使われていません。` : `${name} は ${actual} でした。`,
    ],
    notSmaller: ({ starter, actual }) => [
      `元のプログラム（${starter} バイト）より小さいこと。`,
      `正しく動きますが、${actual} バイトあります。`,
    ],
    neverReaches: ({ place, steps }) => [
      `「${place}」まで進むこと。`,
      `${amount(steps)} ステップたっても着きませんでした。`,
    ],
    neverWritten: ({ place, steps }) => [
      `子の「${place}」の位置に書き込むこと。`,
      `${amount(steps)} ステップたっても書き込まれませんでした。`,
    ],
    birthsOfChild: ({ number, expected, actual }) => [
      `どの子も、子を ${expected} 体生むこと。`,
      `${number} 体目の子は、${actual > expected ? 'それより多く生みました' : `${actual} 体でした`}。子が動き出すとき、数を入れ直していますか？`,
    ],
    fault: (_miss, detail) => ['最後まで実行されること。', detail],
    noChild: () => ['子のための 2 台目の COMPUTER があること。', '完成していませんでした。'],
    register: ({ name, expected, actual }) => [
      `最後に ${name} が ${byte(expected, '')} になること。`,
      `${name} は ${byte(actual, '')} でした。`,
    ],
    bus: ({ name, expected, actual }) => [
      `${name} が ${byte(expected, '')} になること。`,
      actual === undefined ? 'そのユニットがありません。' : `${byte(actual, '')} でした。`,
    ],
    memory: (miss) => [
      `最後に ${at(miss)} のバイトが ${byte(miss.expected, '')} になること。`,
      `${byte(miss.actual, 'メモリの外')} でした。`,
    ],
    child: (miss) => [
      `子の ${at(miss)} のバイトが ${byte(miss.expected, 'メモリの外')} になること。`,
      `${byte(miss.actual, '子のメモリの外')} でした。`,
    ],
    exact: (miss) => [
      `完全なコピーであること。親の ${at(miss)} は ${byte(miss.expected, 'メモリの外')} です。`,
      `生まれた子では ${byte(miss.actual, 'メモリの外')} でした。`,
    ],
    output: ({ expected, actual }) => [
      `「${expected}」と出力すること。`,
      `出力は「${actual}」でした。`,
    ],
    built: ({ expected, actual }) => [
      `止まった時点で完成しているもの：${units(expected, 'なし')}`,
      `完成していたもの：${units(actual, 'なし')}`,
    ],
    births: ({ expected, actual }) => [
      `子が ${expected} 体生まれること。`,
      actual === 0 ? '1 体も生まれませんでした。' : `生まれたのは ${actual} 体でした。`,
    ],
    offspring: ({ name, expected, actual }) => [
      `どの子も、${SETTINGS.ja[name] ?? name}が ${expected} であること。`,
      actual ? `${actual} の子が生まれました。` : 'そのユニットのない子が生まれました。',
    ],
    sterile: () => ['子が、さらに子を生むこと。', '子は生まれましたが、孫は生まれませんでした。'],
    untrue: () => ['孫のメモリと体が、子と同じであること。', '孫は子と違っていました。'],
    flippedBits: ({ expected, actual }) => [
      `元のプログラムとの違いが ${expected} ビットであること。`,
      actual === 0 ? 'どのバイトも元のままです。' : `${actual} ビット違います。`,
    ],
    spent: ({ expected, actual }) => [
      `消費エネルギーが ${expected} E 以下であること。`,
      `答えは合っていますが、${amount(actual)} E 使いました。`,
    ],
    score: ({ name, expected, actual }) => [
      `${amount(expected)} ${MEASURES.ja[name]}以下であること。`,
      `増えることはできますが、${amount(actual)} ${MEASURES.ja[name]}かかっています。`,
    ],
    population: ({ expected, actual }) => [
      `最後にあなたの個体が ${amount(expected)} 体以上生きていること。`,
      actual === 0 ? '絶滅しました。' : `生きていたのは ${amount(actual)} 体でした。`,
    ],
    passedOn: ({ expected, actual }) => [
      `最後に、ほかの宿主からあなたのウイルスをうつされた宿主が ${amount(expected)} 体以上いること。`,
      actual === 0 ? '1 体もいませんでした。' : `${amount(actual)} 体だけでした。`,
    ],
    infected: ({ expected, actual }) => [
      `最後に感染しているあなたの個体が ${amount(expected)} 体以下であること。`,
      `${amount(actual)} 体が感染していました。`,
    ],
    steering: ({ expected, actual }) => [
      `あなたの個体の ${expected}% 以上が、向きを変えながら泳ぐこと。`,
      `向きを変えたのは ${actual}% でした。`,
    ],
    share: ({ expected, actual }) => [
      `最後にあなたの個体が全体の ${expected}% 以上を占めること。`,
      `${actual}% でした。`,
    ],
  },
);
