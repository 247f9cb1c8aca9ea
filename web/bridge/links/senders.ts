/** Who sent each link of a pasted chat, mail thread or spreadsheet. */
import { hasLetters, looksLikeName, nameIn } from './chat-names.ts';
import { splitAtTimes } from './chat-times.ts';

/** Stands for a link in the text that `sendersIn` reads. */
export const LINK = '\ufffc';

/** Of a longer line, only the start can hold a name. */
const LONGEST_HEAD = 300;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
const EMOJI_CODE = /(?<!\S):[a-z_+-][\w+-]*:/g;
const MAIL_FROM = /^\*?(?:From|差出人|送信者)\s*[:：](.*)/i;
const MAIL_FIELD =
  /^\*?(?:To|Cc|Sent|Date|Subject|Reply-To|宛先|件名|日時|日付|送信日時)\s*[:：]|^to me$/i;
const NAME_COLUMN = /name|student|名前|なまえ|氏名|生徒|^[姓名]$/i;
const OTHER_COLUMN = /program|creature|file|user|class|\bid\b|link|プログラム|生き物|作品|番号/i;
const CLASS_CELL = /^(?:\d+ ?[-年]? ?[A-Z]?|(?:\d+年)?\w+組)(?:\d+番)?$/;

function cellsOf(row: string): string[] {
  const unquoted = row.replace(/"[^"\ufffc]*"/g, '');
  const separator = ['\t', ';'].find((each) => unquoted.includes(each)) ?? ',';
  const cell = new RegExp(`${separator}("(?:[^"]|"")*"|[^${separator}]*)`, 'g');
  return [...`${separator}${row}`.matchAll(cell)].map(([, text = '']) => text);
}

const untimedName = (text: string): string => nameIn(splitAtTimes(text).join(' '));

/** The name before a colon, or else all of the text. */
const labelOf = (text: string): string => nameIn(text.split(/[:：](?:\s|$)|：|\t/)[0] ?? '');

/** The name in a line that begins or ends with a time: "[10:41] Aiko: hi", "Aiko — Today at 10:41". */
function nameBesideTime(line: string): string {
  const [before = '', ...rest] = splitAtTimes(line);
  if (rest.length === 0) return '';
  const after = rest.join(' ').replace(/^[\s,:：—–-]+/, '');
  if (before.trim() === 'On') return nameIn(`On ${after}`);
  if (nameIn(before)) return looksLikeName(nameIn(before)) ? labelOf(before) : '';
  const label = labelOf(after);
  if (/[:：\t]/.test(after)) return label;
  // LINE parts the name from the message by a space alone.
  const words = label.split(' ');
  const starts = words.map((_, dropped) => words.slice(0, words.length - dropped).join(' '));
  return starts.find(looksLikeName) ?? '';
}

/** Reads line by line, as a person would: a heading names the sender of all that follows it. */
class Reader {
  /** From the last heading: a name with a time, or a mail's From. */
  #speaker = '';
  /** Lines and links since that heading. */
  #lines = 0;
  #links = 0;
  /** The names, or words, of the lines since the last link or heading. */
  #said: string[] = [];
  /** Where there are no headings: the name on a line of its own above the last link. */
  #above = '';
  /** Where a sheet's header row says that the names are. */
  #nameColumns: number[] = [];

  /** A line without a link. */
  read(line: string): void {
    const from = MAIL_FROM.exec(line)?.[1];
    if (MAIL_FIELD.test(line)) return;
    const heading = from === undefined ? nameBesideTime(line) : untimedName(from);
    const words = untimedName(line);
    if (heading) this.#begin(heading);
    else if (words) this.#hear(line);
    else if (splitAtTimes(line).length > 1) this.#readTime();
  }

  /** Who sent the links of a line. */
  senderOf(line: string): string {
    const [before = '', after = ''] = line.split(LINK).map((part) => part.slice(0, LONGEST_HEAD));
    const sender = this.#inRow(line.slice(0, LONGEST_HEAD)) || this.#inChat(before, after);
    this.#said = [];
    this.#lines++;
    this.#links++;
    return sender;
  }

