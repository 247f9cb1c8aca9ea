import { catalog } from '../../i18n/language.ts';

const grouped = (value: number): string => value.toLocaleString('en');

/** Of the panels beside the map, and the dialog for releasing programs. */
export const panelMessages = catalog(
  {
    founders: 'Founders',
    runsIn: (count: string) => `its code runs in ${count} more`,
    place: (name: string) => `Place ${name} with a click`,
    edit: (name: string) => `Open ${name} in the editor`,
    startWithout: (name: string) => `Start again without ${name}`,
    releasePrograms: 'Release programs…',
    soFar: 'So far',
    placed: 'Placed',
    births: 'Births',
    exactBirths: 'of which exact copies',
    exactAbout: 'Born with the very memory that the parent was born with.',
    revived: 'Revived by a new COMPUTER',
    revivedAbout: 'A body with no COMPUTER is dead, but its ASSEMBLER may still finish one.',
    unborn: 'Placed or revived',
    alive: 'Alive now',
    generations: 'Generations',
    deathsBy: (cause: string) => `Deaths: ${cause.toLowerCase()}`,

    releaseTitle: 'Release into the world',
    yourPrograms: 'Your programs',
    examples: 'Examples',
    files: 'Files',
    addFiles: 'Add files…',
    hasErrors: 'has errors',
    copies: 'Copies of each',
    placeByClick: 'Place with a click',
    intoThisWorld: 'Into this world',
    intoNewWorld: 'Into a new world',

    wholeNumber: (least: number, most: number) =>
      `Give a whole number from ${grouped(least)} to ${grouped(most)}.`,
    usually: (value: number) => `Usually ${grouped(value)}.`,
    anyTime: 'Change at any time',
    beginning: 'Set at the beginning',
    seed: 'Seed',
    seedAbout: 'The same seed always gives the same world.',
    startWithThese: 'Start again with these',
    anotherSeed: 'Try another seed',
    timetable: 'Changes over time',
    joins: (name: string, copies: number) => `${name} joins (${grouped(copies)})`,
    atTick: (tick: string) => `tick ${tick}`,

    clickOne:
      'Click an organism to watch its program run, see how it has changed, and take it back to the editor.',
  },
  {
    founders: '始祖',
    runsIn: (count) => `ほかに ${count} 体がこのコードを実行中`,
    place: (name) => `${name} をクリックで置く`,
    edit: (name) => `${name} をエディタで開く`,
    startWithout: (name) => `${name} を除いてやり直す`,
    releasePrograms: 'プログラムを放つ…',
    soFar: 'これまでの記録',
    placed: '配置',
    births: '誕生',
    exactBirths: 'うち完全なコピー',
    exactAbout: '親が生まれたときとまったく同じメモリで生まれた子です。',
    revived: '新しい COMPUTER で復活',
    revivedAbout:
      'COMPUTER のない体は死んでいますが、ASSEMBLER が作りかけの COMPUTER を完成させることがあります。',
    unborn: '配置または復活',
    alive: '現在の個体数',
    generations: '世代数',
    deathsBy: (cause) => `死亡: ${cause}`,

    releaseTitle: '世界に放つ',
    yourPrograms: '自分のプログラム',
    examples: 'サンプル',
    files: 'ファイル',
    addFiles: 'ファイルを追加…',
    hasErrors: 'エラーあり',
    copies: 'それぞれの個体数',
    placeByClick: 'クリックで置く',
    intoThisWorld: 'この世界に放つ',
    intoNewWorld: '新しい世界に放つ',

    wholeNumber: (least, most) =>
      `${grouped(least)} から ${grouped(most)} までの整数を入力してください。`,
    usually: (value) => `標準は ${grouped(value)} です。`,
    anyTime: 'いつでも変えられる法則',
    beginning: '最初に決めること',
    seed: 'シード',
    seedAbout: 'シードが同じなら、いつも同じ世界になります。',
    startWithThese: 'この設定でやり直す',
    anotherSeed: '別のシードで試す',
    timetable: '途中の変更',
    joins: (name, copies) => `${name} が加わる（${grouped(copies)} 体）`,
    atTick: (tick) => `ティック ${tick}`,

    clickOne:
      '個体をクリックすると、プログラムが動く様子や祖先からの変化を見たり、エディタに持ち帰ったりできます。',
  },
);
