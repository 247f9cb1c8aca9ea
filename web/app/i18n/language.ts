import { effect } from '@preact/signals';
import { type Catalog, LANGUAGES, type Language } from '../../i18n/language.ts';
import { preference } from '../storage/preference.ts';

function browserLanguage(): Language {
  for (const tag of navigator.languages) {
    const known = LANGUAGES.find((candidate) => candidate === tag.toLowerCase().split('-')[0]);
    if (known) return known;
  }
  return 'en';
}

/** The browser's language until the user chooses one. Assign to it to switch. */
export const language = preference('language', LANGUAGES, browserLanguage());

effect(() => {
  document.documentElement.lang = language.value;
});

/** A component that calls this is drawn again when the language changes. */
export function useMessages<Messages>(catalog: Catalog<Messages>): Messages {
  return catalog[language.value];
}

/** For code outside components. */
export function currentMessages<Messages>(catalog: Catalog<Messages>): Messages {
  return catalog[language.peek()];
}

export function formatNumber(value: number, maximumFractionDigits = 0): string {
  return value.toLocaleString(language.value, { maximumFractionDigits });
}
