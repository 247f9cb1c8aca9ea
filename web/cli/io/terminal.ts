/** Output. Text that came from a file or a link may hold escape sequences, so it is made harmless. */

/** Control characters but tab and newline, and the marks that reorder text. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const WIDE =
  /^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}\p{Emoji_Presentation}]|\ufe0f/u;
const INVISIBLE = /^[\p{M}\p{Default_Ignorable_Code_Point}]+$/u;
const PROGRESS_MILLISECONDS = 250;

const graphemes = new Intl.Segmenter();

function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `<U+${hexOf(character).toUpperCase()}>`);
}

/** The columns that printable text without tabs takes in a terminal. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of graphemes.segment(text)) {
    if (INVISIBLE.test(segment)) continue;
    // A half-width kana and its voicing mark are one grapheme in two columns.
    width += WIDE.test(segment) || /.[\uff9e\uff9f]/.test(segment) ? 2 : 1;
  }
  return width;
}

/** Lines with the cells of each column aligned, two spaces apart. Empty columns are left out. */
export function table(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, displayWidth(cell));
    });
  }
  const pad = (cell: string, column: number) =>
    widths[column] ? cell + ' '.repeat(widths[column] - displayWidth(cell) + 2) : '';
  return cells.map((row) => `${row.map(pad).join('').trimEnd()}\n`).join('');
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function hex(bytes: Iterable<number>, separator = ''): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(separator);
}

let progressTime = performance.now();
let progressShown = false;

/** One line that rewrites itself, when standard error is a terminal. Cheap to call often. */
export function showProgress(describe: () => string): void {
  if (!process.stderr.isTTY || performance.now() - progressTime < PROGRESS_MILLISECONDS) return;
  progressTime = performance.now();
  progressShown = true;
  process.stderr.write(`\r${describe().slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

/** To standard output, exactly. Waits for a slow reader, so that output never piles up in memory. */
export function write(data: string | Uint8Array): Promise<void> {
  clearProgress();
  return new Promise((done) => process.stdout.write(data, () => done()));
}

/** To standard output: exactly into a file or a pipe, harmless and ending a line on a terminal. */
export function writeText(text: string): Promise<void> {
  if (!process.stdout.isTTY) return write(text);
  return write(printable(text.replaceAll('\r\n', '\n')).replace(/(?<!\n)$/, '\n'));
}

export function writeJson(value: unknown): Promise<void> {
  const json = JSON.stringify(value).replace(UNPRINTABLE, (found) => `\\u${hexOf(found)}`);
  return write(`${json}\n`);
}

/** A line to standard error. */
export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`${printable(text)}\n`);
}
