import { catalog } from '../../i18n/language.ts';

interface BenchFacts {
  tick: string;
  bytes: number;
  memory: number;
  loopSteps: number;
  exact: boolean;
}

type WorldFacts = Record<
  | 'tick'
  | 'alive'
  | 'births'
  | 'exact'
  | 'generations'
  | 'clock'
  | 'ancestors'
  | 'others'
  | 'copies'
  | 'writes'
  | 'lifeTick',
  string
>;

export const captions = catalog(
  {
    organism: {
      title: 'One organism',
      lead: 'A body with a computer in it. Each square is a byte of memory.',
      result: ({ bytes, memory }: BenchFacts) =>
        `${bytes} of the ${memory} are its program. None says “reproduce”.`,
    },
    body: {
      title: 'It builds a body',
      lead: 'It orders three parts: a HULL, an ASSEMBLER and a COMPUTER.',
      result: ({ tick }: BenchFacts) => `Tick ${tick}: a second body, with no program in it yet.`,
    },
    byte: {
      title: 'It reads itself',
      lead: 'In slow motion: read a byte, write it into the child, move on.',
      result: ({ loopSteps }: BenchFacts) => `Each byte takes ${loopSteps} instructions.`,
    },
    copy: {
      title: 'The copy, byte by byte',
      lead: 'The same loop, faster. It even copies the copying loop.',
      result: ({ tick }: BenchFacts) =>
        `Tick ${tick}: all but one byte, which keeps the child waiting.`,
    },
    birth: {
      title: 'The birth',
      lead: 'That byte starts the child. The parent locks it and lets go.',
      result: ({ tick, exact }: BenchFacts) =>
        `Tick ${tick}: a child is born, ${exact ? 'an exact copy' : 'unlike its parent'}.`,
    },
    family: {
      title: 'Children have children',
      lead: 'Green is energy to eat. Hollow buds are not born yet.',
      result: ({ tick, alive, generations }: WorldFacts) =>
        `Tick ${tick}: ${alive} are alive, and generation ${generations} has been born.`,
    },
    colony: {
      title: 'The colony',
      lead: 'It grows until energy runs short. Grey bodies are dead.',
      result: ({ alive, births, exact }: WorldFacts) =>
        `${alive} are alive. Of ${births} births, ${exact} were exact copies.`,
    },
    radiation: {
      title: 'Radiation on',
      lead: 'Now and then a bit flips, and is copied with all the rest.',
      result: ({ alive, others }: WorldFacts) =>
        `Of the ${alive} alive, ${others} carry altered instructions.`,
    },
    evolution: {
      title: 'Time passes',
      lead: 'Nobody picks winners. The ancestor’s clock: 1 instruction a tick.',
      result: ({ clock, generations }: WorldFacts) =>
        `By generation ${generations} they are larger, and the mean clock is ${clock}.`,
    },
    descendant: {
      title: 'A descendant beside its ancestor',
      lead: (generation: number) =>
        `Generation ${generation}, the commonest kind. Nobody wrote this.`,
      traits: { hull: 'HULL size', clock: 'clock', memory: 'memory', assembler: 'power' },
      result: (changes: string[]) => `A new body: ${changes.join(', ')}.`,
    },
    rematch: {
      title: 'Is it really better?',
      lead: 'Ancestor against descendant, in a fresh world with no radiation.',
      result: ({ copies, ancestors, others }: WorldFacts) =>
        `From ${copies} of each: ancestor ${ancestors}, descendant ${others}.`,
    },
    soup: {
      title: 'And if nobody writes a program?',
      lead: 'Random bytes, in bodies that can write to those they touch.',
      result: ({ writes }: WorldFacts) => `${writes} bytes written, and nothing has spread.`,
    },
    life: {
      title: 'Life appears',
      lead: 'In slow motion: arrows are writes. We picked a lucky world.',
      result: ({ lifeTick, others, alive }: WorldFacts) =>
        `From tick ${lifeTick}, copied code took ${others} bodies of ${alive}.`,
    },
    unwritten: {
      title: 'Nobody wrote this',
      lead: (shown: number) => `${shown} bodies of the commonest kind, with shared bytes lined up.`,
      result: 'It arose by chance, and stayed because it copies itself.',
    },
  },
  {
    organism: {
      title: '1 体の生き物',
      lead: 'コンピューターを積んだ小さな体です。マス 1 つがメモリ 1 バイト。',
      result: ({ bytes, memory }) =>
        `${memory} バイトのうち ${bytes} がプログラム。「増えろ」という命令はありません。`,
    },
    body: {
      title: '体を組み立てる',
      lead: 'HULL、ASSEMBLER、COMPUTER の順に、3 つの部品を作ります。',
      result: ({ tick }) => `${tick} ティック目。体はできましたが、プログラムはまだ空です。`,
    },
    byte: {
      title: '自分を読む',
      lead: 'スローで見ましょう。自分を 1 バイト読み、子に書き、次へ進みます。',
      result: ({ loopSteps }) => `1 バイト写すのに ${loopSteps} 命令かかります。`,
    },
    copy: {
      title: '1 バイトずつコピー',
      lead: '同じループを早送りします。コピーするループ自身もコピーされます。',
      result: ({ tick }) => `${tick} ティック目。残りは、子を待たせている 1 バイトだけです。`,
    },
    birth: {
      title: '誕生',
      lead: '最後の 1 バイトで子が動き出します。親はロックをかけて切り離します。',
      result: ({ tick, exact }) =>
        `${tick} ティック目。${exact ? '親とまったく同じ' : '親とは違う'}子が生まれました。`,
    },
    family: {
      title: '子が子を産む',
      lead: '緑色は餌になるエネルギー。白抜きの芽は、まだ生まれていない子です。',
      result: ({ tick, alive, generations }) =>
        `${tick} ティック目。${alive} 体になり、第 ${generations} 世代まで生まれました。`,
    },
    colony: {
      title: 'コロニー',
      lead: 'エネルギーが足りなくなるまで増えます。灰色は死んだ体です。',
      result: ({ alive, births, exact }) =>
        `いま ${alive} 体。${births} 回の誕生のうち ${exact} 回が完全なコピーでした。`,
    },
    radiation: {
      title: '放射線を当てる',
      lead: 'ときどきメモリのビットが反転し、そのまま子にコピーされます。',
      result: ({ alive, others }) => `${alive} 体のうち ${others} 体は、命令が祖先と違います。`,
    },
    evolution: {
      title: '時が流れる',
      lead: '誰も勝者を選びません。祖先のクロックは 1 ティックに 1 命令です。',
      result: ({ clock, generations }) =>
        `第 ${generations} 世代までに体は大きくなり、クロックの平均は ${clock} になりました。`,
    },
    descendant: {
      title: '子孫と祖先を並べる',
      lead: (generation) =>
        `いちばん多い型の第 ${generation} 世代です。この変更は誰も書いていません。`,
      traits: { hull: 'HULL の大きさ', clock: 'クロック', memory: 'メモリ', assembler: '出力' },
      result: (changes) => `体も変わりました: ${changes.join('、')}`,
    },
    rematch: {
      title: '本当に強くなった？',
      lead: '放射線のない新しい世界で、祖先と子孫を競わせます。',
      result: ({ copies, ancestors, others }) =>
        `${copies} 体ずつで始めて、祖先は ${ancestors} 体、子孫は ${others} 体になりました。`,
    },
    soup: {
      title: '誰もプログラムを書かなかったら？',
      lead: 'メモリはでたらめなバイトだけ。体は、触れた相手に書き込めます。',
      result: ({ writes }) => `${writes} バイトが書き込まれても、何も広がりません。`,
    },
    life: {
      title: '生命の出現',
      lead: 'スローで見ましょう。矢印は書き込み。運のよい世界を選んであります。',
      result: ({ lifeTick, others, alive }) =>
        `${lifeTick} ティック目から、${alive} 体のうち ${others} 体にコードが広がりました。`,
    },
    unwritten: {
      title: '誰も書いていないコード',
      lead: (shown) => `いちばん多い型の ${shown} 体のメモリです。共通のバイトをそろえました。`,
      result: '偶然に生まれ、自分をコピーするから残りました。',
    },
  },
);
