import { catalog } from '../../i18n/language.ts';

const capital = (words: string): string => words.replace(/^./, (first) => first.toUpperCase());

export const messages = catalog(
  {
    you: 'You',
    yourChild: 'Your child',
    neighbour: 'Neighbour',
    named: (name: string) => `Neighbour: ${name}`,
    theirChild: 'Its child',
    parties: {
      you: 'your program',
      yourChild: 'your unborn child',
      neighbour: 'the neighbour',
      theirChild: 'the neighbour’s unborn child',
    },
    contacts: {
      landed: (writer: string, victim: string, address: string, value: string) =>
        `${capital(writer)} wrote ${value} into ${victim} at ${address}.`,
      refused: (writer: string, victim: string, address: string) =>
        `${capital(writer)} tried to write at ${address}, but ${victim} is locked.`,
      infected: (writer: string, victim: string, address: string) =>
        `${capital(victim)} has begun to run what ${writer} wrote, at ${address}.`,
    },
    outcomes: {
      stranger: (writer: string, parent: string) => `It runs ${writer}’s code, not ${parent}’s.`,
      both: (writer: string, parent: string) =>
        `It runs a mixture of ${parent}’s code and ${writer}’s.`,
      parent: (writer: string) => `It is not a true copy, after what ${writer} wrote.`,
    },
    resisted: 'It runs its parent’s code: the stranger’s writes left it a true copy.',
    yoursBorn: (number: string) => `Your child #${number} is born.`,
    theirsBorn: (number: string) => `The neighbour’s child #${number} is born.`,
    holds: (victim: string, bytes: number, writer: string) =>
      `${capital(victim)} holds ${bytes === 1 ? '1 byte' : `${bytes} bytes`} that ${writer} wrote.`,
    firstRan: (step: string) => `Infected at step ${step}.`,
    join: (first: string, second: string) => `${first} ${second}`,
    nothingLanded: 'No memory here holds a stranger’s byte: a locked one refuses every write.',
    landed: 'A write has landed.',
    infected: 'Infected.',
    watchpoint: 'Paused by a watchpoint.',
    atStep: (step: string) => `Step ${step}: `,
    goToStep: (step: string) => `Go to step ${step}`,
    refusals: (count: string) => `(${count} refusals)`,
    noContact: 'No writes yet. Here the two always touch; in a world they soon drift apart.',
    neighbourGone: 'The neighbour’s body has been taken apart.',
    contactLog: 'Writes between the two',
    howToReach:
      'Writes from one body to the other are listed here. COMPUTER[15] reaches the other’s newest COMPUTER: its unborn child, if it has one.',
    goals: { foreignWrite: 'Next write', infection: 'Infection' },
    goalHints: {
      foreignWrite: 'Run until a write from one body lands in the other',
      infection: 'Run until a COMPUTER goes round and round in what the other body wrote',
    },
    noForeignWrite: (steps: string) => `No write landed in ${steps} steps.`,
    noInfection: (steps: string) => `Nothing new was infected in ${steps} steps.`,
    allRefused: 'The last one tried was refused by a lock.',
    keptStalled: 'Each write stalls the COMPUTER that would run it.',
    aloneToo: 'This is not the neighbour’s doing: it goes wrong alone too. ',
    prevented: 'Alone, your program has a child. Here the neighbour keeps it from having one.',
    barrenHost:
      'No child is coming. Your program builds nothing and writes to its neighbour, so it needs one that breeds, such as the ancestor.',
    line: (line: number) => `on line ${line}`,
    block: (words: string) => `at “${words}”`,
    hasError: (name: string, place: string, message: string) =>
      `Your program runs alone, because “${name}” has an error ${place}: ${message}`,
    cannotRunHere: (name: string) =>
      `Your program runs alone, because “${name}” is for another machine, or from a newer playground.`,
  },
  {
    you: '自分',
    yourChild: '自分の子',
    neighbour: '隣の個体',
    named: (name) => `隣：${name}`,
    theirChild: '隣の子',
    parties: {
      you: '自分のプログラム',
      yourChild: '自分の子',
      neighbour: '隣の個体',
      theirChild: '隣の子',
    },
    contacts: {
      landed: (writer, victim, address, value) =>
        `${writer}が、${victim}の ${address} 番地に ${value} を書き込みました。`,
      refused: (writer, victim, address) =>
        `${writer}が ${address} 番地に書き込もうとしましたが、${victim}はロックされています。`,
      infected: (writer, victim, address) =>
        `${victim}が、${writer}の書いた命令を ${address} 番地で実行し始めました。`,
    },
    outcomes: {
      stranger: (writer, parent) => `動いているのは${parent}ではなく、${writer}のコードです。`,
      both: (writer, parent) => `${parent}と${writer}のコードが混ざって動いています。`,
      parent: (writer) => `${writer}に書き込まれ、正しいコピーになりませんでした。`,
    },
    resisted: 'よそ者に書き込まれましたが、正しいコピーで、親のコードが動いています。',
    yoursBorn: (number) => `自分の ${number} 番目の子が生まれました。`,
    theirsBorn: (number) => `隣の ${number} 番目の子が生まれました。`,
    holds: (victim, bytes, writer) =>
      `${victim}には、${writer}の書いたバイトが ${bytes} 個あります。`,
    firstRan: (step) => `ステップ ${step} で感染しました。`,
    join: (first, second) => `${first}${second}`,
    nothingLanded: 'よそ者の書いたバイトはありません。ロック中のメモリは書き込みを拒否します。',
    landed: '書き込みが届きました。',
    infected: '感染しました。',
    watchpoint: '監視中の場所にアクセスがあったため、停止しました。',
    atStep: (step) => `ステップ ${step}：`,
    goToStep: (step) => `ステップ ${step} へ移動`,
    refusals: (count) => `（${count} 回拒否）`,
    noContact: '書き込みはまだありません。ここでは世界と違い、2 体はずっと接触したままです。',
    neighbourGone: '隣の個体は分解されました。',
    contactLog: '2 体の間の書き込み',
    howToReach:
      '相手への書き込みがここに並びます。COMPUTER[15] は相手のいちばん新しい COMPUTER（生まれる前の子がいれば、その子）に届きます。',
    goals: { foreignWrite: '次の書き込み', infection: '感染まで' },
    goalHints: {
      foreignWrite: '相手への書き込みが届くまで実行します',
      infection: '相手の書いた命令を繰り返し実行し始めるまで進めます',
    },
    noForeignWrite: (steps) => `${steps} ステップの間、書き込みは届きませんでした。`,
    noInfection: (steps) => `${steps} ステップの間、新しい感染はありませんでした。`,
    allRefused: '最後の書き込みはロックで拒否されました。',
    keptStalled: '書き込みのたびに足止めされ、実行する番が回ってきません。',
    aloneToo: '隣のせいではなく、単独でも同じようにうまくいきません。',
    prevented: 'このプログラムは単独なら子を作れます。ここでは隣の個体に妨げられています。',
    barrenHost:
      'このままでは子は生まれません。このプログラムは何も作らず隣に書き込むので、祖先のように子を作る相手が必要です。',
    line: (line) => `の ${line} 行目`,
    block: (words) => `の「${words}」のところ`,
    hasError: (name, place, message) =>
      `「${name}」${place}にエラーがあるため、単独で実行します：${message}`,
    cannotRunHere: (name) =>
      `「${name}」は別のマシン用か、新しい Playground で作られたものなので、単独で実行します。`,
  },
);
