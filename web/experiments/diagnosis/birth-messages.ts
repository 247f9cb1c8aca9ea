import { catalog, type Language } from '../../i18n/language.ts';
import type { BirthReport } from './birth-report.ts';

export const birthMessages = catalog(
  {
    sound: 'It is a true copy, and can breed.',
    trueCopy: 'It is a true copy.',
    memoryTooSmall: (size: number, needed: number) =>
      `Not a true copy: its memory holds ${size} of the program’s ${needed} bytes.`,
    bytesDiffer: (count: number, from: string) =>
      `Not a true copy: ${count === 1 ? '1 byte differs, at' : `${count} bytes differ, from`} address ${from}.`,
    meddled: {
      stranger: 'It runs the other body’s code, not its parent’s.',
      both: 'It runs a mixture of its parent’s code and the other body’s.',
      parent: 'It is not a true copy, and the other body’s writes had a part in that.',
    },
    breeds: 'It can still breed.',
    noAssembler: 'It cannot breed: it has no ASSEMBLER.',
    emptyMemory: 'It cannot breed: its memory is empty.',
    parked: 'It cannot breed: it is still parked, jumping on the spot.',
    noChild: (steps: string) => `It had no child of its own in ${steps} steps.`,
    join: (copy: string, breeding: string) => `${copy} ${breeding}`,
  },
  {
    sound: '正しいコピーで、自分でも子を作れます。',
    trueCopy: '正しいコピーです。',
    memoryTooSmall: (size, needed) =>
      `コピーは不完全です（${needed} バイトに対し、メモリは ${size} バイト）。`,
    bytesDiffer: (count, from) =>
      `${from} 番地${count === 1 ? 'の' : '以降で'} ${count} バイトが親と違います。`,
    meddled: {
      stranger: '動いているのは親のコードではなく、相手のコードです。',
      both: '親のコードと相手のコードが混ざって動いています。',
      parent: '相手からの書き込みがあり、正しいコピーになりませんでした。',
    },
    breeds: 'それでも子は作れます。',
    noAssembler: 'ASSEMBLER がないので、子を作れません。',
    emptyMemory: 'メモリが空なので、子を作れません。',
    parked: 'その場でジャンプして待機したままなので、子を作れません。',
    noChild: (steps) => `${steps} ステップ待っても増えません。`,
    join: (copy, breeding) => `${copy}${breeding}`,
  },
);

export function describeBirth({ copy, breeding }: BirthReport, language: Language): string {
  const text = birthMessages[language];
  if (!copy && !breeding) return text.sound;
  if (copy?.code === 'stranger') return text.meddled[copy.runs];
  let likeness = text.trueCopy;
  if (copy?.code === 'memoryTooSmall') likeness = text.memoryTooSmall(copy.size, copy.needed);
  if (copy?.code === 'bytesDiffer') {
    const from = copy.from.toString(16).toUpperCase().padStart(2, '0');
    likeness = text.bytesDiffer(copy.count, `0x${from}`);
  }
  if (breeding?.code !== 'noChild') return text.join(likeness, text[breeding?.code ?? 'breeds']);
  return text.join(likeness, text.noChild(breeding.steps.toLocaleString(language)));
}
