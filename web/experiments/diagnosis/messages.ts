/** A cause in words: what went wrong, then what to try. Only assembly hears of registers. */
import { catalog, type Language } from '../../i18n/language.ts';
import type { Cause, Reason } from './cause.ts';
import { english } from './messages-en.ts';
import { japanese } from './messages-ja.ts';
import type { Advice, Wording } from './wording.ts';

export const wordings = catalog<Wording>(english, japanese);

export interface CauseText {
  what: string;
  /** What to try. */
  advice: string;
}

/** `written` is the program's language: "asm", "c" or "blocks". */
export function describeCause(cause: Cause, language: Language, written: string): CauseText {
  const { causes, clues, join } = wordings[language];
  const tell = causes[cause.code] as (reason: Reason) => [string, Advice];
  const [what, advice] = tell(cause);
  const fitting = typeof advice === 'string' ? advice : (advice[written] ?? advice.any);
  return { what: cause.clue ? join(what, clues[cause.clue]) : what, advice: fitting };
}
