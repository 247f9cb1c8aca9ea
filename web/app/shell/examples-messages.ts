import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    examples: 'Examples',
    loading: 'Loading…',
    notLoaded: 'The list did not load',
    writtenIn: { asm: 'Assembly', c: 'C', blocks: 'Blocks' },
  },
  {
    examples: 'サンプル',
    loading: '読み込み中…',
    notLoaded: '一覧を読み込めませんでした',
    writtenIn: { asm: 'アセンブリ', c: 'C 言語', blocks: 'ブロック' },
  },
);
