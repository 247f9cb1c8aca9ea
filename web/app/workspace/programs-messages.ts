/** The words of the Programs dialog, which are fetched with it. */
import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    blocks: (count: number) => (count === 1 ? '1 block' : `${count} blocks`),
    lines: (count: number) => (count === 1 ? '1 line' : `${count} lines`),
    noPrograms:
      'Nothing here yet. Edit an example or start a new program, and it is saved as you type.',
    whereKept:
      'Programs are kept in this browser only. To take one elsewhere, share or download it.',
    unreadable: { newer: 'Saved by a newer version', damaged: 'Damaged program' },
    duplicate: (name: string) => `Duplicate “${name}”`,
    download: (name: string) => `Download “${name}”`,
    remove: (name: string) => `Delete “${name}”`,
    deleted: (name: string) => `Deleted “${name}”.`,
    pasteLink: 'Paste a link',
    openLink: 'Open',
    notALink: 'That is not a playground link: the part from “#/” onwards is missing.',
  },
  {
    blocks: (count) => `ブロック ${count} 個`,
    lines: (count) => `${count} 行`,
    noPrograms:
      'まだ何もありません。サンプルを編集するか新しく作ると、入力したそばから保存されます。',
    whereKept:
      'プログラムはこのブラウザーの中にだけ保存されます。持ち出すときは、共有するかダウンロードしてください。',
    unreadable: { newer: '新しいバージョンで保存されたプログラム', damaged: '壊れたプログラム' },
    duplicate: (name) => `「${name}」を複製`,
    download: (name) => `「${name}」をダウンロード`,
    remove: (name) => `「${name}」を削除`,
    deleted: (name) => `「${name}」を削除しました。`,
    pasteLink: 'リンクを貼り付ける',
    openLink: '開く',
    notALink: 'Playground のリンクではないようです。「#/」から後ろの部分がありません。',
  },
);
