export type CsvCell = string | number | null | undefined;

/** What a spreadsheet would take for a formula, in ASCII or full width, even after white space. */
const FORMULA = /^[\s\p{Cc}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;
/** Where the separator is a semicolon or a tab, quotes in the middle of a row protect nothing. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function field(cell: CsvCell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  const text = (FORMULA.test(cell) ? "'" : '') + cell.replace(FORMULA_AFTER_SEPARATOR, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * A CSV file in which text stays text: an apostrophe goes before whatever could start a formula.
 * Excel reads UTF-8 only after a byte order mark, so a file that is not ASCII gets one.
 */
export function toCsv(rows: Iterable<readonly CsvCell[]>): string {
  const text = Array.from(rows, (row) => `${row.map(field).join(',')}\r\n`).join('');
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