  #begin(speaker: string): void {
    this.#speaker = speaker;
    this.#lines = this.#links = 0;
    this.#said = [];
  }

  #hear(line: string): void {
    const cells = cellsOf(line);
    const columns = cells.flatMap((cell, at) =>
      NAME_COLUMN.test(cell) && !OTHER_COLUMN.test(cell) ? at : [],
    );
    if (cells.length > 1 && columns.length > 0) this.#nameColumns = columns;
    else this.#said.push(labelOf(splitAtTimes(line).join(' ')));
    this.#lines++;
  }

  /** A time alone makes a heading of the line above, unless that is the speaker's own message. */
  #readTime(): void {
    const above = this.#said.at(-1);
    const mayBeMessage = this.#speaker && this.#links === 0;
    if (above && !(mayBeMessage && (this.#lines === 1 || !looksLikeName(above)))) {
      this.#begin(above);
    }
    this.#above = '';
  }

  /** In a spreadsheet's row, the link has a cell to itself. */
  #inRow(line: string): string {
    const cells = cellsOf(line);
    const linkAt = cells.findIndex((cell) => /^[\s"]*\ufffc[\s"]*$/.test(cell));
    const isTalk = this.#speaker && /, \ufffc|\ufffc, /.test(line);
    if (linkAt < 0 || isTalk) return '';
    const names = cells.map((cell) => (cell.includes(LINK) ? '' : untimedName(cell)));
    const named = this.#nameColumns.flatMap((column) => names[column] || []).join(' ');
    const worded = names.filter((name) => hasLetters(name) && !CLASS_CELL.test(name));
    const written = worded.filter((name) => !cells[names.indexOf(name)]?.includes('@'));
    return nameIn(named) || (written.find(looksLikeName) ?? worded[0] ?? '');
  }

  #inChat(before: string, after: string): string {
    const heading = nameBesideTime(before);
    if (heading) this.#begin(heading);
    const label = labelOf(splitAtTimes(before).join(' '));
    if (this.#speaker) {
      // A list of "Name: link" may follow a chat, or be the body of a mail.
      const isListed = /[:：]/.test(before) && looksLikeName(label) && !/^\p{Ll}/u.test(label);
      return isListed && this.#links > 0 ? label : this.#speaker;
    }
    const above = this.#said.findLast(looksLikeName);
    const beside = [label, untimedName(after)].find(looksLikeName);
    const isOwnLine = !beside && !(label && /[:：]/.test(before) && !above && !this.#above);
    this.#above = isOwnLine ? (above ?? (this.#above || this.#said.at(-1)) ?? '') : '';
    return beside ?? (this.#above || (hasLetters(label) ? label : ''));
  }
}

/** Later links of a line are the same sender's, unless each has its own "Name:". */
function sendersOfLine(reader: Reader, line: string): string[] {
  let sender = reader.senderOf(line);
  const gaps = line.split(LINK).slice(1, -1);
  const labels = gaps.map((gap) =>
    /[:：]\s*$/.test(gap) ? untimedName(gap.slice(-LONGEST_HEAD)) : '',
  );
  return ['', ...labels].map((label) => {
    if (looksLikeName(label)) sender = label;
    return sender;
  });
}

/** One for each LINK in the text, empty where it does not say. Never a time. */
export function sendersIn(text: string): string[] {
  const reader = new Reader();
  return text
    .replace(INVISIBLE, '')
    .replace(EMOJI_CODE, '')
    .replace(/[\u00a0\u2009\u202f\u3000]/g, ' ')
    .split(/\r\n?|[\n\u2028]/)
    .flatMap((quoted) => {
      const line = quoted.replace(/^[ >]+/, '');
      if (line.includes(LINK)) return sendersOfLine(reader, line);
      reader.read(line.slice(0, LONGEST_HEAD));
      return [];
    });
}
