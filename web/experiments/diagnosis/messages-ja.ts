import type { Setting } from './cause.ts';
import type { Wording } from './wording.ts';

const SETTINGS: Record<Setting, string> = {
  size: 'サイズ',
  power: '出力',
  clock: 'クロック',
  memory: 'メモリの大きさ',
  clockTicks: 'クロックの分母',
};

const wait = {
  any: 'ここで、できあがるまで待ちましょう。',
  asm: 'ここで、STATUS が 0 になるまでくり返し読んで待ちましょう。',
  c: 'ここで、assembler[0].status が 0 になるまで待ちましょう。',
};
const onBud = {
  any: '芽の上に作りましょう。',
  asm: 'PLACE に 1 を書きましょう。芽は HULL[1] です。',
  c: '芽（1 番の HULL）の上に作りましょう。',
};
const park = {
  any: 'コピーの前に、子を待機させましょう。',
  c: 'コピーの前に park(1) を呼びましょう。',
};
const toEnd = {
  any: 'プログラムの終わりまでくり返しましょう。',
  asm: '最後のバイトの次にあるラベルで止めましょう。',
  c: 'PROGRAM_END までくり返しましょう。',
};
const fromStart = {
  any: 'プログラムの先頭から始めましょう。',
  asm: '最初のジャンプのすぐ後、2 番地から始めましょう。',
  c: 'PROGRAM_START から始めましょう。',
};
const sameAddress = {
  any: '読むときも書くときも、くり返しの番地を使いましょう。',
  asm: '読むのも書くのも、B が指す同じ番地にしましょう。',
};
const numbering = '自分のものは 0 番、子のものは 1 番です。';
const budFirst = '先に HULL を作りましょう。それが芽になります。';
const watch = 'ここから 1 ステップずつ進めて、値を見てみましょう。';
const lookBack = 'ここから戻って、その値がどこから来たか調べましょう。';

