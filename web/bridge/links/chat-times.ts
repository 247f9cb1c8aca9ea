/** Times and dates as chat programs, mail and spreadsheets write them, in English and Japanese. */

const anyOf = (...patterns: string[]): string => `(?:${patterns.join('|')})`;
const word = (pattern: string): string => `(?<![A-Za-z])${pattern}(?![A-Za-z])`;

const MONTH = word(
  '(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|' +
    'Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)',
);
const DAY = String.raw`(?<![\d:])\d{1,2}(?:st|nd|rd|th)?(?![\d:])`;
const YEAR = String.raw`(?:,? \d{4})?`;
const HALF_DAY = word(String.raw`[ap]\.?m\.?`);
const ZONE = String.raw`(?:Z| ?${word('(?:GMT|UTC|JST|[ECMP][SD]T|CES?T|BST)')})?(?: ?[+-]\d\d?(?::?\d\d)?(?!\S))?`;

const CLOCK = anyOf(
  String.raw`(?:午[前後] ?)?\d{1,2}[:：]\d\d(?::\d\d(?:\.\d+)?)?(?: ?(?:${HALF_DAY}|午[前後]))?${ZONE}`,
  String.raw`(?:午[前後] ?)?\d{1,2}時\d{1,2}分`,
  String.raw`\d{1,2}\.\d\d ?${HALF_DAY}`,
);
const DATE = anyOf(
  String.raw`\d{1,4}[/.-]\d{1,2}[/.-]\d{1,4}(?:T(?=\d))?`,
  String.raw`(?<!\d)\d{1,2}/\d{1,2}`,
  String.raw`(?:(?:\d{4}|令和 ?\d{1,2}) ?年 ?)?\d{1,2} ?月 ?\d{1,2} ?日`,
  String.raw`${MONTH}\.? ${DAY}${YEAR}`,
  `${DAY}[ -]${MONTH}${YEAR}`,
);
const AGO = anyOf(
  String.raw`\d+ ?${word('(?:sec(?:ond)?s?|min(?:ute)?s?|h(?:ou)?rs?|days?|weeks?)')}(?: ago)?`,
  String.raw`\d+ ?[smhdw] ago`,
  String.raw`\d+ ?(?:秒|分|時間|日|週間)前`,
  String.raw`(?<!\S)\d+ ?分$`,
  word('just now'),
  'たった今',
  '(?<=^|, )(?:now|現在|今)$',
);
const NAMED_DAY = anyOf(
  word('(?:today|yesterday|(?:mon|tues|wednes|thurs|fri|satur|sun)day)'),
  '[今昨]日(?![\\p{sc=Han}\\p{sc=Hiragana}])',
  '[月火水木金土日]曜日',
  '[(（][月火水木金土日][)）]',
);
/** These are names too, so they count only beside a date or a time. */
const SHORT_DAY = `(?:${word('(?:Mon|Tue|Wed|Thu|Fri|Sat)')},? |${word('Sun')}, )?`;
const PART = anyOf(SHORT_DAY + anyOf(DATE, CLOCK), AGO, NAMED_DAY);
const RUN = `${PART}(?:[ ,(]{0,3}(?:at )?${PART}){0,4}`;
const TIME = new RegExp(`[[(（]?${RUN}[\\])）]?`, 'giu');

/** What stands before, between and after the times of a line. One piece means that it has none. */
export function splitAtTimes(line: string): string[] {
  return line.split(TIME);
}
