import type { Clue, Reason } from './cause.ts';

/** One sentence for every language of programs, or one for `any` and others by language. */
export type Advice = string | ({ any: string } & Partial<Record<string, string>>);

/** "Here" is the line or block that is shown with the words. */
export interface Wording {
  causes: { [Code in Reason['code']]: (reason: Reason & { code: Code }) => [what: string, Advice] };
  clues: Record<Clue, string>;
  join(one: string, other: string): string;
}
