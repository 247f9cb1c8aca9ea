/** The words of the shortcuts dialog, which are fetched with it. */
import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    debugger: 'Debugger',
    editor: 'Editor',
    singleKeys: 'Single-key shortcuts, outside the editor and other text fields',
    arrowsHint: 'In the memory, the listing and the timeline, the arrow keys move.',
  },
  {
    debugger: 'デバッガー',
    editor: 'エディタ',
    singleKeys: '1 文字のショートカットを使う（エディタや入力欄の外で有効）',
    arrowsHint: 'メモリ、命令リスト、タイムラインの中は矢印キーで移動できます。',
  },
);
