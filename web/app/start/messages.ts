import type { Reason } from '../../experiments/diagnosis/cause.ts';
import type { Ending } from '../../experiments/first-hour/dishes.ts';
import { catalog } from '../../i18n/language.ts';

type Endings = Record<Ending['code'], (ending: Ending) => string>;
/** In place of the usual advice, where that speaks of things that the hour leaves out. */
type Advice = Partial<Record<Reason['code'], string>>;

export const messages = catalog(
  {
    variable: 'address',
    unnamed: 'My creature',
    ancestor: 'The ancestor',
    steps: 'Steps',
    position: (at: number, count: number) => `${at} of ${count}`,
    program: 'Your program',
    name: 'Its name',
    needsName: 'Your creature needs a name first.',
    run: 'Run',
    pause: 'Pause',
    step: 'One block',
    undo: 'Undo',
    hint: 'Hint',
    showMe: 'Show me',
    shown: 'Here is one answer: press Run. Undo brings your own blocks back.',
    next: 'Next',
    more: 'More tools',
    openInEditor: 'Open in the full editor',
    openInEditorDetail: 'A copy, with every block, its C and its bytes',
    startOver: 'Start the hour again',
    startOverDetail: 'This creature is kept under Programs',
    keptAs: (name: string) => `“${name}” is kept in the editor, under Programs.`,
    loose: 'A faded block is not joined on, so it does not run. Drag it until it snaps into place.',
    worldFailed: 'The world stopped unexpectedly. Press Run to try again.',
    time: 'Time',
    alive: (count: string) => `Alive: ${count}`,
    kinds: (count: string) => `Different programs: ${count}`,
    unreadable: {
      newer:
        'Your first hour was saved by a newer version. Update to go on with it. Until then, changes here are not kept.',
      damaged: 'Your saved first hour is damaged, so it starts afresh.',
    },
    saveUnreadable: 'Save it as a file',
    misplaced: {
      insideLoop: {
        what: 'The marked block is inside “for each”, so it runs for every byte.',
        advice: 'Drag it out. Only the “set” block belongs inside.',
      },
      parkedAfter: {
        what: 'The child was parked after the copying, which is too late.',
        advice: 'Put “park” above the loop, and “unpark” below it.',
      },
      outsideForever: {
        what: 'The marked block is outside “forever”, but every child needs it.',
        advice: 'Put all the blocks inside “forever”, in the same order.',
      },
      builtLate: {
        what: 'The copying began before the child’s body was finished.',
        advice: 'Move the marked block up, so that all the building comes before “for each”.',
      },
    },
    advice: {
      leftParked: 'Put “unpark” below the loop.',
      unparkedEarly: 'Move “unpark” below the loop, outside it.',
      endlessLoop: 'Drop “forever” just under “when born”, with every other block inside it.',
      tooFewChildren: 'Put all the blocks inside “forever”.',
      nothingCopied:
        'Put “set” inside “for each”, which must go from the start of your program to its end.',
      copiedOnce: 'Put the “set” block inside “for each”.',
      oneAddress: 'Drop “address” on the first number of the “set” block.',
      notOwnBytes: 'Drop “my memory at” on the second number of the “set” block.',
    } as Advice,
    endings: {
      spread: ({ own }) => `One became ${own}!`,
      few: ({ own }) =>
        `Your family grew to only ${own}. Try numbers nearer to those you began with.`,
      diedOut: () => 'Your family died out. Try numbers nearer to those you began with.',
      won: ({ own, rival }) => `You won, ${own} to ${rival}!`,
      close: ({ own, rival }) =>
        `${own} to ${rival}: so close that it may be luck. Try another number.`,
      lost: ({ own, rival }) =>
        `The ancestor won, ${rival} to ${own}. Try another number: more is not always better.`,
      varied: ({ kinds }) => `Your one program became ${kinds} different ones.`,
    } as Endings,
    finish: {
      title: 'Your creature',
      made: (name: string) => `You made ${name}!`,
      link: 'Its link',
      send: 'This link holds your whole creature. Keep it, and send it to your teacher for the class tournament.',
      broken: 'Its blocks have changed, and it can no longer have children.',
      mend: 'Mend it',
      onwards: 'Where next?',
      doors: {
        blocks: { title: 'More blocks', detail: 'Teach it to sense and hunt' },
        c: { title: 'See it in C', detail: 'The same program, typed' },
        asm: { title: 'See it in assembly', detail: 'What its computer really runs' },
        lessons: { title: 'Lessons', detail: 'Learn assembly and C' },
      },
    },
  },
  {
    variable: '場所',
    unnamed: 'わたしの生き物',
    ancestor: '祖先',
    steps: 'ステップ',
    position: (at, count) => `${at} / ${count}`,
    program: 'あなたのプログラム',
    name: '名前',
    needsName: '先に、生き物に名前をつけましょう。',
    run: '実行',
    pause: '一時停止',
    step: '1 つ進む',
    undo: '元に戻す',
    hint: 'ヒント',
    showMe: '答えを見る',
    shown: '答えの一例です。実行してみましょう。「元に戻す」で自分のブロックに戻せます。',
    next: '次へ',
    more: 'ほかの道具',
    openInEditor: 'エディタで開く',
    openInEditorDetail: 'コピーを開きます。すべてのブロック、C、バイト列が見られます',
    startOver: '最初からやり直す',
    startOverDetail: '今の生き物は「プログラム」に残ります',
    keptAs: (name) => `「${name}」は、エディタの「プログラム」に残してあります。`,
    loose:
      '色のうすいブロックは、つながっていないので動きません。くっつくところまでドラッグしましょう。',
    worldFailed: '世界が途中で止まってしまいました。もう一度実行してください。',
    time: '時間',
    alive: (count) => `生きている数: ${count}`,
    kinds: (count) => `プログラムの種類: ${count}`,
    unreadable: {
      newer:
        '「最初の 1 時間」が新しいバージョンで保存されています。続けるには更新してください。それまで、ここでの変更は保存されません。',
      damaged: '保存されていた「最初の 1 時間」が壊れているため、最初から始めます。',
    },
    saveUnreadable: 'ファイルに保存',
    misplaced: {
      insideLoop: {
        what: '印のついたブロックが「くり返す」の中にあるので、1 バイトごとに実行されてしまいます。',
        advice: '外へ出しましょう。中に入れるのは「子のメモリの…」だけです。',
      },
      parkedAfter: {
        what: 'コピーのあとで待機させても、間に合いません。',
        advice: 'ループの上に「待機させる」を、下に「待機を解く」を入れましょう。',
      },
      outsideForever: {
        what: '印のついたブロックは子を作るたびに必要ですが、「ずっと」の外にあります。',
        advice: '順番はそのままで、ブロックをすべて「ずっと」の中に入れましょう。',
      },
      builtLate: {
        what: '子の体ができあがる前に、コピーが始まってしまいました。',
        advice: '印のついたブロックを上へ動かして、「くり返す」より前に作り終えましょう。',
      },
    },
    advice: {
      leftParked: 'ループの下に「待機を解く」を入れましょう。',
      unparkedEarly: '「待機を解く」を、ループの外の下側へ動かしましょう。',
      endlessLoop:
        '「ずっと」を「生まれたとき」のすぐ下に置き、ほかのブロックをすべて中に入れましょう。',
      tooFewChildren: 'ブロックをすべて「ずっと」の中に入れましょう。',
      nothingCopied:
        '「子のメモリの…」を「くり返す」の中に入れ、プログラムの始まりから終わりまでくり返しましょう。',
      copiedOnce: '「子のメモリの…」を「くり返す」の中に入れましょう。',
      oneAddress: '「子のメモリの…」の 1 つめの数に「場所」を重ねましょう。',
      notOwnBytes: '「子のメモリの…」の 2 つめの数に「自分のメモリの…」を重ねましょう。',
    },
    endings: {
      spread: ({ own }) => `1 匹が ${own} 匹になりました！`,
      few: ({ own }) => `${own} 匹にしかなりませんでした。数を最初の値に近づけてみましょう。`,
      diedOut: () => '全滅してしまいました。数を最初の値に近づけてみましょう。',
      won: ({ own, rival }) => `${own} 対 ${rival} で、あなたの勝ちです！`,
      close: ({ own, rival }) =>
        `${own} 対 ${rival}。この差では、ただの運かもしれません。別の数も試しましょう。`,
      lost: ({ own, rival }) =>
        `${rival} 対 ${own} で祖先の勝ちです。大きければよいとは限りません。別の数も試しましょう。`,
      varied: ({ kinds }) => `1 つだったプログラムが ${kinds} 種類になりました。`,
    },
    finish: {
      title: 'あなたの生き物',
      made: (name) => `「${name}」が完成しました！`,
      link: 'この生き物のリンク',
      send: 'このリンクには、あなたの生き物がまるごと入っています。保存して、クラスのトーナメント用に先生へ送りましょう。',
      broken: 'ブロックが変わったため、今は子を作れません。',
      mend: '直しに行く',
      onwards: '次はどこへ？',
      doors: {
        blocks: { title: 'もっとブロックを使う', detail: 'センサーや狩りを教える' },
        c: { title: 'C で見る', detail: '同じプログラムを文字で' },
        asm: { title: 'アセンブリで見る', detail: 'コンピューターが実際に動かす命令' },
        lessons: { title: 'レッスン', detail: 'アセンブリと C を学ぶ' },
      },
    },
  },
);
