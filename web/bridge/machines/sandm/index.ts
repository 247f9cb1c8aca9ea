import { sharedDiagnostics, sharedFixes } from '../../assembly-texts.ts';
import { consoleNotices, guestDiagnostics } from '../../guest-texts.ts';
import type { Language } from '../../language.ts';
import type { MachineModule } from '../../machine.ts';
import type { MachineTexts } from '../../machine-texts.ts';
import { about } from './about.ts';
import { diagnosticTexts } from './diagnostics.ts';
import { instructionTexts, wordTexts } from './reference.ts';
import { stepTexts } from './steps.ts';

function textsIn(language: Language): MachineTexts {
  return {
    diagnostics: {
      ...sharedDiagnostics[language],
      ...guestDiagnostics[language],
      ...diagnosticTexts[language],
    },
    fixes: sharedFixes[language],
    instructions: instructionTexts[language],
    words: wordTexts[language],
    notices: { ...consoleNotices[language], ...stepTexts[language] },
    about: about[language],
  };
}

const sandm: MachineModule = {
  wasm: new URL('../../../../build/wasm/sandm.wasm', import.meta.url),
  texts: { en: textsIn('en'), ja: textsIn('ja') },
};

export default sandm;
