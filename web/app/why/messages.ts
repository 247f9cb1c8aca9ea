import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    title: (name: string) => `Is “${name}” better, and why?`,
    compareWith: 'Compare with',
    examples: 'Examples',
    withCompany: (count: number, name: string) =>
      count === 1 ? `With “${name}” there too` : `With the ${count} other programs there too`,
    broken: (name: string) =>
      `“${name}” has an error in its source, so it cannot run, and has no child.`,
    failed: (reason: string) => `The report could not be finished: ${reason}`,
    progress: 'Rematches',
    stop: 'Stop',
    stopped: 'The rematches were stopped, so nothing is decided yet.',
    again: 'Run the rematches',

    differences: 'What is different, and does it matter?',
    howTested: 'To test a change, the program plays against itself with that change undone.',
    kinds: {
      same: 'Nothing: the two have the same body and the same code.',
      unrelated:
        'These are two different programs, so there is no single change to undo. What can be compared is their bodies, their children and the rematch.',
      otherLanguage:
        'These are written in different languages, so their lines cannot be compared. What can be compared is their bodies, their children and the rematch.',
    },
    sameLanguage: (name: string) => `Compare with “${name}”`,
    showLines: 'Show the lines that differ',
    showCode: 'Show their machine code side by side',
    moreLines: (count: number) => `Show all ${count} lines`,
    was: 'was',
    now: 'now',
    effects: {
      helps: 'Helps',
      hurts: 'Hurts',
      unclear: 'No clear effect',
      essential: 'Cannot breed without it',
      sterilises: 'Stops it breeding',
      testing: 'Testing…',
      untested: 'Not tested',
    },
    trial: (changed: string, undone: string) => `Survivors: ${changed} with it, ${undone} without`,
    noneSurvive: 'Both died out in every seed',
    notInherited: 'Its children do not inherit this: their bodies are what the code builds.',
    parts: {
      hull: 'A larger HULL stores more energy, and costs a little more to build.',
      clock: 'A faster clock copies sooner, and burns more energy while it waits.',
      memory: 'Every byte of memory costs energy and time to build.',
      assembler: 'A stronger ASSEMBLER builds sooner, and costs more to build.',
      disassembler: 'A DISASSEMBLER takes other bodies apart for their energy.',
    },

    children: 'For each child',
    ticks: 'Time, in ticks',
    energy: 'Energy, in E',
    ownBodies: 'Their own bodies',
    programBytes: 'program, in bytes',
    breeding: {
      childless: (name: string) => `“${name}” has no child of its own.`,
      maySpread: (name: string) =>
        `“${name}” has no child of its own. It can spread only by writing itself into other bodies.`,
      barren: (name: string) => `“${name}” has a child, but its line soon stops breeding.`,
      restless: (name: string) =>
        `Each generation of “${name}” differs from the last. The sixth is shown.`,
      unlike: (name: string) =>
        `“${name}” builds a child unlike itself. The figures are of the descendants that breed true.`,
      onlyChild: (name: string) => `“${name}” has only one child.`,
    },

    rematch: 'Rematch',
    result: (name: string, percent: string, wins: number, seeds: number) =>
      `“${name}” was ahead in ${wins} of ${seeds} seeds, with ${percent} of their survivors on average.`,
    range: (low: string, high: string) => `Allowing for luck: ${low} to ${high}.`,
    half: 'even',
    seed: 'Seed',
    watch: 'Watch',
    pause: 'Pause',
    time: 'Time',
    notShown: 'The rematch could not be shown.',

    method: 'How this was measured',
    laws: (copies: number, ticks: string, first: number, most: number) =>
      `A rematch starts with ${copies} of each and runs for ${ticks} ticks, on ${first} seeds, or ${most} if it is close.`,
    worldLaws: 'It has the laws of the world that they came from.',
    tournamentRules: 'These are the rules of the tournament.',
    noRadiation: 'Radiation is off, so that the two stay themselves.',
    shrunk: (width: number, height: number) =>
      `To be quick, the world is cut down to ${width} × ${height} cells.`,
    late: (tick: string) =>
      `A program with no child of its own arrives at tick ${tick}, once there are hosts. A body counts for the code that it runs.`,
    certainty: (most: number) =>
      `A change “helps” or “hurts” only if luck would fake that in fewer than 1 report in 20. At most ${most} changes are tested; any more are undone together. Changes that stand in for each other, or pay off only later, can show no effect.`,
    bench:
      'A child’s time and energy are measured alone, with all the food that it can use. Energy is what is burnt, plus what is built into the child.',
  },
  {
    title: (name) => `「${name}」は強い？ それはなぜ？`,
    compareWith: '比べる相手',
    examples: 'サンプル',
    withCompany: (count, name) =>
      count === 1 ? `「${name}」も一緒に入れる` : `ほかの ${count} 個のプログラムも一緒に入れる`,
    broken: (name) => `「${name}」はソースにエラーがあるため実行できず、子もできません。`,
    failed: (reason) => `レポートを最後まで作れませんでした: ${reason}`,
    progress: '再戦の進み具合',
    stop: '中止',
    stopped: '再戦を中止したので、結論はまだ出ていません。',
    again: '再戦を実行',

    differences: 'どこが違う？ その違いは効いている？',
    howTested: '変更を 1 つずつ元に戻し、戻す前のプログラムと戦わせます。',
    kinds: {
      same: '違いはありません。体もコードも同じです。',
      unrelated:
        '別々のプログラムなので、1 つずつ元に戻せる変更はありません。比べられるのは、体、子、再戦の結果です。',
      otherLanguage:
        '書かれた言語が違うので、行どうしは比べられません。比べられるのは、体、子、再戦の結果です。',
    },
    sameLanguage: (name) => `「${name}」と比べる`,
    showLines: '違う行を見る',
    showCode: '機械語を並べて見る',
    moreLines: (count) => `${count} 行すべてを見る`,
    was: '前',
    now: '後',
    effects: {
      helps: '有利',
      hurts: '不利',
      unclear: 'はっきりした効果なし',
      essential: 'ないと増えられない',
      sterilises: '増えられなくなる',
      testing: '確認中…',
      untested: '未確認',
    },
    trial: (changed, undone) => `生き残り: 変更あり ${changed}、変更なし ${undone}`,
    noneSurvive: 'どのシードでも両方が絶滅しました',
    notInherited: 'これは子に受け継がれません。子の体は、コードが作るとおりになります。',
    parts: {
      hull: 'HULL が大きいほどエネルギーを多くためられますが、作る費用も少し増えます。',
      clock: 'クロックが速いほどコピーは早く終わりますが、待つ間に使うエネルギーも増えます。',
      memory: 'メモリは、1 バイトごとに作るエネルギーと時間がかかります。',
      assembler: 'ASSEMBLER が強いほど早く作れますが、それ自体を作る費用も増えます。',
      disassembler: 'DISASSEMBLER は、ほかの体を分解してエネルギーを得ます。',
    },

    children: '子 1 体あたり',
    ticks: '時間（ティック）',
    energy: 'エネルギー（E）',
    ownBodies: '自分の体',
    programBytes: 'プログラム（バイト）',
    breeding: {
      childless: (name) => `「${name}」には自分の子ができません。`,
      maySpread: (name) =>
        `「${name}」には自分の子ができません。広がるには、ほかの体に自分を書き込むしかありません。`,
      barren: (name) => `「${name}」に子はできますが、その系統はすぐに増えなくなります。`,
      restless: (name) => `「${name}」は世代ごとに変わり続けます。表は第 6 世代です。`,
      unlike: (name) =>
        `「${name}」は自分と違う子を作ります。表は、親と同じ子を作るようになった子孫の値です。`,
      onlyChild: (name) => `「${name}」は子を 1 体しか作りません。`,
    },

    rematch: '再戦',
    result: (name, percent, wins, seeds) =>
      `「${name}」は両者の生き残りの ${percent} を占め、${seeds} シード中 ${wins} 勝でした。`,
    range: (low, high) => `運の幅を見込むと ${low}〜${high} です。`,
    half: '互角',
    seed: 'シード',
    watch: '観戦',
    pause: '一時停止',
    time: '経過時間',
    notShown: '再戦を表示できませんでした。',

    method: '測り方',
    laws: (copies, ticks, first, most) =>
      `再戦は ${copies} 体ずつで始め、${ticks} ティック続けます。シードは ${first} 個、接戦なら ${most} 個です。`,
    worldLaws: '法則は元の世界と同じです。',
    tournamentRules: 'ルールはトーナメントと同じです。',
    noRadiation: '両者が変異しないように、放射線は切ってあります。',
    shrunk: (width, height) => `早く終わるように、世界を ${width} × ${height} セルに縮めています。`,
    late: (tick) =>
      `自分の子を作らないプログラムは、宿主が増えたティック ${tick} に入ります。体は、いま実行しているコードの側に数えます。`,
    certainty: (most) =>
      `「有利」「不利」とするのは、運だけでそう見えることがレポート 20 回に 1 回未満のときだけです。確かめる変更は ${most} 個までで、残りはまとめて元に戻します。互いに代わりになる変更や、もっと後で効く変更は、効果なしに見えることがあります。`,
    bench:
      '子 1 体あたりの時間とエネルギーは、食べ物が十分にある場所に 1 体だけ置いて測ります。エネルギーは、燃やした分と子の体になった分の合計です。',
  },
);
