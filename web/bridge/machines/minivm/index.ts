import { guestTexts } from '../../program/guest-texts.ts';
import type { MachineModule } from '../../program/machine.ts';
import { about } from './about.ts';
import { diagnosticTexts } from './diagnostics.ts';
import { instructionTexts } from './instructions.ts';
import { stepTexts } from './steps.ts';
import { wordTexts } from './words.ts';

const minivm: MachineModule = {
  wasm: new URL('../../../../build/wasm/minivm.wasm', import.meta.url),
  texts: guestTexts({
    diagnostics: diagnosticTexts,
    instructions: instructionTexts,
    words: wordTexts,
    notices: stepTexts,
    about,
  }),
};

export default minivm;
