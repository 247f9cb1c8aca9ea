/** The sentences of one machine in one language. The core gives only codes and arguments. */
import type { Catalog } from '../../i18n/language.ts';
import type { Diagnostic } from './assembly-types.ts';
import type { Notice } from './machine-types.ts';

export type Phrase = (...args: string[]) => string;

export interface MachineTexts {
  /** By code. Each says what is wrong and what to do. */
  diagnostics: Record<string, Phrase>;
  /** By the diagnostic's code, or `default`. Takes the text to insert, then the arguments. */
  fixes: Record<string, Phrase> & { default: Phrase };
  /** By the names in the description. */
  instructions: Record<string, string>;
  words: Record<string, string>;
  /** Steps explained, and faults, by code. */
  notices: Record<string, Phrase>;
  /** The machine and its syntax in brief, ending with its designer. Code is in backticks. */
  about: { title: string; paragraphs: string[] }[];
}

/** What an editor needs of any language. */
export type SourceTexts = Pick<MachineTexts, 'diagnostics' | 'fixes' | 'words'>;

const NONE: MachineTexts = {
  diagnostics: {},
  fixes: { default: (insert) => insert },
  instructions: {},
  words: {},
  notices: {},
  about: [],
};

/** With these, a notice reads as its code and arguments. */
export const NO_TEXTS: Catalog<MachineTexts> = { en: NONE, ja: NONE };

function fill(phrases: Record<string, Phrase>, { code, args }: Notice): string {
  return phrases[code]?.(...args) ?? [code, ...args].join(' ');
}

export function diagnosticMessage(texts: SourceTexts, diagnostic: Notice): string {
  return fill(texts.diagnostics, diagnostic);
}

/** What to write on the button of a diagnostic that has a fix. */
export function fixLabel(texts: SourceTexts, { code, args, fix }: Diagnostic): string {
  return (texts.fixes[code] ?? texts.fixes.default)(fix?.insert.trim() ?? '', ...args);
}

export function noticeText(texts: MachineTexts, notice: Notice): string {
  return fill(texts.notices, notice);
}
