import { type Catalog, catalog } from '../../i18n/language.ts';

/** For the page's list of shortcuts. Mod is Ctrl, or Cmd on a Mac. */
export const EDITOR_SHORTCUTS: { keys: string; label: Catalog<string> }[] = [
  { keys: 'Ctrl+Space', label: catalog('Suggest words', '入力候補を出す') },
  { keys: 'F1', label: catalog('Explain the word at the cursor', 'カーソル位置の語を説明する') },
  { keys: 'F12', label: catalog('Go to the definition', '定義へ移動') },
  { keys: 'F2', label: catalog('Next problem', '次の問題へ') },
  { keys: 'Shift+F2', label: catalog('Previous problem', '前の問題へ') },
  { keys: 'Mod+.', label: catalog('Fix the problem on this line', 'この行の問題を修正する') },
  { keys: 'F9', label: catalog('Set or clear a breakpoint', 'ブレークポイントの設定・解除') },
  { keys: 'Mod+/', label: catalog('Comment or uncomment', 'コメントにする・戻す') },
  { keys: 'Mod+F', label: catalog('Find and replace', '検索と置換') },
  { keys: 'Mod+Alt+G', label: catalog('Go to a line', '指定した行へ移動') },
  { keys: 'Alt+↑', label: catalog('Move the line up', '行を上へ移動') },
  { keys: 'Alt+↓', label: catalog('Move the line down', '行を下へ移動') },
  { keys: 'Esc', label: catalog('Then Tab leaves the editor', '続けて Tab でエディタから出る') },
];
