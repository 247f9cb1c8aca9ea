import type { Language } from '../../../i18n/language.ts';
import { sharedDiagnostics, sharedFixes } from '../../program/assembly-texts.ts';
import type { MachineModule } from '../../program/machine.ts';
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

const genevol: MachineModule = {
  wasm: new URL('../../../../build/wasm/genevol.wasm', import.meta.url),
  texts: { en: textsIn('en'), ja: textsIn('ja') },
};

export default genevol;
