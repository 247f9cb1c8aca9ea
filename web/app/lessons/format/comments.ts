import { LANGUAGES, type Language } from '../../../i18n/language.ts';

const TRANSLATED_COMMENT = /((?:;|\/\/) *)(.* \| .*)$/gm;

/** A lesson's programs hold each comment in every language: `; English | 日本語`. */
export function withCommentsIn(language: Language, source: string): string {
  return source.replace(TRANSLATED_COMMENT, (_comment, opening: string, texts: string) => {
    return opening + texts.split(' | ')[LANGUAGES.indexOf(language)];
  });
}
