import { describeBirth } from '../../experiments/diagnosis/birth-messages.ts';
import type { StatusSource } from '../controls/status.tsx';
import { language } from '../i18n/language.ts';
import { messages } from './messages.ts';

const LARGEST_MEMORY = 256;

/** Speaks of lines, and of instructions only while those are stepped through. */
export const status: StatusSource = (debug, usual) => {
  const text = messages[language.value];
  const { state, remark, currentLine } = debug;
  const moment = state?.compiled;
  if (!moment || debug.hasErrors || (remark && remark.kind !== 'reloaded')) return usual;
  const { end, returnedValue, calls } = moment;
  if (end === 'stackFull') {
    const canGrow = moment.state.memory.length < LARGEST_MEMORY;
    const sentence = (canGrow ? text.stackAdvice : text.stackAdviceAtMost)(calls.length);
    return { tone: 'error', news: text.stackFull, sentence };
  }
  if (end === 'returned') {
    const news = returnedValue === undefined ? text.returned : text.returnedValue(returnedValue);
    const { birth } = state;
    const tone = birth?.copy || birth?.breeding ? 'warning' : 'success';
    return { tone, news, sentence: birth && describeBirth(birth, language.value) };
  }
  if (state.running || state.snapshot.stopped) return usual;
  if (state.snapshot.step === 0) return { ...usual, sentence: text.ready };
  if (state.stop === 'breakpoint') return { ...usual, sentence: undefined };
  if (!moment.isBetweenLines || usual.tone === 'success' || usual.tone === 'warning') return usual;
  const innermost = calls.at(-1);
  if (innermost?.file === 'header')
    return { ...usual, sentence: text.nextHeaderLine(innermost.line) };
  return currentLine ? { ...usual, sentence: text.nextLine(currentLine) } : usual;
};
