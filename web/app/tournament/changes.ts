/** Each entry beside the ancestor in its own language. */
import { useEffect, useState } from 'preact/hooks';
import blocks from '../../../examples/ancestor-blocks.blocks?raw';
import c from '../../../examples/ancestor-c.c?raw';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { lawsOf } from '../../experiments/tournament/rules.ts';
import { changeSummary, inLanguageOf } from '../../experiments/why/summary.ts';
import { language } from '../i18n/language.ts';
import type { Contender, Question } from '../why/index.tsx';
import type { ProgramEntry } from './entries.ts';
import { ANCESTOR, type Scored } from './scoring.ts';
import { standingsMessages } from './standings-messages.ts';

function ancestors(): Contender[] {
  const name = standingsMessages[language.value].ancestor;
  const programs = [
    ANCESTOR.program,
    { language: 'c', source: c },
    { language: 'blocks', source: blocks },
  ];
  return programs.map((program) => ({ name, program }));
}

export function questionAbout({ entrants, standings, rules }: Scored, entrant: number): Question {
  const subject = entrants[entrant] as ProgramEntry;
  const others = standings.flatMap((each) =>
    each.entrant === entrant ? [] : (entrants[each.entrant] ?? []),
  );
  const ancestor = inLanguageOf(subject, ancestors()) as Contender;
  return { subject, against: [ancestor, ...others], company: others, laws: lawsOf(rules) };
}

/** By source. */
const known = { en: new Map<string, string>(), ja: new Map<string, string>() };

export function changesOf(frontEnds: FrontEnd[], entry: ProgramEntry): string {
  const [summaries, { source }] = [known[language.peek()], entry.program];
  const summary =
    summaries.get(source) ?? changeSummary(frontEnds, entry, ancestors(), language.peek());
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
