import { guestTexts } from '../../program/guest-texts.ts';
import type { MachineModule } from '../../program/machine.ts';
import { about } from './about.ts';
import { diagnosticTexts } from './diagnostics.ts';
import { instructionTexts, wordTexts } from './reference.ts';
import { stepTexts } from './steps.ts';

const sandm: MachineModule = {
  wasm: new URL('../../../../build/wasm/sandm.wasm', import.meta.url),
  texts: guestTexts({
    diagnostics: diagnosticTexts,
    instructions: instructionTexts,
    words: wordTexts,
    notices: stepTexts,
    about,
  }),
};

export default sandm;
