/** The answer to "why is that one better?", which claims only what the rematches have shown. */

import type { Language } from '../../i18n/language.ts';
import type { Estimate, Lead } from '../match/statistics.ts';
import { answerMessages, MOST_NAMED } from './answer-messages.ts';
import { breeds } from './breeding.ts';
import type { Change } from './compare.ts';
import { type Effect, effectOf, type Outcome, type Outcomes } from './rematch.ts';
import type { Study } from './study.ts';
import { titleOf } from './summary.ts';

/** A smaller difference in a child's time or energy is not worth a sentence. */
const LEAST_PERCENT = 3;
const LONGEST_TOPIC = 60;
/** The share that founders with no descendants may still hold at the end. */
const REMNANT = 0.05;

export interface Answer {
  /** Undefined until the rematch is over. */
  lead?: Lead;
  sentence: string;
  /** Measured facts that go with it. */
  notes: string[];
}

const percentOf = ({ share }: Outcome): number => Math.round(100 * share.mean);
const areApart = (a: Estimate, b: Estimate): boolean => a.high < b.low || b.high < a.low;

/** A line's number says little, so a change to code alone is placed by the start of its comment. */
function topicOf({ own, child, edits, rest }: Change): string[] {
  const [topic = ''] = (edits[0]?.heading ?? '').replace(/^\d+\. /, '').split(/[.:](?: |$)|。/);
  const isCodeAlone = own.length + child.length === 0 && !rest;
  return isCodeAlone && topic && topic.length <= LONGEST_TOPIC ? [topic] : [];
}

/** Empty while trials are running, and for programs that have no changes to undo. */
function reasonOf(study: Study, outcomes: Outcomes, isAhead: boolean, language: Language): string {
  const { because, quoted, list, and, under } = answerMessages[language];
  const { subject, other, changes } = study;
  const strength = (at: number): number => Math.abs((outcomes.trials[at]?.share.mean ?? 0) - 0.5);
  const those = (...effects: Effect[]): Change[] =>
    [...changes.entries()]
      .filter(([at]) => effects.some((effect) => effect === effectOf(study, outcomes, at)))
      .sort(([a], [b]) => strength(b) - strength(a))
      .map(([, change]) => change);

  const [winner, loser] = isAhead ? [subject, other] : [other, subject];
  // A virus has no child either, but that does not keep it from spreading.
  const isGone = Math.abs((outcomes.main?.share.mean ?? 0) - 0.5) > 0.5 - REMNANT;
  if (isGone && breeds(winner.breeding) && !breeds(loser.breeding)) {
    return because[loser.breeding.kind === 'barren' ? 'barren' : 'childless'](quoted(loser.name));
  }
  if (changes.some(({ undone }, at) => undone && !outcomes.trials[at]?.isFinal)) return '';
  const causes = isAhead ? those('helps') : those('hurts', 'sterilises');
  const essential = those('essential');
  const named = (all: Change[]): string =>
    list(all.slice(0, MOST_NAMED).map((change) => titleOf(change, language)));
  const where = (all: Change[]): string => {
    const topics = [...new Set(all.flatMap(topicOf))].slice(0, MOST_NAMED);
    return topics.length > 0 ? under(topics.map(quoted).join(and)) : '';
  };
  if (causes.length > 1) return because.several(causes.length, named(causes));
  if (causes.length === 1) return because.one(named(causes), where(causes));
  if (essential.length > 1) return because.together(essential.length, where(essential));
  if (essential.length === 1 && isAhead)
    return because.essential(named(essential), where(essential));
  return changes.length > 0 ? because.unknown : '';
}

function costsOf({ subject, other }: Study, language: Language): string[] {
  const text = answerMessages[language];
  if (!breeds(subject.breeding) || !breeds(other.breeding)) return [];
  const pairs = (['ticks', 'energy'] as const).flatMap((name) => {
    const [ours, theirs] = [subject.breeding.child?.[name], other.breeding.child?.[name]];
    return ours && theirs ? { name, percent: Math.round(100 * (ours / theirs - 1)) } : [];
  });
  const figures = pairs
    .filter(({ percent }) => Math.abs(percent) >= LEAST_PERCENT)
    .map(({ name, percent }) =>
      text.figure[name][percent < 0 ? 'less' : 'more'](Math.abs(percent)),
    );
  if (figures.length > 0) return [text.takes(figures.join(text.and))];
  return pairs.length === 2 ? [text.takesTheSame] : [];
}

export function answerOf(
  study: Study,
  outcomes: Outcomes,
  withCompany: boolean,
  language: Language,
): Answer {
  const text = answerMessages[language];
  const [a, b] = [text.quoted(study.subject.name), text.quoted(study.other.name)];
  if (study.kind === 'same') return { lead: 'tie', sentence: text.same(a, b), notes: [] };
  const { main, control } = outcomes;
  const notes = costsOf(study, language);
  if (!main?.isFinal) return { sentence: text.waiting(a, b), notes };
  const { lead } = main;
  if (main.shares.every((share) => share === null))
    return { lead, sentence: text.bothDie(a, b), notes };
  if (control?.isFinal && areApart(main.share, control.share)) {
    const [only, another] = study.company.map(({ name }) => text.quoted(name));
    const said = text[withCompany ? 'alone' : 'among'](percentOf(control));
    notes.unshift(text.companyMatters(said, another ? undefined : only));
  }
  notes.unshift(text.share(percentOf(main)));
  if (lead === 'tie') return { lead, sentence: text.tie(a, b), notes };
  const isAhead = lead === 'ahead';
  return {
    lead,
    sentence: text[isAhead ? 'wins' : 'loses'](a, b, reasonOf(study, outcomes, isAhead, language)),
    notes,
  };
}
