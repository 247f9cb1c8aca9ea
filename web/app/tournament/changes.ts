/** Each entry beside the ancestor in its own language. */
import { useEffect, useState } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { matchRulesOf } from '../../experiments/tournament/rules.ts';
import { changeSummary } from '../../experiments/why/summary.ts';
import { language } from '../i18n/language.ts';
import type { Contender, Question } from '../why/index.tsx';
import { ANCESTORS, ancestorOf, duellistOf } from './duels.ts';
import type { ProgramEntry } from './entries.ts';
import type { Scored } from './scoring.ts';
import { standingsMessages } from './standings-messages.ts';
import { surpriseInWords } from './wording.ts';

const named = (ancestor: ProgramEntry): Contender => ({
  name: standingsMessages[language.value].ancestor,
  program: ancestor.program,
  sortKey: ancestor.program.source,
});

/** Under the tournament's rules, so that the report's share is the one in the standings. */
export function questionAbout(outcome: Scored, entrant: number): Question {
  const contender = (at: number): Contender => ({
    ...(outcome.entrants[at] as ProgramEntry),
    sortKey: duellistOf(outcome, at).program.source,
  });
  const others = outcome.standings.flatMap((each) =>
    each.entrant === entrant ? [] : contender(each.entrant),
  );
  const row = outcome.standings.find((each) => each.entrant === entrant);
  const arena = { ...matchRulesOf(outcome.rules), isTournament: true };
  return {
    subject: contender(entrant),
    against: [named(ancestorOf(outcome.entrants[entrant] as ProgramEntry)), ...others],
    company: others,
    laws: arena.laws,
    arena,
    remark: row && surpriseInWords(outcome, row)?.sentence,
  };
}

/** By source. */
const known = { en: new Map<string, string>(), ja: new Map<string, string>() };

export function changesOf(frontEnds: FrontEnd[], entry: ProgramEntry): string {
  const [summaries, { source }] = [known[language.peek()], entry.program];
  const summary =
    summaries.get(source) ?? changeSummary(frontEnds, entry, ANCESTORS.map(named), language.peek());
  summaries.set(source, summary);
  return summary;
}

/** A class's take a second in all, so they are worked out one at a time, between frames. */
export function useChanges(frontEnds: FrontEnd[], entries: ProgramEntry[]): (string | undefined)[] {
  const [, setCount] = useState(0);
  const summaries = known[language.value];
  const next = entries.find(({ program }) => !summaries.has(program.source));
  useEffect(() => {
    if (!next) return;
    const timer = setTimeout(() => {
      changesOf(frontEnds, next);
      setCount((count) => count + 1);
    });
    return () => clearTimeout(timer);
  }, [next?.program.source, summaries]);
  return entries.map(({ program }) => summaries.get(program.source));
}
