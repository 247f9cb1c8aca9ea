import { catalog } from '../../i18n/language.ts';

/** The most that a link may unpack to. */
export const MAX_LINK_BYTES = 4 * 2 ** 20;
/** The longest payload. Chromium opens no address of over 2,097,152 characters. */
export const MAX_LINK_CHARACTERS = 2_000_000;

const mebibytes = MAX_LINK_BYTES / 2 ** 20;
const characters = MAX_LINK_CHARACTERS.toLocaleString('en');

export const linkMessages = catalog(
  {
    cutShort: 'This link was cut short: its end is missing. Copy the whole link and try again.',
    damaged: 'This link is damaged: part of it has been changed. Ask for it to be sent again.',
    newerVersion:
      'This link was made by a newer version of Synthetica Playground. Update to open it.',
    tooLarge: `This is too large for a link: the limit is ${mebibytes} MiB unpacked and ${characters} characters packed.`,
  },
  {
    cutShort: 'リンクが途中で切れています。最後までコピーして、もう一度開いてください。',
    damaged: 'リンクの一部が書き換わっていて開けません。もう一度送ってもらってください。',
    newerVersion:
      'このリンクは新しいバージョンの Synthetica Playground で作られています。更新してから開いてください。',
    tooLarge: `リンクにするには大きすぎます。上限は展開後 ${mebibytes} MiB、圧縮後 ${characters} 文字です。`,
  },
);

export type LinkErrorCode = keyof typeof linkMessages.en;

/** Why a link could not be made or opened. `linkMessages[language][code]` says it to a person. */
export class LinkError extends Error {
  readonly code: LinkErrorCode;

  constructor(code: LinkErrorCode) {
    super(linkMessages.en[code]);
    this.name = 'LinkError';
    this.code = code;
  }
}
