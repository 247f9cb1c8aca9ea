import { focusRefusedNumber } from './number-field.tsx';
import { reset } from './opening.ts';
import { live, report } from './store.ts';

/** What every button that goes back to tick 0 does. A mistyped number is not passed over. */
export function startAgain(options: { run?: boolean; seed?: number; without?: number } = {}): void {
  const { run, ...changes } = options;
  if (!focusRefusedNumber()) reset(changes).then(() => run && live.run(), report);
}
