export const LANGUAGES = ['en', 'ja'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The same messages in every language. A message with values in it is a function. */
export type Catalog<Messages> = Record<Language, Messages>;

/** English sets the shape, so that a message missing from another language is a type error. */
/* @__NO_SIDE_EFFECTS__ */
export function catalog<Messages>(en: Messages, ja: NoInfer<Messages>): Catalog<Messages> {
  return { en, ja };
}

/** Each in its own words. */
export const LANGUAGE_NAMES = catalog('English', '日本語');
