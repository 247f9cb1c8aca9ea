/** What became of everything that was handed in at once, so that nothing vanishes unsaid. */

import type { FoundLink } from '../../bridge/links/link-finder.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { bareProgram } from '../../bridge/program/program.ts';
import type { Language } from '../../i18n/language.ts';
import { type Entry, freeName, judge, repeatsAmong } from './entries.ts';
import { messages } from './messages.ts';

export type Arrival =
  /** `hasWholeCopy`: it is a broken link, and the same came whole too. */
  | { entry: Entry; hasWholeCopy?: boolean }
  /** Of some other site. A chat may be full of them, so they stay out of the list. */
  | { address: string; sender: string };

export const FATES = ['entered', 'repeated', 'broken', 'notAProgram'] as const;

export interface Line {
  fate: (typeof FATES)[number];
  sender: string;
  /** Why it was not entered. */
  cause?(language: Language): string;
  /** Of a repeat that could take part: it may be another student's after all. */
  entry?: Entry;
}

/** `isStock` tells a name that the student did not choose, which gives way to the sender's. */
export function arrivalsOf(
  links: FoundLink[],
  isStock: (name: string) => boolean | undefined,
): Arrival[] {
  const whole = new Set(links.flatMap((link) => ('program' in link ? link.fingerprint : [])));
  return links.map((link): Arrival => {
    const { sender: origin, fingerprint } = link;
    if ('program' in link) {
      const own = link.program.name.trim();
      const name = isStock(own) ? origin || own : own;
      return { entry: { name, origin, program: bareProgram(link.program) } };
    }
    if (link.problem === 'otherAddress') return { address: fingerprint, sender: origin };
    const entry = { name: origin, origin, badLink: link.problem, fingerprint };
    return { entry, hasWholeCopy: whole.has(fingerprint) };
  });
}

/** The entries among them that are new to the list. */
export function withoutRepeats(list: Entry[], arrivals: Arrival[]): Entry[] {
  const entries = arrivals.flatMap((arrival) => ('entry' in arrival ? arrival.entry : []));
  const repeats = repeatsAmong(list, entries);
  return entries.filter((_, at) => !repeats[at]);
}

/** A line for each arrival, as it is added to `list`. */
export function receiptOf(frontEnds: FrontEnd[], list: Entry[], arrivals: Arrival[]): Line[] {
  const fresh = new Set(withoutRepeats(list, arrivals));
  return arrivals.map((arrival): Line => {
    if ('address' in arrival) {
      const { sender, address } = arrival;
      return { fate: 'notAProgram', sender, cause: (to) => messages[to].otherAddress(address) };
    }
    const { entry, hasWholeCopy } = arrival;
    const sender = entry.origin;
    const admission = judge(frontEnds, entry);
    if (!fresh.has(entry)) {
      const cause = (to: Language): string => messages[to][sender ? 'repeated' : 'repeatedUnnamed'];
      return { fate: 'repeated', sender, cause, ...('key' in admission && { entry }) };
    }
    if ('key' in admission) return { fate: 'entered', sender };
    const isPage = 'badLink' in entry && entry.badLink === 'notAProgram';
    const cause = (to: Language): string =>
      hasWholeCopy ? messages[to].wholeCopy(admission.cause(to)) : admission.cause(to);
    return { fate: isPage ? 'notAProgram' : 'broken', sender, cause };
  });
}

/** For two students whom the pasted text does not tell apart. */
export function asAnotherSenders(entry: Entry, list: Entry[]): Entry {
  const senders = list.map((other) => ({ ...other, name: other.origin || other.name }));
  return { ...entry, origin: freeName(entry.origin || entry.name || '?', senders) };
}
