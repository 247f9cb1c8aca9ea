import { signal } from '@preact/signals';
import { preference } from '../storage/preference.ts';
import { NUMBER_FORMATS, type NumberFormat } from './numbers.ts';

const preferred = preference('number-format', NUMBER_FORMATS, 'hex');

/** While it is set, it is shown and changed in place of the remembered choice. */
export const passingFormat = signal<NumberFormat | undefined>(undefined);

/** One choice for every panel of the page. */
export const numberFormat = {
  get value(): NumberFormat {
    return passingFormat.value ?? preferred.value;
  },
  set value(format) {
    if (passingFormat.peek()) passingFormat.value = format;
    else preferred.value = format;
  },
};

export function nextNumberFormat(): void {
  numberFormat.value = NUMBER_FORMATS[NUMBER_FORMATS.indexOf(numberFormat.value) + 1] ?? 'hex';
}
