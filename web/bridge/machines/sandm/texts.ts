import { guestTexts } from '../../program/guest-texts.ts';
import { about } from './about.ts';
import { diagnosticTexts } from './diagnostics.ts';
import { instructionTexts, wordTexts } from './reference.ts';
import { stepTexts } from './steps.ts';

export default guestTexts({
  diagnostics: diagnosticTexts,
  instructions: instructionTexts,
  words: wordTexts,
  notices: stepTexts,
  about,
});
