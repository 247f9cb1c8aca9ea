import { catalog, type Language } from '../../../i18n/language.ts';
import { sharedDiagnostics, sharedFixes } from '../../program/assembly-texts.ts';
import type { MachineTexts } from '../../program/machine-texts.ts';
import { about } from './about.ts';
import { diagnosticTexts } from './diagnostics.ts';
import { instructionTexts } from './reference.ts';
import { stepTexts } from './steps.ts';

function textsIn(language: Language): MachineTexts {
  return {
    diagnostics: { ...sharedDiagnostics[language], ...diagnosticTexts[language] },
    fixes: sharedFixes[language],
    instructions: instructionTexts[language],
    words: {},
    notices: stepTexts[language],
    about: about[language],
  };
}

export default catalog(textsIn('en'), textsIn('ja'));
