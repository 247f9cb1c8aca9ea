import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    shareProgram: (name: string) => `Share “${name}”`,
    sharePage: 'Share this page',
    name: 'Name (optional)',
    namePlaceholder: 'Yours, or your creature’s',
    nameHint: 'Whoever gets the link sees it, and a tournament lists you by it.',
    link: 'Link',
    length: (characters: string) => `${characters} characters`,
    selfContained: 'The whole program is inside the link. Nothing is uploaded.',
    loopback:
      'This address works only on this computer. Anyone with a playground of their own can paste the link under Programs.',
    position: (step: string, breakpoints: number) =>
      breakpoints === 0
        ? `Open at step ${step}`
        : `Open at step ${step}, with ${breakpoints} breakpoint${breakpoints === 1 ? '' : 's'}`,
    embed: 'Embed in a web page',
    sendFile: 'Download the program and send the file instead.',
    copy: 'Copy',
    copied: 'Copied',
    copyFailed: 'The browser did not allow copying. The text is selected: copy it by hand.',
    qr: 'QR code of the link',
    qrTooLong: (length: string, limit: string) =>
      `Too long for a QR code: the link has ${length} characters and a code holds ${limit}. The link itself works.`,
    enlarge: 'Enlarge',
    shrink: 'Back to the link',
  },
  {
    shareProgram: (name) => `「${name}」を共有`,
    sharePage: 'このページを共有',
    name: '名前（省略できます）',
    namePlaceholder: 'あなたの名前か、生き物の名前',
    nameHint: 'リンクを受け取った人に見え、トーナメントでもこの名前で表示されます。',
    link: 'リンク',
    length: (characters) => `${characters} 文字`,
    selfContained: 'プログラムはすべてリンクの中に入っています。どこにもアップロードされません。',
    loopback:
      'このアドレスはこのコンピューターでしか開けません。相手も Playground を使っていれば、「プログラム」にリンクを貼り付けて開けます。',
    position: (step, breakpoints) =>
      breakpoints === 0
        ? `${step} ステップ目から開く`
        : `${step} ステップ目から開く（ブレークポイント ${breakpoints} 個を含む）`,
    embed: 'ウェブページに埋め込む',
    sendFile: 'プログラムをダウンロードして、ファイルで送ってください。',
    copy: 'コピー',
    copied: 'コピー済み',
    copyFailed:
      'ブラウザーがコピーを許可しませんでした。選択されている文字を手動でコピーしてください。',
    qr: 'リンクの QR コード',
    qrTooLong: (length, limit) =>
      `リンクが ${length} 文字あり、QR コード（上限 ${limit} 文字）には収まりません。リンク自体はそのまま使えます。`,
    enlarge: '大きく表示',
    shrink: 'リンクに戻る',
  },
);
