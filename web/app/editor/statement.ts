/** The rough shape of a line that is still being typed, and so has no tokens yet. */

const LABELS = /^(?:\s*[\p{L}\p{N}_]+[:：])*/u;

/** The line up to its comment or the first quotation mark. */
export function codeOf(line: string, lineComment: string): string {
  const starts = [lineComment, '//', '；', '"'].map((marker) => line.indexOf(marker));
  return line.slice(0, Math.min(...starts.filter((at) => at >= 0)));
}

export function withoutLabels(line: string): string {
  return line.replace(LABELS, '');
}
