import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    title: 'Class tournament',
    introduction:
      'Everyone’s replicator goes into one world, once for each seed. Whose descendants fill it?',
    unreadable: {
      newer:
        'This browser holds a tournament from a newer version. It is left as it is, so what you add here will not be kept.',
      damaged: 'The tournament that this browser kept is damaged, so a new one has been started.',
    },
    rescue: 'Download what was kept',

    entries: 'Entries',
    count: (ready: number, skipped: number) =>
      skipped > 0 ? `${ready} ready, ${skipped} skipped` : `${ready} ready`,
    pasteLabel: 'Students’ links',
    pasteHint: 'Paste links, or the whole chat with them in it. Or drop files on this page.',
    dropHere: 'Drop the files to enter them.',
    addLinks: 'Add links',
    chooseFiles: 'Choose files',
    addAncestor: 'Add the ancestor',
    ancestorHint: 'A yardstick for the class to beat',
    noLinks: 'No link found. Students get theirs from Share, on the bench.',
    added: (added: number, known: number) =>
      `Added ${added}.${known > 0 ? ` Already in the list: ${known}.` : ''}`,
    unnamed: (number: number) => `Entry ${number}`,
    bytes: (count: number) => (count === 1 ? '1 byte' : `${count} bytes`),
    rename: 'Type to rename',
    nameOf: (name: string) => `Name of ${name}`,
    open: (name: string) => `Open ${name} in the editor`,
    remove: (name: string) => `Remove ${name}`,
    removeAll: 'Remove all',
    removedOne: (name: string) => `Removed “${name}”.`,
    removedAll: 'Removed all the entries.',
    undo: 'Undo',

    skipped: (cause: string) => `Skipped. ${cause}`,
    onLine: (line: number, message: string) => `Line ${line}: ${message}`,
    empty: 'The program has no instructions.',
    otherMachine: (machine: string) => `This program is for ${machine}, not Synthetica.`,
    notAProgram: 'This address holds no student’s program. Ask for the link that Share gives.',

    rulesTitle: 'Rules',
    rules: { seeds: 'Seeds', ticks: 'Ticks', copies: 'Founders each', radiation: 'Radiation' },
    ruleHints: {
      seeds: 'More seeds, less luck',
      ticks: 'How long a world runs',
      copies: 'Placed at random',
      radiation: '0 for no mutation',
    },
    range: (least: string, most: string) => `A whole number from ${least} to ${most}`,
    run: 'Run the tournament',
    stop: 'Stop',
    running: 'Running the tournament',
    percent: (figure: string) => `${figure}%`,
    needEntries: 'Add a program first.',
    tooMany: (most: number, extra: number) =>
      `A world takes at most ${most} programs. Remove ${extra}.`,
    failed: (reason: string) => `The tournament stopped, and the entries are kept. ${reason}`,

    standings: 'Standings',
    noStandings: 'The standings appear here once the tournament has run.',
    rank: 'Rank',
    name: 'Name',
    share: 'Share',
    spread: 'Worst – best',
    won: 'Won',
    survived: 'Survived',
    scoring: (ticks: string, seeds: number) =>
      `Share is an entry’s part of all that lives at tick ${ticks}, averaged over ${seeds === 1 ? '1 seed' : `${seeds} seeds`}. Won and Survived count seeds.`,
    allDied: 'Every entry died out. Check on the bench that they give birth.',
    leftOut: (names: string[]) => `Skipped: ${names.join(', ')}`,
    downloadCsv: 'Download CSV',
    watchTitle: 'Watch a seed in the world',
    seed: (seed: number) => `Seed ${seed}`,
    nobody: 'all died',
    matchName: (seed: number) => `Tournament, seed ${seed}`,
  },
  {
    title: 'クラスのトーナメント',
    introduction:
      '全員の自己複製プログラムを 1 つの世界に放ち、シードを変えて何度も競わせます。世界を埋めつくすのは誰の子孫でしょう？',
    unreadable: {
      newer:
        'このブラウザには、新しいバージョンで作ったトーナメントが保存されています。上書きはしないため、ここで追加した内容は保存されません。',
      damaged: '保存されていたトーナメントが壊れていたため、新しく始めました。',
    },
    rescue: '保存内容をダウンロード',

    entries: 'エントリー',
    count: (ready, skipped) => (skipped > 0 ? `出場 ${ready}・除外 ${skipped}` : `出場 ${ready}`),
    pasteLabel: '生徒のリンク',
    pasteHint:
      'リンクを貼り付けてください。チャットを丸ごと貼っても、ファイルをドロップしてもかまいません。',
    dropHere: 'ドロップするとエントリーに追加します。',
    addLinks: 'リンクを追加',
    chooseFiles: 'ファイルを選ぶ',
    addAncestor: '祖先を追加',
    ancestorHint: 'クラスの目標になる基準のプログラムです',
    noLinks: 'リンクが見つかりません。リンクはベンチの「共有」で作れます。',
    added: (added, known) =>
      `${added} 件追加しました。${known > 0 ? `${known} 件は登録済みです。` : ''}`,
    unnamed: (number) => `エントリー ${number}`,
    bytes: (count) => `${count} バイト`,
    rename: '入力すると名前を変更できます',
    nameOf: (name) => `${name} の名前`,
    open: (name) => `${name} をエディタで開く`,
    remove: (name) => `${name} を削除`,
    removeAll: 'すべて削除',
    removedOne: (name) => `「${name}」を削除しました。`,
    removedAll: 'すべてのエントリーを削除しました。',
    undo: '元に戻す',

    skipped: (cause) => `除外します。${cause}`,
    onLine: (line, message) => `${line} 行目: ${message}`,
    empty: 'プログラムに命令がありません。',
    otherMachine: (machine) => `Synthetica ではなく ${machine} のプログラムです。`,
    notAProgram:
      'このアドレスには生徒のプログラムが入っていません。「共有」で作ったリンクを送ってもらってください。',

    rulesTitle: 'ルール',
    rules: { seeds: 'シードの数', ticks: 'ティック数', copies: '始祖の数', radiation: '放射線' },
    ruleHints: {
      seeds: '多いほど運の差が減る',
      ticks: '世界を動かす長さ',
      copies: 'エントリー 1 件あたり',
      radiation: '0 なら突然変異なし',
    },
    range: (least, most) => `${least}〜${most} の整数`,
    run: 'トーナメントを開始',
    stop: '中止',
    running: 'トーナメントを実行中',
    percent: (figure) => `${figure}%`,
    needEntries: 'まずプログラムを追加してください。',
    tooMany: (most, extra) =>
      `1 つの世界に入れられるプログラムは ${most} 個までです。${extra} 個減らしてください。`,
    failed: (reason) => `トーナメントが中断しました。エントリーは残っています。${reason}`,

    standings: '順位表',
    noStandings: 'トーナメントが終わると、ここに順位が表示されます。',
    rank: '順位',
    name: '名前',
    share: 'シェア',
    spread: '最低 – 最高',
    won: '勝利',
    survived: '生存',
    scoring: (ticks, seeds) =>
      `シェアは、${ticks} ティック目の全個体に占める割合を ${seeds} 個のシードで平均したものです。「勝利」と「生存」はシードの数です。`,
    allDied: 'すべてのエントリーが絶滅しました。子が生まれるかどうか、ベンチで確かめてください。',
    leftOut: (names) => `除外: ${names.join('、')}`,
    downloadCsv: 'CSV をダウンロード',
    watchTitle: 'シードを選んでワールドで観戦',
    seed: (seed) => `シード ${seed}`,
    nobody: '全滅',
    matchName: (seed) => `トーナメント（シード ${seed}）`,
  },
);