export const japanese: Wording = {
  causes: {
    neverStarted: ({ unit }) => [
      `${unit} を作る準備はしましたが、ASSEMBLER をスタートさせていません。`,
      {
        any: 'スタートさせて、終わるまで待ちましょう。',
        asm: 'START に 1 を書いて、終わるまで待ちましょう。',
        c: 'assembler[0].start を 1 にして、終わるまで待ちましょう。',
      },
    ],
    startedWithZero: () => [
      '0 を書いても、ASSEMBLER はスタートしません。',
      { any: '1 を書いてスタートさせましょう。', asm: 'START に書く直前に、A を 1 にしましょう。' },
    ],
    busy: ({ unit }) => [
      `ASSEMBLER がまだ前の作業中だったので、${unit} の注文は無視されました。`,
      wait,
    ],
    notFinished: ({ unit }) => [`${unit} ができあがる前に、先へ進んでしまいました。`, wait],
    missingUnit: ({ unit }) =>
      unit === 'HULL'
        ? ['芽が作られていません。', budFirst]
        : [`子の ${unit} が作られていません。`, `芽の上に ${unit} を作りましょう。`],
    extraUnit: ({ unit }) => [
      `${unit} を 1 つ多く作っています。`,
      '課題にあるものだけを作りましょう。',
    ],
    noBud: ({ unit }) => [`${unit} をのせる芽が、まだありませんでした。`, budFirst],
    builtOnParent: ({ unit }) => [`${unit} を親の上に作ったので、子のものになりません。`, onBud],
    wrongPlace: ({ unit }) => [
      `${unit} を作る場所がちがうか、その場所がまだありません。`,
      unit === 'HULL'
        ? {
            any: '自分の HULL の上に作りましょう。',
            asm: 'PLACE に 0 を書きましょう。自分の HULL のことです。',
            c: '自分の HULL（0 番）の上に作りましょう。',
          }
        : onBud,
    ],
    repaired: ({ unit }) => [
      `ASSEMBLER は、${unit} を作らずに修理をしました。`,
      { any: '作る前に、修理をオフにしましょう。', asm: '作るときは REPAIR を 0 にしておきます。' },
    ],
    wrongKind: ({ unit, actual }) => [
      `${unit} が必要なところで、${actual} を注文しています。`,
      {
        any: `ここでは ${unit} を作りましょう。`,
        asm: `スタートの前に、KIND に ${unit} を書きましょう。`,
      },
    ],
    wrongSetting: ({ unit, setting, expected, actual }) => [
      `${unit} の${SETTINGS[setting]}が ${actual} になっています。`,
      `${expected} にしましょう。`,
    ],
    noSuchUnit: ({ unit, index }) => [
      `${index} 番の ${unit} を使おうとしましたが、その ${unit} はありません。`,
      { any: 'もう作ってあるものを選びましょう。', asm: numbering, c: numbering },
    ],
    memoryTooSmall: ({ size, needed }) => [
      `子のメモリが小さすぎます。${needed} バイト必要なのに、${size} バイトしかありません。`,
      { any: '自分と同じ大きさのメモリにしましょう。', c: 'MEMORY_SIZE バイトにしましょう。' },
    ],
    nothingWritten: () => [
      '子のメモリに、何も書きこんでいません。',
      '子の COMPUTER を作ったあとで、1 バイト書きましょう。',
    ],
    nothingCopied: () => [
      'プログラムが子にコピーされていません。',
      'くり返しを使って、自分のバイトを 1 つずつ子のメモリに写しましょう。',
    ],
    noChildYet: () => [
      '子の COMPUTER ができる前に、そのメモリに書こうとしました。',
      '先に COMPUTER を完成させましょう。',
    ],
    wroteToSelf: () => [
      '子ではなく、親のメモリに書いています。',
      {
        any: '書く相手を子にしましょう。',
        asm: '子は COMPUTER[1] です。',
        c: '子は computer[1] です。',
      },
    ],
    copiedTooFar: () => [
      'くり返しがプログラムの終わりで止まらず、ほかのバイトまで書きかえました。',
      'どこで止まることになっているか確かめましょう。',
    ],
    oneAddress: ({ address }) => [
      `${address} 番地しかコピーされていません。毎回同じ場所に書いています。`,
      {
        any: '毎回 1 つ進む、くり返しの番地に書きましょう。',
        asm: 'B の番地に書いて、毎回 B を 1 増やしましょう。',
      },
    ],
    copiedOnce: ({ address }) => [
      `${address} 番地しかコピーされていません。コピーがくり返されていません。`,
      'プログラムのすべての番地でくり返しましょう。',
    ],
    overwritten: ({ address }) => [
      `子の ${address} 番地を、ここで上書きしてしまいました。`,
      'どの番地に書いているか確かめましょう。',
    ],
    stoppedShort: ({ bytes }) => [
      `くり返しが ${bytes} バイト手前で止まったので、コピーが足りません。`,
      toEnd,
    ],
    beganLate: ({ bytes }) => [
      `くり返しが ${bytes} バイト先から始まったので、コピーが足りません。`,
      fromStart,
    ],
    skipped: () => [
      '番地がとびとびで、コピーされないところがあります。',
      '毎回ちょうど 1 つずつ進めましょう。',
    ],
    shifted: ({ bytes }) => [
      `どのバイトも、${bytes} バイトずれた場所に書かれています。`,
      sameAddress,
    ],
    notOwnBytes: () => [
      'くり返しで書いているのが、自分のプログラムのバイトではありません。',
      {
        any: '自分のメモリの、同じ番地にある値を書きましょう。',
        asm: '書く直前に、B の番地のバイトを読みましょう。',
      },
    ],
    byteNotWritten: ({ address }) => [
      `子の ${address} 番地に、何も書かれていません。`,
      'それぞれ何番地に書いているか確かめましょう。',
    ],
    wrongByte: ({ address, expected, actual }) => [
      `子の ${address} 番地に ${actual} を書いています。`,
      `必要なのは ${expected} です。`,
    ],
    ranEarly: () => ['コピーが終わる前に、子が動きだしてしまいました。', park],
    parkedLate: () => ['待機させるのが遅すぎて、子がコピーの途中で動いてしまいました。', park],
    badPark: () => [
      'うまく待機させられず、コピーが終わる前に子が動いてしまいました。',
      {
        ...park,
        asm: '子の 0 番地に 0x60、1 番地に -2 を書きましょう。その場へのジャンプになります。',
      },
    ],
    unparkedEarly: () => [
      '待機を解くのが早すぎて、コピーが終わる前に子が動いてしまいました。',
      'コピーが終わるまで、子の 0 番地と 1 番地はそのままにしましょう。',
    ],
    leftParked: () => [
      '子が待機したままなので、いつまでも動きません。',
      {
        any: 'コピーのあと、ロックする前に待機を解きましょう。',
        asm: 'コピーのあと、ロックする前に、子の 1 番地に 0 を書きましょう。',
      },
    ],
    lockedEarly: () => [
      'ロックが早すぎて、そのあとの書きこみが無視されました。',
      'ロックは、切り離す直前にしましょう。',
    ],
    notLocked: () => [
      '子がロックされていないので、ほかから書きかえられてしまいます。',
      {
        any: '切り離す直前にロックしましょう。',
        asm: '切り離す直前に、子の WRITABLE に 0 を書きましょう。',
      },
    ],
    letGoEarly: () => [
      '子ができあがる前に、芽を切り離してしまいました。',
      '切り離すのは、いちばん最後にしましょう。',
    ],
    neverLetGo: () => [
      '芽を切り離していないので、子が生まれません。',
      {
        any: '最後に芽を切り離しましょう。',
        asm: '最後に、HULL[1] の DETACH に 1 を書きましょう。',
        c: '最後に detach(1) を呼びましょう。',
      },
    ],
    letGoWithZero: () => [
      '0 を書いても、芽は切り離されません。',
      { any: '1 を書いて切り離しましょう。', asm: 'DETACH に書く直前に、A を 1 にしましょう。' },
    ],
    tooFewChildren: ({ actual }) => [
      `子を ${actual} 体生んだところで止まりました。`,
      '次の子のために、もう一度くり返しましょう。',
    ],
    tooManyChildren: ({ expected }) => [
      `子を ${expected} 体生んでも止まりませんでした。`,
      '数え方を確かめましょう。',
    ],
    childFails: () => [
      '子は生まれましたが、親と同じようには動きません。',
      '親が最初に持っていたものを、すべて渡しているか確かめましょう。',
    ],
    slowBuilding: () => [
      '子は、ほとんどの時間を ASSEMBLER を待つのに使っています。',
      '出力を上げるか、作るものを小さくしてみましょう。',
    ],
    slowClock: () => [
      '子は、ほとんどの時間を命令の実行に使っています。',
      'クロックを上げるか、プログラムを短くしてみましょう。',
    ],
    endlessWait: () => [
      'いつまでも起こらないことを、ここで待ち続けています。',
      '何を待っているのか確かめましょう。',
    ],
    endlessLoop: () => [
      'このくり返しが終わりません。',
      '終わる条件と、その値が毎回変わっているかを確かめましょう。',
    ],
    ranOffEnd: () => [
      'このあと命令の外に出て、ほかのバイトを命令として実行してしまいました。',
      'ジャンプや RET のぬけ、まちがいがないか確かめましょう。',
    ],
    ranIntoRoutine: () => [
      'このあと、呼んでいないサブルーチンにそのまま入ってしまいました。',
      'ジャンプや RET がぬけていないか確かめましょう。',
    ],
    lastSet: ({ name, value }) => [
      `${name ? `${name} ` : '結果'}が ${value} になったのはここです。`,
      lookBack,
    ],
    neverSet: ({ name }) => [
      `${name ? `${name} ` : '結果'}に一度も値を入れないまま、ここまで来ました。`,
      '止まる前に、答えをそこに入れましょう。',
    ],
    wrongInstruction: () => ['ここでおかしくなります。この 1 か所を変えれば合格できます。', watch],
    wrongOperand: () => ['ここで使う数か場所がちがいます。それを変えれば合格できます。', watch],
    extraInstruction: () => ['これが答えをくるわせています。なくせば合格できます。', watch],
    wrongOrder: () => ['これを実行するのが早すぎます。次の処理のあとなら、うまくいきます。', watch],
    missingBefore: () => [
      'この直前に、処理が 1 つ足りません。',
      'ここでの値を見てみましょう。必要な値になっていますか？',
    ],
    missingAfter: () => [
      'この直後に、処理が 1 つ足りません。',
      'これを実行したあとの値を見てみましょう。あと何が必要ですか？',
    ],
    costliest: () => [
      'エネルギーをいちばん使ったのはここです。',
      '回数を減らすか、もっと安くすむ方法を探しましょう。',
    ],
    lastOutput: () => ['ここで、ちがう答えを出力しました。', lookBack],
    faulted: () => [
      'ここから先へ進めなくなりました。',
      '戻って、どうやってここへ来たか調べましょう。',
    ],
  },
  clues: {
    unusedValue: 'この命令の結果は、どこでも使われていません。',
    leftoverValue: 'ここでは、A に前の値が残ったままです。',
  },
  join: (one, other) => `${one}${other}`,
};
