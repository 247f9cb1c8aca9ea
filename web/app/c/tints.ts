/** c.css has a rule for each. Few, so that the page stays calm; line numbers tell the rest. */
const TINTS = 4;

/** A class for each line that has code, which differs from its neighbours'. */
export function tintsOf(bytesByLine: ReadonlyMap<number, number>): Map<number, string> {
  return new Map([...bytesByLine.keys()].map((line, rank) => [line, `tint-${rank % TINTS}`]));
}
