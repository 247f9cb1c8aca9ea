/** What the C compiler's codes say: see c-core/cc/compile_json.c. */
import { catalog, type Language } from '../../../../i18n/language.ts';
import { sharedDiagnostics, sharedFixes } from '../../../program/assembly-texts.ts';
import type { MachineTexts, Phrase } from '../../../program/machine-texts.ts';
import { diagnosticTexts } from '../assembler/diagnostics.ts';
import { readingTexts } from './reading.ts';
import { syntaxTexts } from './syntax.ts';
import { tooLargeTexts } from './too-large.ts';
import { typeTexts } from './types.ts';
import { warningTexts } from './warnings.ts';
import { wordTexts } from './words.ts';

const own = catalog(
  {
    add: (insert: string) => `Add ${insert}`,
    addMain: () => 'Give it a main function',
    inAsm: 'In this asm: ',
  },
  {
    add: (insert) => `${insert} を追加する`,
    addMain: () => 'main 関数を用意する',
    inAsm: 'asm の中: ',
  },
);

const FIXED_BY_ADDING = [
  'missing-token',
  'missing-type',
  'missing-call',
  'missing-unit-index',
  'unclosed-brace',
  'needs-header',
];

function textsIn(language: Language): Pick<MachineTexts, 'diagnostics' | 'fixes' | 'words'> {
  const shared = sharedDiagnostics[language];
  const assembler: Record<string, Phrase> = { ...shared, ...diagnosticTexts[language] };
  const { add, addMain, inAsm } = own[language];
  return {
    diagnostics: {
      ...shared,
      ...readingTexts[language],
      ...syntaxTexts[language],
      ...typeTexts[language],
      ...warningTexts[language],
      ...tooLargeTexts[language],
      'in-asm': (code = '', ...args) => inAsm + (assembler[code]?.(...args) ?? code),
    },
    fixes: {
      ...sharedFixes[language],
      ...Object.fromEntries(FIXED_BY_ADDING.map((code) => [code, add])),
      'no-main': addMain,
    },
    words: wordTexts[language],
  };
}

export default catalog(textsIn('en'), textsIn('ja'));
