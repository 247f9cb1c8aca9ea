import { catalog } from '../../i18n/language.ts';

export const standingsMessages = catalog(
  {
    standings: 'Standings',
    earlier: 'Earlier standings',
    earlierNote: 'The entries or rules have changed since. These stay until the next run ends.',
    discard: 'Discard',
    noStandings: 'The standings appear here once the tournament has run.',
    names: (names: string[]) => names.join(', '),
    sentBy: (name: string, sender: string) => `${name} (${sender})`,
    andMore: (names: string, more: number) => `${names} and ${more} more`,

    wins: (name: string) => `${name} wins`,
    shareFirst: (names: string) => `First place is shared: ${names}`,
    tied: (names: string) => `Tied for first: ${names}`,
    ahead: (names: string) => `Ahead, but not clearly: ${names}`,
    allDied: 'Every entry died out',
    verdicts: {
      allDied: () => 'Check on the bench that they give birth.',
      unopposed: () => 'There is only one program, so there is nothing to compare.',
      clear: (seeds: number) => `The lead over ${seeds} seeds is too steady to be luck.`,
      needsSeeds: (seeds: number) =>
        `After ${seeds === 1 ? '1 seed' : `${seeds} seeds`}, the gap could still be luck.`,
      tooClose: (seeds: number, most: number) =>
        `The gap after ${seeds} seeds is so small that even ${most} would probably leave a tie.`,
      outOfSeeds: (seeds: number) => `${seeds} seeds, the limit, do not part them. It is a tie.`,
    },
    twinsLead: 'They are the same program, so no number of seeds can part them.',
    addSeeds: (most: number) => `Add seeds until it is clear (up to ${most})`,
    addSeedsAnyway: 'Add seeds anyway',
    whyWon: 'Why it won',
    whyLeads: (name: string) => `Why ${name} does well`,
    showFinal: 'Show the final',

    rank: 'Rank',
    tiedRank: (rank: number) => `=${rank}`,
    tie: 'Tied',
    name: 'Name and change',
    share: 'Share of the field',
    duel: 'Against the ancestor',
    won: 'Seeds won',
    why: 'Why',
    range: (low: string, high: string) => `${low}–${high}%`,
    spread: (worst: string, best: string, survivals: number) =>
      `Worst seed ${worst}%, best ${best}%. Alive at the end of ${survivals}.`,
    leads: { ahead: 'wins', behind: 'loses', tie: 'unclear' },
    itself: 'itself',
    notRun: 'not yet',
    ancestor: 'The ancestor',
    sameAs: (names: string) => `Same program as ${names}`,
    surprises: {
      onlyAlone: 'Beats the ancestor alone, but not this field.',
      onlyInField: 'Loses to the ancestor alone, but thrives in this field.',
    },
    explanations: {
      onlyAlone: (name: string, alone: string, field: string) =>
        `${name} takes ${alone}% against the ancestor alone, but ${field}% in the whole field. There it must share the food with entries that beat the ancestor by more. And the more founders, the sooner the world is full, so the less it pays to be quick.`,
      onlyInField: (name: string, alone: string, field: string) =>
        `${name} takes only ${alone}% against the ancestor alone, but ${field}% in the whole field, which is more than an even share. The others are easier for it than the ancestor is.`,
    },
    scoring: (ticks: string, seeds: number) =>
      `Share is an entry’s part of all that lives at tick ${ticks}, averaged over ${seeds === 1 ? '1 seed' : `${seeds} seeds`}. The range under it is where endless seeds would put it. “=” marks a tie. “Against the ancestor” is its share when only those two are in the world.`,
    byCode: 'A body counts for the entry whose code it runs at the end.',
    leftOut: (names: string[]) => `Skipped: ${names.join(', ')}`,
    downloadCsv: 'Download CSV',
    watchTitle: 'Watch a seed in the world',
    seed: (seed: number) => `Seed ${seed}`,
    nobody: 'all died',
    matchName: (seed: number) => `Tournament, seed ${seed}`,
  },
  {
    standings: '順位表',
    earlier: '前回の順位表',
    earlierNote: 'その後、エントリーかルールが変わりました。次の対戦が終わるまで残しておきます。',
    discard: '消去',
    noStandings: 'トーナメントが終わると、ここに順位が表示されます。',
    names: (names) => names.join('、'),
    sentBy: (name, sender) => `${name}（${sender}）`,
    andMore: (names, more) => `${names} ほか ${more} 件`,

    wins: (name) => `優勝：${name}`,
    shareFirst: (names) => `同時優勝：${names}`,
    tied: (names) => `同率 1 位：${names}`,
    ahead: (names) => `暫定 1 位：${names}`,
    allDied: 'すべてのエントリーが絶滅しました',
    verdicts: {
      allDied: () => '子が生まれるかどうか、ベンチで確かめてください。',
      unopposed: () => 'プログラムが 1 種類だけなので、比べる相手がいません。',
      clear: (seeds) => `${seeds} 個のシードを通して、運では説明できない差がつきました。`,
      needsSeeds: (seeds) => `シード ${seeds} 個では、この差はまだ運かもしれません。`,
      tooClose: (seeds, most) =>
        `シード ${seeds} 個での差はごくわずかで、${most} 個まで増やしても引き分けになりそうです。`,
      outOfSeeds: (seeds) => `上限の ${seeds} 個のシードでも差がつきません。引き分けです。`,
    },
    twinsLead: '同じプログラムなので、シードをいくら増やしても差はつきません。',
    addSeeds: (most) => `決着までシードを追加（最大 ${most} 個）`,
    addSeedsAnyway: 'それでもシードを追加',
    whyWon: '勝った理由',
    whyLeads: (name) => `${name} が強い理由`,
    showFinal: '決勝を上映',

    rank: '順位',
    tiedRank: (rank) => `=${rank}`,
    tie: '同率',
    name: '名前と変更点',
    share: '全員の中でのシェア',
    duel: '祖先と 1 対 1',
    won: '勝利',
    why: '理由',
    range: (low, high) => `${low}〜${high}%`,
    spread: (worst, best, survivals) =>
      `最低 ${worst}%、最高 ${best}%。${survivals} 個のシードで生き残りました。`,
    leads: { ahead: '勝ち', behind: '負け', tie: '差は不明' },
    itself: '祖先と同じ',
    notRun: '未対戦',
    ancestor: '祖先',
    sameAs: (names) => `${names} と同じプログラム`,
    surprises: {
      onlyAlone: '祖先には勝てますが、この顔ぶれには勝てません。',
      onlyInField: '祖先には負けますが、この顔ぶれの中では栄えます。',
    },
    explanations: {
      onlyAlone: (name, alone, field) =>
        `${name} は祖先と 1 対 1 なら ${alone}% ですが、全員の中では ${field}% です。祖先にもっと大差で勝つ相手と、食べ物を取り合うからです。また、始祖が多いほど世界は早く埋まるので、速く増えても得をしにくくなります。`,
      onlyInField: (name, alone, field) =>
        `${name} は祖先と 1 対 1 では ${alone}% ですが、全員の中では等分より多い ${field}% です。この顔ぶれのほうが、祖先よりも戦いやすい相手だからです。`,
    },
    scoring: (ticks, seeds) =>
      `シェアは、${ticks} ティック目の全個体に占める割合を ${seeds} 個のシードで平均したものです。その下の範囲は、シードを限りなく増やしたときに落ち着く先の見込みです。「=」は同率を表します。「祖先と 1 対 1」は、その 2 つだけで戦ったときのシェアです。`,
    byCode: '個体は、最後に実行しているコードのエントリーとして数えます。',
    leftOut: (names) => `除外: ${names.join('、')}`,
    downloadCsv: 'CSV をダウンロード',
    watchTitle: 'シードを選んでワールドで観戦',
    seed: (seed) => `シード ${seed}`,
    nobody: '全滅',
    matchName: (seed) => `トーナメント（シード ${seed}）`,
  },
);
