import { catalog, type Language } from '../../../i18n/language.ts';
import { sharedDiagnostics, sharedFixes } from '../../program/assembly-texts.ts';
import type { MachineTexts } from '../../program/machine-texts.ts';
import { about } from './about.ts';
import { diagnosticTexts, fixTexts } from './assembler/diagnostics.ts';
import { instructionTexts, wordTexts } from './reference.ts';
import { stepTexts } from './steps.ts';

function textsIn(language: Language): MachineTexts {
  return {
    diagnostics: { ...sharedDiagnostics[language], ...diagnosticTexts[language] },
    fixes: { ...sharedFixes[language], ...fixTexts[language] },
    instructions: instructionTexts[language],
    words: wordTexts[language],
    notices: stepTexts[language],
    about: about[language],
  };
}

export default catalog(textsIn('en'), textsIn('ja'));
