/** Where JSON goes wrong. Safari's error does not say, and the others each say it differently. */

const BLANKS = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
/** Of a string: plain characters, or one escape. */
const STRING_PART = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The position of the first character that cannot be right; the length if the text ends too soon. */
export function jsonFaultAt(json: string): number {
  let at = 0;
  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(json)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const accept = (character?: string): boolean =>
    match(BLANKS) && json[at] === character && ++at > 0;
  const restOfString = (): boolean => {
    while (match(STRING_PART));
    return json[at] === '"' && ++at > 0;
  };

  // A loop, not recursion: brackets may go to any depth.
  const closers: string[] = [];
  do {
    if (closers.at(-1) === '}' && !(accept('"') && restOfString() && accept(':'))) break;
    const closer = accept('{') ? '}' : accept('[') ? ']' : undefined;
    if (closer && !accept(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(accept('"') ? restOfString() : match(SCALAR))) break;
    while (closers.length > 0 && accept(closers.at(-1))) closers.pop();
    match(BLANKS);
    if (closers.length > 0 && !accept(',')) break;
  } while (closers.length > 0);
  return at;
}
