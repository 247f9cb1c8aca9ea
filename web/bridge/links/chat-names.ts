/** Picks a person's name out of what chat programs and mail write around it. */

const LONGEST_NAME = 60;
const MOST_WORDS = 5;
const MOST_JAPANESE_LETTERS = 16;

const MAIL_ADDRESS = /<?(?:mailto:)?([\w.+-]+)@[\w-]+(?:\.[\w-]+)+>?/g;
/** Each gives the name as its first group. */
const FRAMES = [
  /^On\b[\s,]*(.*?)\s*wrote$/,
  /^(?:From|開始|送信者|差出人)\s+(.+?)(?:\s+(?:to|To|に|宛先|終了)\s.*)?$/,
  /^(.+?)\s+to\s+(?:everyone|me|you|all|hosts?)\b/i,
  /^(.+?)\s*から\s*(?:全員|皆様|自分|私|あなた)/,
];
const BADGES =
  /[(（](?:edited|guest|external|編集済み|ゲスト|外部)[)）]|\bEdited$|編集済み$|既読 ?\d*/gi;
const EDGES = /^[\s>,;:："'.)\]。）、|•·—–*-]+|[\s:：,;"'<([（、|•·—–*-]+$/g;
const TALK =
  /\b(?:here|this|that|is|it|my|mine|me|i|the|and|for|of|link|url|new|try|fixed|sorry|thanks|hi|hello|please|see|sent|version|v\d|first|second|final|updated?|reply|replies|reactions?|ok|done)\b|[!?！？。]|です|ます|ました|ください|リンク|これ|こちら|[修改][正良]|版|つ目|できた|よろしく|お願い/i;

export const hasLetters = (text: string): boolean => /\p{L}/u.test(text);

/** `text` has no time in it. A mail address gives way to a name beside it. */
export function nameIn(text: string): string {
  const tidy = (words: string): string => words.replace(/\s+/g, ' ').replace(EDGES, '');
  const plain = tidy(text.replace(BADGES, ' '));
  const framed = FRAMES.map((frame) => frame.exec(plain)?.[1]).find(Boolean) ?? plain;
  const name = tidy(framed.replace(MAIL_ADDRESS, ' ')) || tidy(framed.replace(MAIL_ADDRESS, '$1'));
  if (!/[\p{L}\p{N}]/u.test(name)) return '';
  const letters = [...name];
  return letters.slice(0, LONGEST_NAME).join('') + (letters[LONGEST_NAME] ? '…' : '');
}

/** As against something said. It is a guess, asked only where the layout leaves doubt. */
export function looksLikeName(name: string): boolean {
  const japanese = name.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu) ?? [];
  const isShort = name.split(' ').length <= MOST_WORDS && japanese.length <= MOST_JAPANESE_LETTERS;
  return hasLetters(name) && isShort && !TALK.test(name);
}
