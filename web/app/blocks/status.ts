import { status as statusOfC } from '../c/status.ts';
import type { StatusSource } from '../controls/status.tsx';
import { language } from '../i18n/language.ts';
import { messages } from './messages.ts';

/** As for C, but it speaks of blocks where that speaks of lines and of main. */
export const status: StatusSource = (debug, usual) => {
  const text = messages[language.value];
  const { state, remark, currentLine, frontEnd, edited } = debug;
  const said = statusOfC(debug, usual);
  if (remark && remark.kind !== 'reloaded') return said;
  if (debug.hasErrors && !state?.running) return { tone: 'warning', news: text.mendFirst };
  const moment = state?.compiled;
  if (!moment || state.running || state.snapshot.stopped) return said;
  if (moment.end) return moment.end === 'returned' ? { ...said, news: text.ended } : said;
  if (state.snapshot.step === 0) return { ...said, sentence: text.ready };
  const words = currentLine && frontEnd.describeLine?.(edited.source, currentLine, language.value);
  const sentence = words ? text.next(words) : said.sentence;
  if (state.stop === 'breakpoint') return { tone: 'info', news: text.stopped, sentence };
  const isBirth = said.tone === 'success' || said.tone === 'warning';
  return moment.isBetweenLines && !isBirth ? { ...said, sentence } : said;
};
