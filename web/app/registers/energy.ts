import { language } from '../i18n/language.ts';

const formats = new Map<string, Intl.NumberFormat>();

/** Hundredths of 1 E, without the unit. `brief` rounds to three figures, for a narrow column. */
export function formatEnergy(hundredths: number, brief = false): string {
  // Making a formatter is slow, and a listing asks for hundreds of figures in a frame.
  const key = `${language.value} ${brief}`;
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(
      language.value,
      brief
        ? { notation: 'compact', maximumSignificantDigits: 3 }
        : { minimumFractionDigits: 2, maximumFractionDigits: 2 },
    );
    formats.set(key, format);
  }
  return format.format(hundredths / 100);
}
