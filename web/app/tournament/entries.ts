/** What a class handed in, and whether each can take part. */

import { type LinkErrorCode, linkMessages } from '../../bridge/links/link-error.ts';
import { DEFAULT_MACHINE, MACHINES } from '../../bridge/machines/index.ts';
import { type FrontEnd, frontEndOf } from '../../bridge/program/front-end.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import { isAssembly, languageOf, type NamedProgram } from '../../bridge/program/program.ts';
import { lineNumberAt } from '../../bridge/program/source-text.ts';
import { type Compiled, compiledOf, keptImage } from '../../bridge/world/compiled.ts';
import { imageKey } from '../../experiments/tournament/teams.ts';
import type { Language } from '../../i18n/language.ts';
import { messages } from './messages.ts';

export type Program = NamedProgram & { compiled?: Compiled };

export type Entry = {
  name: string;
  /** The file's name, or who sent the link. */
  origin: string;
} & (
  | { program: Program }
  | { badLink: LinkErrorCode | 'notAProgram'; fingerprint: string }
  /** Why the file could not be read. */
  | { badFile: string }
);

export type ProgramEntry = Extract<Entry, { program: Program }>;

/** The size and `imageKey` of a program that can take part, or why the entry is skipped. */
export type Admission = { bytes: number; key: string } | { cause(language: Language): string };

export const LONGEST_NAME = 60;

/** Skipped ones included. */
export const MOST_ENTRIES = 500;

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

/** For each of `added`, whether the list or an earlier one of them has it already. */
export function repeatsAmong(list: Entry[], added: Entry[]): boolean[] {
  const identities = new Set(list.map(identityOf));
  const contents = new Set(list.map(contentOf));
  return added.map((entry) => {
    const known = entry.origin ? identities.has(identityOf(entry)) : contents.has(contentOf(entry));
    identities.add(identityOf(entry));
    contents.add(contentOf(entry));
    return known;
  });
}

/** The list with those of `added` that are new to it, each under a name of its own. */
export function withEntries(list: Entry[], added: Entry[], language: Language): Entry[] {
  const repeats = repeatsAmong(list, added);
  const fresh = added.filter((_, at) => !repeats[at]);
  const titles = [...list, ...fresh].map(
    (entry) => ('program' in entry ? entry.program : entry).name,
  );
  const entries = [...list];
  for (const entry of fresh) {
    // Many keep the name of the example that they began with.
    const isCommon = titles.filter((title) => title === entry.name).length > 1;
    const wanted = (isCommon && entry.origin) || entry.name.trim();
    // A broken link must not take the name that its sender's next try needs.
    const peers = entries.filter((other) => 'program' in other === 'program' in entry);
    const name = freeName(wanted || messages[language].unnamed(entries.length + 1), peers);
    entries.push({ ...entry, name });
  }
  return entries;
}

function judgeProgram(frontEnds: FrontEnd[], program: Program): Admission {
  if (program.machine !== DEFAULT_MACHINE) {
    const other = MACHINES.find(({ id }) => id === program.machine)?.name ?? program.machine;
    return { cause: (language) => messages[language].otherMachine(other) };
  }
  const kept = keptImage(program);
  if (kept) return { bytes: kept.bytes.length, key: imageKey(kept) };
  const frontEnd = frontEndOf(frontEnds, program);
  if (!frontEnd) return { cause: (language) => linkMessages[language].newerVersion };
  const { diagnostics, used, image } = frontEnd.build(program.source);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!error && used > 0) return { bytes: used, key: imageKey(image) };
  if (!error) return { cause: (language) => messages[language].empty };
  const line = error.line ?? lineNumberAt(program.source, error.from);
  return {
    cause(language) {
      const message = diagnosticMessage(frontEnd.texts[language], error);
      if (!frontEnd.describeLine) return messages[language].onLine(line, message);
      const block = frontEnd.describeLine(program.source, line, language);
      return block ? messages[language].inBlock(block, message) : message;
    },
  };
}

const admissions = new WeakMap<Program, Admission>();

export function judge(frontEnds: FrontEnd[], entry: Entry): Admission {
  if ('badFile' in entry) return { cause: () => entry.badFile };
  if ('badLink' in entry) {
    const code = entry.badLink;
    return {
      cause: (language) =>
        code === 'notAProgram' ? messages[language].notAProgram : linkMessages[language][code],
    };
  }
  const admission = admissions.get(entry.program) ?? judgeProgram(frontEnds, entry.program);
  admissions.set(entry.program, admission);
  return admission;
}

/** A compiled entry keeps its bytes, so that its standing replays under a later compiler. */
export function withBytes(frontEnds: FrontEnd[], entry: Entry): Entry {
  if (!('program' in entry) || isAssembly(entry.program) || keptImage(entry.program)) return entry;
  const { program } = entry;
  const build = frontEndOf(frontEnds, program)?.build(program.source);
  if (!build?.ok) return entry;
  return { ...entry, program: { ...program, compiled: compiledOf(program.source, build.image) } };
}

/** Those that can take part. */
export interface Lineup {
  entrants: ProgramEntry[];
  /** Each one's `imageKey`. */
  keys: string[];
}

export function lineupOf(frontEnds: FrontEnd[], entries: Entry[]): Lineup {
  const admitted = entries.flatMap((entry) => {
    const admission = judge(frontEnds, entry);
    return 'key' in admission ? { entry, key: admission.key } : [];
  });
  return {
    entrants: admitted.map(({ entry }) => withBytes(frontEnds, entry) as ProgramEntry),
    keys: admitted.map(({ key }) => key),
  };
}

/** Whatever they are called, which changes no result. */
export function sameEntries(a: Entry[], b: Entry[]): boolean {
  return a.map(identityOf).join() === b.map(identityOf).join();
}
