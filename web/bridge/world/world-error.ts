import { catalog } from '../../i18n/language.ts';

type Values = (string | number)[];
const phrase = (text: (...values: Values) => string): typeof text => text;

export const worldMessages = catalog(
  {
    unknownLaw: phrase((name, names) => `There is no law "${name}". The laws are ${names}.`),
    lawRange: phrase(
      (name, value, least, most) =>
        `The law "${name}" takes a whole number from ${least} to ${most}, not ${value}.`,
    ),
    lawFixed: phrase((name) => `The law "${name}" cannot change once the world exists.`),
    seedRange: phrase((value, most) => `A seed is a whole number from 0 to ${most}, not ${value}.`),
    tickRange: phrase((value) => `Ticks are counted in whole numbers from 0, not ${value}.`),
    noSuchFounder: phrase((founder) => `This world has no founder number ${founder}.`),
    noRandomFounders: phrase(
      () => 'This machine has no random founders. Remove "random" from the scenario.',
    ),
    tooManyFounders: phrase((most) => `A world takes at most ${most} programs.`),
    full: phrase((most) => `A world holds at most ${most} bodies.`),
    noMemory: phrase(() => 'There is not enough memory for this world.'),
    fileTooLarge: phrase((most) => `A saved world may be at most ${most} MiB.`),
    notAWorld: phrase(() => 'This file is not a saved world.'),
    newerVersion: phrase(() => 'This world was saved by a newer version of Synthetica.'),
    damaged: phrase(() => 'This saved world is damaged: it was cut short or altered.'),
    brokenProgram: phrase((name, line) => `The program "${name}" has an error on line ${line}.`),
    unknownLanguage: phrase(
      (name, language) =>
        `The program "${name}" is written in "${language}", which this version of Synthetica lacks for this machine.`,
    ),
    notCompiled: phrase(
      (name) =>
        `The program "${name}" has no bytes that match its source. Pass the scenario through compileScenario first.`,
    ),
    keptBytes: phrase(
      (name) =>
        `The bytes kept for the program "${name}" do not fit its body. Remove its "compiled" field to compile it again.`,
    ),
    recompiled: phrase(
      (name) =>
        `The source of "${name}" was edited after this world was saved, so it has been compiled again. The world may run differently.`,
    ),
    scenarioSyntax: phrase(
      (line, found) =>
        `This scenario is not valid JSON: ${found ? `on line ${line}, ${found} is out of place. Check the commas, quotes and brackets up to there.` : `it ends too soon, on line ${line}.`}`,
    ),
    scenarioField: phrase((field) => `In this scenario, "${field}" is missing or wrong.`),
  },
  {
    unknownLaw: (name, names) => `「${name}」という法則はありません。使える法則は ${names} です。`,
    lawRange: (name, value, least, most) =>
      `法則「${name}」には ${least} から ${most} までの整数を指定してください（指定された値: ${value}）。`,
    lawFixed: (name) => `法則「${name}」は、世界を作ったあとでは変更できません。`,
    seedRange: (value, most) =>
      `シードには 0 から ${most} までの整数を指定してください（指定された値: ${value}）。`,
    tickRange: (value) =>
      `ティック数には 0 以上の整数を指定してください（指定された値: ${value}）。`,
    noSuchFounder: (founder) => `この世界に ${founder} 番の始祖はいません。`,
    noRandomFounders: () =>
      'このマシンではランダムな始祖を使えません。シナリオから「random」を消してください。',
    tooManyFounders: (most) => `1 つの世界に入れられるプログラムは ${most} 個までです。`,
    full: (most) => `1 つの世界に入れられる体は ${most} 個までです。`,
    noMemory: () => 'この世界を動かすにはメモリが足りません。',
    fileTooLarge: (most) => `開ける世界のファイルは ${most} MiB までです。`,
    notAWorld: () => 'このファイルは保存された世界ではありません。',
    newerVersion: () => 'この世界は、より新しいバージョンの Synthetica で保存されています。',
    damaged: () => 'この世界のファイルは壊れています。途中で切れたか、書き換えられています。',
    brokenProgram: (name, line) => `プログラム「${name}」の ${line} 行目にエラーがあります。`,
    unknownLanguage: (name, language) =>
      `プログラム「${name}」の言語「${language}」は、このバージョンの Synthetica のこのマシンでは使えません。`,
    notCompiled: (name) =>
      `プログラム「${name}」には、ソースに対応するバイト列がありません。先に compileScenario を呼び出してください。`,
    keptBytes: (name) =>
      `プログラム「${name}」に保存されているバイト列が、体の設定と合いません。「compiled」の項目を消すと、コンパイルし直します。`,
    recompiled: (name) =>
      `「${name}」のソースが保存後に書き換えられていたため、コンパイルし直しました。世界の進み方が変わることがあります。`,
    scenarioSyntax: (line, found) =>
      `このシナリオは正しい JSON ではありません。${found ? `${line} 行目の ${found} が読めません。そこまでのカンマ、引用符、かっこを確かめてください。` : `${line} 行目で途切れています。`}`,
    scenarioField: (field) => `このシナリオは「${field}」がないか、その値が正しくありません。`,
  },
);

export type WorldErrorCode = keyof typeof worldMessages.en;

/** `worldMessages[language][code](...values)` translates it. */
export class WorldError extends Error {
  readonly code: WorldErrorCode;
  readonly values: Values;

  constructor(code: WorldErrorCode, ...values: Values) {
    super(worldMessages.en[code](...values));
    this.name = 'WorldError';
    this.code = code;
    this.values = values;
  }
}
