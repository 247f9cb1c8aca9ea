/** Two sources in one language, compared line by line. A part is undone in the source, and built. */

import type { Language } from '../../i18n/language.ts';
import { align } from '../genome/align.ts';
import type { Written } from './contender.ts';
import type { Edit, Parts } from './edits.ts';
import { type Line, linesOf, sourceOfLines } from './source-lines.ts';

/** A program of 256 bytes has far fewer. Past this, the two are compared as bytes. */
const MOST_LINES = 1000;
/** With more, one program is a rewrite of the other. */
const MOST_PARTS = 24;
/** Of the longer program's lines, the share that a relative keeps. */
const KINSHIP = 0.3;

/** Lines that are alike, or that differ in one way. */
interface Stretch {
  kind: 'same' | 'numbers' | 'setting' | 'rewritten';
  was: Line[];
  now: Line[];
}

const shapeOf = ({ key }: Line): string => key.replace(/-?\b\d\w*/g, '0');

function likeness(a: Line, b: Line): number {
  if (a.key === b.key) return 3;
  return (a.setting ? a.setting === b.setting : shapeOf(a) === shapeOf(b)) ? 2 : -1;
}

function kindOf(was?: Line, now?: Line): Stretch['kind'] {
  if (was?.key === now?.key) return 'same';
  if ((was ?? now)?.setting) return 'setting';
  return was && now ? 'numbers' : 'rewritten';
}

/** A changed number or setting stands alone, and neighbouring lines that were rewritten go together. */
function stretchesOf(before: Line[], after: Line[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [was, now] of align(before, after, likeness)) {
    const stretch = { kind: kindOf(was, now), was: was ? [was] : [], now: now ? [now] : [] };
    const last = stretches.at(-1);
    if (last?.kind === 'rewritten' && stretch.kind === 'rewritten') {
      last.was.push(...stretch.was);
      last.now.push(...stretch.now);
    } else stretches.push(stretch);
  }
  return stretches;
}

function editsOf({ kind, was, now }: Stretch, { frontEnd }: Written): Edit[] {
  const shown = (lines: Line[]) => lines.filter(({ words }) => words);
  const first = shown(now)[0] ?? shown(was)[0];
  if (!first || (kind === 'setting' && frontEnd.language === 'blocks')) return [];
  return [
    {
      place: frontEnd.language === 'blocks' ? 'block' : 'line',
      number: first.number,
      heading: kind === 'setting' ? undefined : first.heading,
      isRewritten: kind === 'rewritten',
      was: shown(was).map(({ words }) => words),
      now: shown(now).map(({ words }) => words),
    },
  ];
}

/** Undefined if one is too long. */
export function sourceParts(
  other: Written,
  subject: Written,
  language: Language,
): (Parts & { areRelated: boolean }) | undefined {
  const [before, after] = [linesOf(other, language), linesOf(subject, language)];
  if (Math.max(before.length, after.length) > MOST_LINES) return;
  const stretches = stretchesOf(before, after);
  const parts = stretches.filter(({ kind }) => kind !== 'same');
  const saysSomething = ({ words, setting }: Line): boolean =>
    !setting && /\w{2}|[^\0-\x7f]/.test(words);
  const kept = stretches.flatMap(({ kind, now }) => (kind === 'rewritten' ? [] : now));
  const [common = 0, ...lengths] = [kept, before, after].map(
    (lines) => lines.filter(saysSomething).length,
  );
  return {
    areRelated: common >= KINSHIP * Math.max(...lengths) && parts.length <= MOST_PARTS,
    edits: parts.map((part) => editsOf(part, subject)),
    without(undone) {
      const lines = stretches.flatMap((each) =>
        undone.includes(parts.indexOf(each)) ? each.was : each.now,
      );
      const { ok, image } = subject.frontEnd.build(sourceOfLines(lines, subject));
      return ok ? image : undefined;
    },
  };
}
