import { guestTexts } from '../../program/guest-texts.ts';
import { about } from './about.ts';
import { diagnosticTexts } from './diagnostics.ts';
import { instructionTexts } from './instructions.ts';
import { stepTexts } from './steps.ts';
import { wordTexts } from './words.ts';

export default guestTexts({
  diagnostics: diagnosticTexts,
  instructions: instructionTexts,
  words: wordTexts,
  notices: stepTexts,
  about,
});
