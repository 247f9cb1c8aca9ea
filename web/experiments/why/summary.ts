/** Changes in a few words. */

import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { languageOf } from '../../bridge/program/program.ts';
import type { Language } from '../../i18n/language.ts';
import type { BodyChange } from './body.ts';
import { changeMessages } from './change-messages.ts';
import { type Change, compare } from './compare.ts';
import { type Contender, sideOf } from './contender.ts';
import { type Edit, swappedWord } from './edits.ts';

const MOST_NAMED = 3;

/** Such as "clock 1 → 3" or "line 12 changed". */
export function titleOf({ own, child, edits, rest }: Change, language: Language): string {
  const text = changeMessages[language];
  if (rest) return text.rest(rest);
  const figure = (value: number) => value.toLocaleString(language, { maximumFractionDigits: 3 });
  const said = ({ name, from, to }: BodyChange) =>
    `${text.parts[name]} ${figure(from)} → ${figure(to)}`;
  const [owns, childs] = [own.map(said), child.map(said)];
  const body = [
    ...childs.map((change) => (owns.includes(change) ? change : text.childOnly(change))),
    ...owns.filter((change) => !childs.includes(change)).map(text.ownOnly),
  ];
  const rewritten = edits.filter(({ isRewritten }) => isRewritten);
  if (body.length === 0) return placeOf(edits, language);
  return [...body, ...(rewritten.length > 0 ? [placeOf(rewritten, language)] : [])].join(
    text.comma,
  );
}

function placeOf(edits: Edit[], language: Language): string {
  const text = changeMessages[language];
  const [edit] = edits;
  if (!edit) return text.layout;
  if (edit.place === 'silent') return text.silent(edit.number);
  if (edit.place === 'unused') return text.unused;
  const place = text.places[edit.place](edit.number);
  const swapped = edits.length === 1 && swappedWord(edit);
  if (swapped) return text.swapped(place, ...swapped);
  if (edits.every(({ was }) => was.length === 0)) return text.added(place);
  return edits.every(({ now }) => now.length === 0) ? text.removed(place) : text.changed(place);
}

/** Of several versions of one program, that in the subject's language, or else the first. */
export function inLanguageOf(subject: Contender, versions: Contender[]): Contender | undefined {
  const wanted = languageOf(subject.program ?? {});
  return versions.find(({ program }) => languageOf(program ?? {}) === wanted) ?? versions[0];
}

/** What an entry changed. `ancestors` has the ancestor in each language. It takes some milliseconds. */
export function changeSummary(
  frontEnds: FrontEnd[],
  entry: Contender,
  ancestors: Contender[],
  language: Language,
): string {
  const text = changeMessages[language];
  const machine = frontEnds[0]?.machine;
  const [other, subject] = [inLanguageOf(entry, ancestors), entry].map(
    (contender) => machine && contender && sideOf(machine, frontEnds, contender),
  );
  if (!machine || !other || !subject) return text.kinds.broken;
  const { kind, changes } = compare(machine, other, subject, language);
  if (kind !== 'related') return text.kinds[kind === 'same' ? kind : 'unrelated'];
  const named = changes.slice(0, MOST_NAMED).map((change) => titleOf(change, language));
  const left = changes.slice(MOST_NAMED).reduce((count, { rest = 1 }) => count + rest, 0);
  return [...named, ...(left > 0 ? [text.more(left)] : [])].join(text.comma);
}
