/** What a key press means, whatever the keyboard's layout or input method. */

/** The code of a key that an input method has used. */
const TAKEN_BY_INPUT_METHOD = 229;

/** Safari ends the composition before it reports the Enter that ended it, so only the code tells. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === TAKEN_BY_INPUT_METHOD;
}

/** For a form's `onKeyDown`: the Enter that ends a composition does not submit it. */
export function holdWhileComposing(event: KeyboardEvent): void {
  if (event.key === 'Enter' && !event.isComposing && isComposing(event)) event.preventDefault();
}

const OTHER_SCRIPT = /^[^\p{sc=Latin}\p{sc=Common}]+$/u;
const PUNCTUATION: Record<string, string> = { Period: '.', Minus: '-', Equal: '=' };

/** `event.key`, but on a Russian, Greek or kana layout the Latin character on the same key. */
export function shortcutKey({ key = '', code }: KeyboardEvent): string {
  if (!OTHER_SCRIPT.test(key)) return key;
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase() ?? PUNCTUATION[code] ?? key;
}
