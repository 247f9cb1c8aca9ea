import { LANGUAGES, type Language } from '../../../i18n/language.ts';

const BEYOND_ASCII = /\P{ASCII}/u;

/** In C a `;` opens no comment and a `|` may be an operator, but neither comes with Japanese. */
function lineIn(language: Language, line: string): string {
  const opening = (/^.*?\/\/ */.exec(line) ?? /^.*?; */.exec(line))?.[0];
  const texts = line.slice(opening?.length).split(' | ');
  if (!opening || texts.length !== LANGUAGES.length || !BEYOND_ASCII.test(line)) return line;
  return opening + texts[LANGUAGES.indexOf(language)];
}

/** A lesson's programs hold each comment in every language: `; English | 日本語`, or with `//`. */
export function withCommentsIn(language: Language, source: string): string {
  return source.replace(/^.* \| .*$/gm, (line) => lineIn(language, line));
}
