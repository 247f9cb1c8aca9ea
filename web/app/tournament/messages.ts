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
    addOwn: 'Add one of mine',
    addAncestor: 'Add the ancestor',
    ancestorHint: 'A yardstick for the class to beat',
    noLinks: 'No link found. Students get theirs from Share, on the bench.',
    tooLong: (most: string) => `Nothing was added: paste at most ${most} characters at a time.`,
    listFull: (most: number) => `Nothing was added: the list holds at most ${most} entries.`,
    receipt: (count: number, ofLinks: boolean, parts: string[]) =>
      `${count} ${ofLinks ? 'link' : 'item'}${count === 1 ? '' : 's'}: ${parts.join(', ')}.`,
    fates: {
      entered: (count: number) => `${count} entered`,
      repeated: (count: number) => `${count} repeated`,
      broken: (count: number) => `${count} broken`,
      notAProgram: (count: number) => `${count} not a program`,
    },
    linkNumber: (number: number) => `Link ${number}`,
    repeated: 'The same again, from the same sender.',
    repeatedUnnamed: 'The same again, and nothing says who sent it.',
    enterAnyway: 'Enter as another student',
    wholeCopy: (cause: string) => `${cause} A whole copy of it is here too.`,
    otherAddress: (address: string) =>
      `${address} is not a link from Share, or was cut before its program.`,
    hideReceipt: 'Hide this account',
    fromSender: (count: number) => `one of ${count} from this sender`,
    unnamed: (number: number) => `Entry ${number}`,
    bytes: (count: number) => (count === 1 ? '1 byte' : `${count} bytes`),
    rename: 'Type to rename',
    nameOf: (name: string) => `Name of ${name}`,
    open: (name: string) => `Open ${name} in the editor`,
    remove: (name: string) => `Remove ${name}`,
    removeAll: 'Remove all',
    removedOne: (name: string) => `Removed “${name}”.`,
    removedAll: 'Removed all the entries.',
    discarded: 'Discarded the standings.',
    undo: 'Undo',

    skipped: (cause: string) => `Skipped. ${cause}`,
    onLine: (line: number, message: string) => `Line ${line}: ${message}`,
    inBlock: (block: string, message: string) => `In the block “${block}”: ${message}`,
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
    switches: { contact: 'Contact', swimming: 'Swimming' },
    switchHints: {
      contact:
        'Programs can write into their neighbours. A body counts for the entry whose code it runs at the end, so a virus scores the bodies that it has taken.',
      swimming: 'Bodies can swim, and all the food comes from a few springs.',
    },
    range: (least: string, most: string) => `A whole number from ${least} to ${most}`,
    run: 'Run the tournament',
    stop: 'Stop',
    running: { field: 'Everyone in one world', duels: 'Each against the ancestor alone' },
    nothingNew: 'These standings are up to date: the same seeds give the same worlds.',
    percent: (figure: string) => `${figure}%`,
    needEntries: 'Add a program first.',
    tooMany: (most: number, extra: number) =>
      `A world takes at most ${most} programs. Remove ${extra}.`,
    failed: (reason: string) => `The tournament stopped, and the entries are kept. ${reason}`,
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
    addOwn: '自分のプログラムを追加',
    addAncestor: '祖先を追加',
    ancestorHint: 'クラスの目標になる基準のプログラムです',
    noLinks: 'リンクが見つかりません。リンクはベンチの「共有」で作れます。',
    tooLong: (most) => `追加していません。一度に貼り付けられるのは ${most} 文字までです。`,
    listFull: (most) => `追加していません。一覧に入るエントリーは ${most} 件までです。`,
    receipt: (count, ofLinks, parts) =>
      `${ofLinks ? 'リンク' : '全'} ${count} 件：${parts.join('、')}。`,
    fates: {
      entered: (count) => `出場 ${count}`,
      repeated: (count) => `重複 ${count}`,
      broken: (count) => `不備 ${count}`,
      notAProgram: (count) => `プログラム以外 ${count}`,
    },
    linkNumber: (number) => `${number} 番目のリンク`,
    repeated: '同じ人から同じものが届いています。',
    repeatedUnnamed: '同じものがすでにあり、送った人もわかりません。',
    enterAnyway: '別の生徒として追加',
    wholeCopy: (cause) => `${cause}同じリンクの完全なものも届いています。`,
    otherAddress: (address) =>
      `${address} は「共有」で作ったリンクではないか、プログラムの手前で切れています。`,
    hideReceipt: '内訳を閉じる',
    fromSender: (count) => `同じ人から ${count} 件`,
    unnamed: (number) => `エントリー ${number}`,
    bytes: (count) => `${count} バイト`,
    rename: '入力すると名前を変更できます',
    nameOf: (name) => `${name} の名前`,
    open: (name) => `${name} をエディタで開く`,
    remove: (name) => `${name} を削除`,
    removeAll: 'すべて削除',
    removedOne: (name) => `「${name}」を削除しました。`,
    removedAll: 'すべてのエントリーを削除しました。',
    discarded: '順位表を消去しました。',
    undo: '元に戻す',

    skipped: (cause) => `除外します。${cause}`,
    onLine: (line, message) => `${line} 行目: ${message}`,
    inBlock: (block, message) => `ブロック「${block}」: ${message}`,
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
    switches: { contact: '接触', swimming: '遊泳' },
    switchHints: {
      contact:
        '隣の個体のメモリに書き込めます。個体は最後に実行しているコードのエントリーとして数えるので、ウイルスは乗っ取った個体が得点になります。',
      swimming: '個体が泳げるようになり、エネルギーはいくつかの泉からだけ湧きます。',
    },
    range: (least, most) => `${least}〜${most} の整数`,
    run: 'トーナメントを開始',
    stop: '中止',
    running: { field: '全員で対戦中', duels: '祖先と 1 対 1 で対戦中' },
    nothingNew: '順位表は最新です。シードが同じなら、何度動かしても同じ結果になります。',
    percent: (figure) => `${figure}%`,
    needEntries: 'まずプログラムを追加してください。',
    tooMany: (most, extra) =>
      `1 つの世界に入れられるプログラムは ${most} 個までです。${extra} 個減らしてください。`,
    failed: (reason) => `トーナメントが中断しました。エントリーは残っています。${reason}`,
  },
);
