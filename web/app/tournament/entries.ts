/** What a class handed in, and whether each can take part. */

import { type LinkErrorCode, linkMessages } from '../../bridge/links/link-error.ts';
import type { FoundLink } from '../../bridge/links/link-finder.ts';
import { DEFAULT_MACHINE, MACHINES } from '../../bridge/machines/index.ts';
import { type FrontEnd, frontEndOf } from '../../bridge/program/front-end.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import {
  bareProgram,
  isAssembly,
  languageOf,
  type NamedProgram,
} from '../../bridge/program/program.ts';
import { lineNumberAt } from '../../bridge/program/source-text.ts';
import { type Compiled, compiledOf, keptImage } from '../../bridge/world/compiled.ts';
import type { Language } from '../../i18n/language.ts';
import { messages } from './messages.ts';

export type Program = NamedProgram & { compiled?: Compiled };

export type Entry = {
  name: string;
  /** The file's name, or the words before the link. */
  origin: string;
} & (
  | { program: Program }
  | { badLink: LinkErrorCode | 'notAProgram'; fingerprint: string }
  /** Why the file could not be read. */
  | { badFile: string }
);

export type ProgramEntry = Extract<Entry, { program: Program }>;

/** The size of a program that can take part, or why the entry is skipped. */
export type Verdict = { bytes: number } | { cause(language: Language): string };

export const LONGEST_NAME = 60;

export function entryOfLink(link: FoundLink): Entry {
  const origin = link.context;
  if ('problem' in link) {
    return { name: origin, origin, badLink: link.problem, fingerprint: link.fingerprint };
  }
  return { name: link.program.name.trim() || origin, origin, program: bareProgram(link.program) };
}

function contentOf(entry: Entry): string {
  if ('badFile' in entry) return entry.badFile;
  if ('badLink' in entry) return entry.fingerprint;
  const { machine, name, source } = entry.program;
  return JSON.stringify([machine, languageOf(entry.program), name, source]);
}

/** Two students who make the same change send the same link, so the sender counts too. */
export function identityOf(entry: Entry): string {
  return JSON.stringify([entry.origin, contentOf(entry)]);
}

/** Short enough for a table, and numbered if it is taken. */
export function freeName(wanted: string, others: Entry[]): string {
  const stem = [...wanted.replace(/\s+/g, ' ').trim()].slice(0, LONGEST_NAME).join('');
  let name = stem;
  for (let number = 2; others.some((other) => other.name === name); number++) {
    name = `${stem} (${number})`;
  }
  return name;
}

/** The list with those of `added` that are new to it, each under a name of its own. */
export function withEntries(list: Entry[], added: Entry[], language: Language): Entry[] {
  const identities = new Set(list.map(identityOf));
  const contents = new Set(list.map(contentOf));
  const fresh = added.filter((entry) => {
    const known = entry.origin ? identities.has(identityOf(entry)) : contents.has(contentOf(entry));
    identities.add(identityOf(entry));
    contents.add(contentOf(entry));
    return !known;
  });
  const titles = [...list, ...fresh].map(
    (entry) => ('program' in entry ? entry.program : entry).name,
  );
  const entries = [...list];
  for (const entry of fresh) {
    // Many keep the name of the example that they began with.
    const isCommon = titles.filter((title) => title === entry.name).length > 1;
    const wanted = (isCommon && entry.origin) || entry.name.trim();
    const name = freeName(wanted || messages[language].unnamed(entries.length + 1), entries);
    entries.push({ ...entry, name });
  }
  return entries;
}

function judgeProgram(frontEnds: FrontEnd[], program: Program): Verdict {
  if (program.machine !== DEFAULT_MACHINE) {
    const other = MACHINES.find(({ id }) => id === program.machine)?.name ?? program.machine;
    return { cause: (language) => messages[language].otherMachine(other) };
  }
  const kept = keptImage(program);
  if (kept) return { bytes: kept.bytes.length };
  const frontEnd = frontEndOf(frontEnds, program);
  if (!frontEnd) return { cause: (language) => linkMessages[language].newerVersion };
  const { diagnostics, used } = frontEnd.build(program.source);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return used > 0 ? { bytes: used } : { cause: (language) => messages[language].empty };
  const line = error.line ?? lineNumberAt(program.source, error.from);
  return {
    cause: (language) =>
      messages[language].onLine(line, diagnosticMessage(frontEnd.texts[language], error)),
  };
}

const verdicts = new WeakMap<Program, Verdict>();

export function judge(frontEnds: FrontEnd[], entry: Entry): Verdict {
  if ('badFile' in entry) return { cause: () => entry.badFile };
  if ('badLink' in entry) {
    const code = entry.badLink;
    return {
      cause: (language) =>
        code === 'notAProgram' ? messages[language].notAProgram : linkMessages[language][code],
    };
  }
  const verdict = verdicts.get(entry.program) ?? judgeProgram(frontEnds, entry.program);
  verdicts.set(entry.program, verdict);
  return verdict;
}

/** A compiled entry keeps its bytes, so that its standing replays under a later compiler. */
export function withBytes(frontEnds: FrontEnd[], entry: Entry): Entry {
  if (!('program' in entry) || isAssembly(entry.program) || keptImage(entry.program)) return entry;
  const { program } = entry;
  const build = frontEndOf(frontEnds, program)?.build(program.source);
  if (!build?.ok) return entry;
  return { ...entry, program: { ...program, compiled: compiledOf(program.source, build.image) } };
}

export function entrantsOf(frontEnds: FrontEnd[], entries: Entry[]): ProgramEntry[] {
  return entries
    .filter((entry) => 'bytes' in judge(frontEnds, entry))
    .map((entry) => withBytes(frontEnds, entry) as ProgramEntry);
}
