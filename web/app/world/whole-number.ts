/** What was typed, in full-width digits or with separators too, if it is a whole number in range. */
export function wholeNumber(typed: string, least: number, most: number): number | undefined {
  const text = typed.normalize('NFKC').trim();
  if (!/^(\d+|\d{1,3}([, _]\d{3})+)$/.test(text)) return undefined;
  const value = Number(text.replace(/\D/g, ''));
  return value >= least && value <= most ? value : undefined;
}
