import { effect, type ReadonlySignal } from '@preact/signals';
import { type Catalog, LANGUAGES, type Language } from '../../i18n/language.ts';
import { preference } from '../storage/preference.ts';

function browserLanguage(): Language {
  for (const tag of navigator.languages) {
    const known = LANGUAGES.find((candidate) => candidate === tag.toLowerCase().split('-')[0]);
    if (known) return known;
  }
  return 'en';
}

/** Only `chooseLanguage` assigns to it, after fetching the texts. */
export const shownLanguage = preference('language', LANGUAGES, browserLanguage());
/** The browser's language until the user chooses one. */
export const language: ReadonlySignal<Language> = shownLanguage;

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
