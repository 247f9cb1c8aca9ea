/** Large sets of sentences, fetched in one language at a time: see scripts/one-language.js. */
import { loadOnce } from '../../bridge/wasm/load-once.ts';
import type { Catalog, Language } from '../../i18n/language.ts';
import { language, shownLanguage } from './language.ts';

type Module = { default: Catalog<unknown> };

/** By folder. Until a language is fetched, its place holds another, so no text is ever missing. */
const catalogs = new Map<string, Promise<Catalog<unknown>>>();
/** Ahead of `language` while a switch waits for its texts. */
let chosen = language.peek();

async function fetchTexts(folder: string, wanted: Language): Promise<unknown> {
  const files = {
    en: import.meta.glob<Module>('../../bridge/**/texts.ts', { query: '?language=en' }),
    ja: import.meta.glob<Module>('../../bridge/**/texts.ts', { query: '?language=ja' }),
  } satisfies Catalog<unknown>;
  const load = files[wanted][`../../bridge/${folder}/texts.ts`];
  if (!load) throw new Error(`There are no texts for "${folder}".`);
  return (await load()).default[wanted];
}

/** The default export of `texts.ts` in a folder of the bridge, such as "machines/sandm". */
export function loadTexts<Texts>(folder: string): Promise<Catalog<Texts>> {
  return loadOnce(catalogs, folder, async () => {
    const texts = await fetchTexts(folder, chosen);
    return { en: texts, ja: texts };
  }) as Promise<Catalog<Texts>>;
}

/**
 * Switches once the texts in use have arrived, so that the page changes in one piece. If they cannot
 * be fetched, the rest of the page still switches, and this rejects.
 */
export async function chooseLanguage(next: Language): Promise<void> {
  chosen = next;
  try {
    await Promise.all(
      [...catalogs].map(async ([folder, loading]) => {
        const [catalog, texts] = await Promise.all([loading, fetchTexts(folder, next)]);
        catalog[next] = texts;
      }),
    );
  } finally {
    if (chosen === next) shownLanguage.value = next;
  }
}
