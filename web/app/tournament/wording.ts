/** The standings' sentences that more than one view says. */

import type { Row } from '../../experiments/tournament/csv.ts';
import { MOST_SEEDS } from '../../experiments/tournament/rules.ts';
import { type Standing, surpriseOf } from '../../experiments/tournament/standings.ts';
import { language } from '../i18n/language.ts';
import type { Scored } from './scoring.ts';
import { standingsMessages } from './standings-messages.ts';

const MOST_NAMED = 3;

export const percentOf = (share: number, digits = 1): string => (100 * share).toFixed(digits);

export function shortList(names: string[]): string {
  const text = standingsMessages[language.value];
  if (names.length <= MOST_NAMED + 1) return text.names(names);
  return text.andMore(text.names(names.slice(0, MOST_NAMED)), names.length - MOST_NAMED);
}

/** With who sent it, where its name does not tell. */
export function withSender({ name, origin }: { name: string; origin: string }): string {
  const isTold = name.includes(origin) || origin.startsWith(name);
  return isTold ? name : standingsMessages[language.value].sentBy(name, origin);
}

export const leadersOf = ({ standings }: Scored): Standing[] =>
  standings.filter(({ rank, share }) => rank === 1 && share > 0);

export const isDecided = ({ verdict }: Scored): boolean =>
  verdict === 'clear' || verdict === 'unopposed';

/** Why an entry's place and its matches against the ancestor disagree, if they do. */
export function surpriseInWords(
  { entrants }: Scored,
  row: Row,
): { kind: string; sentence: string } | undefined {
  const { name, duel, share } = row;
  const kind = duel && surpriseOf(row, duel, entrants.length);
  if (!kind) return;
  const explain = standingsMessages[language.value].explanations[kind];
  return { kind, sentence: explain(name, percentOf(duel.share.mean, 0), percentOf(share)) };
}

export function verdictInWords(outcome: Scored): { headline: string; detail: string } {
  const text = standingsMessages[language.value];
  const leaders = leadersOf(outcome);
  const names = shortList(leaders.map(({ name }) => name));
  const detail = text.verdicts[outcome.verdict](outcome.rules.seeds, MOST_SEEDS);
  if (leaders.length === 0) return { headline: text.allDied, detail };
  if (!isDecided(outcome)) {
    const isOneProgram = leaders[0]?.twins.length === leaders.length - 1;
    return { headline: isOneProgram ? text.ahead(names) : text.tied(names), detail };
  }
  if (leaders.length === 1)
    return { headline: text.wins(shortList(leaders.map(withSender))), detail };
  return { headline: text.shareFirst(names), detail: `${detail} ${text.twinsLead}` };
}
