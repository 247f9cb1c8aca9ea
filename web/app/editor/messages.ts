import { catalog } from '../../i18n/language.ts';

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

export const messages = catalog(
  {
    program: 'Program',
    leaving: 'To leave the editor, press Escape and then Tab.',
    placeholder: 'Write your program here. Ctrl+Space lists the instructions.',
    problems: 'Problems',
    error: 'Error:',
    warning: 'Warning:',
    line: (line: number) => `Line ${line}`,
    more: (amount: string) => `and ${amount} more`,
    verdict: (errors: number, warnings: number): string =>
      [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')]
        .filter(Boolean)
        .join(', ') || 'No problems',
    memoryUsed: 'Memory used',
    size: (cells: number, cellBytes: number) => count(cells, cellBytes === 1 ? 'byte' : 'cell'),
    lineEnergy: (amount: string) =>
      `This line has spent ${amount} E, not counting the code that it calls`,
  },
  {
    program: 'プログラム',
    leaving: 'エディタから出るには、Esc キーに続けて Tab キーを押します。',
    placeholder: 'ここにプログラムを書きます。Ctrl+Space で命令の一覧が出ます。',
    problems: '問題',
    error: 'エラー:',
    warning: '警告:',
    line: (line) => `${line} 行目`,
    more: (amount) => `ほか ${amount} 件`,
    verdict: (errors, warnings) =>
      [errors > 0 && `エラー ${errors} 件`, warnings > 0 && `警告 ${warnings} 件`]
        .filter(Boolean)
        .join('、') || '問題なし',
    memoryUsed: 'メモリ使用量',
    size: (cells, cellBytes) =>
      `${cells.toLocaleString('ja')} ${cellBytes === 1 ? 'バイト' : 'セル'}`,
    lineEnergy: (amount) => `この行が使ったエネルギー: ${amount} E（呼び出し先のぶんは含みません）`,
  },
);

/** CodeMirror's own words, by their English. */
const PHRASES_JA = {
  Completions: '入力候補',
  'Control character': '制御文字',
  Diagnostics: '問題',
  'No diagnostics': '問題なし',
  'Selection deleted': '選択範囲を削除しました',
  'Go to line': '移動先の行',
  go: '移動',
  close: '閉じる',
  Find: '検索',
  Replace: '置換',
  next: '次へ',
  previous: '前へ',
  all: 'すべて',
  'match case': '大文字と小文字を区別',
  regexp: '正規表現',
  'by word': '単語単位',
  replace: '置換',
  'replace all': 'すべて置換',
  'current match': '現在の一致',
  'on line': '行番号',
  'replaced $ matches': '$ 件を置換しました',
  'replaced match on line $': '$ 行目の一致を置換しました',
};

export const phrases = catalog<Record<string, string>>(
  Object.fromEntries(Object.keys(PHRASES_JA).map((phrase) => [phrase, phrase])),
  PHRASES_JA,
);
