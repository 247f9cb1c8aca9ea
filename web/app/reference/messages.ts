import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    search: 'Search the reference',
    searchHint: 'Search: a name, “jump”, 0x60…',
    found: (count: number, query: string) =>
      count === 0 ? `Nothing matches “${query}”.` : `${count} found for “${query}”`,
    noEntry: (name: string) => `This machine has nothing called “${name}”.`,
    machine: 'Machine',
    instructionSet: 'Instruction set',
    contents: 'Contents',
    parts: {
      about: 'Overview',
      instruction: 'Instructions',
      directive: 'Directives',
      register: 'Registers',
      unit: 'Units and bus registers',
      keyword: 'Other words',
      map: 'Opcode map',
    },
    mapCaption:
      'What each of the 256 bytes means as the start of an instruction. Choose one to read about it.',
    unassigned: 'Not an instruction',
  },
  {
    search: 'リファレンスを検索',
    searchHint: '検索: 名前、「ジャンプ」、0x60 など',
    found: (count, query) =>
      count === 0
        ? `「${query}」に一致する項目はありません。`
        : `「${query}」の検索結果: ${count} 件`,
    noEntry: (name) => `このマシンに「${name}」という項目はありません。`,
    machine: 'マシン',
    instructionSet: '命令セット',
    contents: '目次',
    parts: {
      about: '概要',
      instruction: '命令',
      directive: 'ディレクティブ',
      register: 'レジスタ',
      unit: 'ユニットとバスレジスタ',
      keyword: 'その他の語',
      map: 'オペコード表',
    },
    mapCaption: '256 通りのバイトが、命令の先頭に来たときの意味です。選ぶと説明が表示されます。',
    unassigned: '命令は割り当てられていません',
  },
);
