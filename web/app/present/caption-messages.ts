import { catalog } from '../../bridge/language.ts';

interface BenchFacts {
  tick: string;
  bytes: number;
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
  | 'copies',
  string
>;

export const captions = catalog(
  {
    organism: {
      title: 'One organism',
      lead: 'A small body with a computer in it. Each square is a byte of its memory.',
      result: ({ bytes }: BenchFacts) =>
        `Its whole program is ${bytes} bytes. There is no instruction for “reproduce”.`,
    },
    body: {
      title: 'It builds a body',
      lead: 'The program orders three parts: a HULL, an ASSEMBLER, a COMPUTER.',
      result: ({ tick }: BenchFacts) => `Tick ${tick}: a second body, with no program in it yet.`,
    },
    byte: {
      title: 'It reads itself',
      lead: 'In slow motion: read one of my bytes, write it into the child, move on.',
      result: ({ loopSteps }: BenchFacts) => `Each byte takes ${loopSteps} instructions.`,
    },
    copy: {
      title: 'The copy, byte by byte',
      lead: 'The same loop, faster. It even copies the loop that does the copying.',
      result: ({ tick, bytes }: BenchFacts) =>
        `Tick ${tick}: the loop has reached the last of the ${bytes} bytes.`,
    },
    birth: {
      title: 'The birth',
      lead: 'The parent starts the child’s program, locks its memory and lets go.',
      result: ({ tick, exact }: BenchFacts) =>
        `Tick ${tick}: a child is born, ${exact ? 'an exact copy' : 'unlike its parent'}.`,
    },
    family: {
      title: 'Children have children',
      lead: 'The same organism in an open world, where energy must be gathered.',
      result: ({ tick, alive, generations }: WorldFacts) =>
        `Tick ${tick}: ${alive} are alive, and generation ${generations} has been born.`,
    },
    colony: {
      title: 'The colony',
      lead: 'It grows until the energy runs short, and bodies wear out and die.',
      result: ({ alive, births, exact }: WorldFacts) =>
        `${alive} are alive. Of ${births} births, ${exact} were exact copies.`,
    },
    radiation: {
      title: 'Radiation on',
      lead: 'Now and then a bit of memory flips, and is copied with all the rest.',
      result: ({ alive, others }: WorldFacts) =>
        `Of the ${alive} alive, ${others} were born with altered instructions.`,
    },
    evolution: {
      title: 'Time passes',
      lead: 'Nobody picks winners. Colour is the clock: instructions run in one tick.',
      result: ({ clock, generations }: WorldFacts) =>
        `By generation ${generations}, the mean clock has become ${clock}.`,
    },
    descendant: {
      title: 'A descendant beside its ancestor',
      lead: (generation: number) =>
        `Generation ${generation}, of the commonest kind. Nobody wrote these changes.`,
      traits: { hull: 'HULL size', clock: 'clock', memory: 'memory', assembler: 'power' },
      result: (changes: string[]) => `Its body has changed too: ${changes.join(', ')}.`,
    },
    rematch: {
      title: 'Is it really better?',
      lead: 'Ancestor against descendant, in a fresh world with no radiation.',
      result: ({ copies, ancestors, others }: WorldFacts) =>
        `From ${copies} of each: the ancestor has ${ancestors}, the descendant ${others}.`,
    },
  },
  {
    organism: {
      title: '1 体の生き物',
      lead: 'コンピューターを積んだ小さな体です。マス 1 つがメモリ 1 バイト。',
      result: ({ bytes }) =>
        `プログラムは全部で ${bytes} バイト。「増えろ」という命令はありません。`,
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
      result: ({ tick, bytes }) => `${tick} ティック目。${bytes} バイトの最後まで届きました。`,
    },
    birth: {
      title: '誕生',
      lead: '親は子のプログラムを動かし、メモリをロックして、切り離します。',
      result: ({ tick, exact }) =>
        `${tick} ティック目。${exact ? '親とまったく同じ' : '親とは違う'}子が生まれました。`,
    },
    family: {
      title: '子が子を産む',
      lead: '同じ生き物を世界に放ちます。ここではエネルギーを自分で集めます。',
      result: ({ tick, alive, generations }) =>
        `${tick} ティック目。${alive} 体になり、第 ${generations} 世代まで生まれました。`,
    },
    colony: {
      title: 'コロニー',
      lead: 'エネルギーが足りなくなるまで増えます。古い体は壊れて死にます。',
      result: ({ alive, births, exact }) =>
        `いま ${alive} 体。${births} 回の誕生のうち ${exact} 回が完全なコピーでした。`,
    },
    radiation: {
      title: '放射線を当てる',
      lead: 'ときどきメモリのビットが反転し、そのまま子にコピーされます。',
      result: ({ alive, others }) =>
        `${alive} 体のうち ${others} 体は、生まれつき命令が祖先と違います。`,
    },
    evolution: {
      title: '時が流れる',
      lead: '誰も勝者を選びません。色はクロック（1 ティックの命令数）です。',
      result: ({ clock, generations }) =>
        `第 ${generations} 世代までに、クロックの平均は ${clock} になりました。`,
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
  },
);
