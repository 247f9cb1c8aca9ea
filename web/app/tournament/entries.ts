/** What a class handed in, and whether each can take part. */

import type { SharedProgram } from '../../bridge/links/link.ts';
import { type LinkErrorCode, linkMessages } from '../../bridge/links/link-error.ts';
import type { FoundLink } from '../../bridge/links/link-finder.ts';
import { MACHINES } from '../../bridge/machines/index.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import { lineNumberAt } from '../../bridge/program/source-text.ts';
import { type Catalog, catalog, type Language } from '../../i18n/language.ts';
import { messages } from './messages.ts';

export type Program = Omit<SharedProgram, 'position'>;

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
export type Verdict = { bytes: number } | { cause: Catalog<string> };

export const LONGEST_NAME = 60;

export function entryOfLink(link: FoundLink): Entry {
  const origin = link.context;
  if ('problem' in link) {
    return { name: origin, origin, badLink: link.problem, fingerprint: link.fingerprint };
  }
  const { machine, name, source } = link.program;
  return { name: name.trim() || origin, origin, program: { machine, name, source } };
}

function contentOf(entry: Entry): string {
  if ('badFile' in entry) return entry.badFile;
  if ('badLink' in entry) return entry.fingerprint;
  const { machine, name, source } = entry.program;
  return JSON.stringify([machine, name, source]);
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

function skipped(say: (language: Language) => string): Verdict {
  return { cause: catalog(say('en'), say('ja')) };
}

function judgeProgram(machine: Machine, program: Program): Verdict {
  if (program.machine !== machine.id) {
    const other = MACHINES.find(({ id }) => id === program.machine)?.name ?? program.machine;
    return skipped((language) => messages[language].otherMachine(other));
  }
  const { diagnostics, used } = machine.assemble(program.source);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return used > 0 ? { bytes: used } : skipped((language) => messages[language].empty);
  const line = lineNumberAt(program.source, error.from);
  return skipped((language) =>
    messages[language].onLine(line, diagnosticMessage(machine.texts[language], error)),
  );
}

const verdicts = new WeakMap<Program, Verdict>();

export function judge(machine: Machine, entry: Entry): Verdict {
  if ('badFile' in entry) return skipped(() => entry.badFile);
  if ('badLink' in entry) {
    const code = entry.badLink;
    return skipped((language) =>
      code === 'notAProgram' ? messages[language].notAProgram : linkMessages[language][code],
    );
  }
  const verdict = verdicts.get(entry.program) ?? judgeProgram(machine, entry.program);
  verdicts.set(entry.program, verdict);
  return verdict;
}

export function entrantsOf(machine: Machine, entries: Entry[]): ProgramEntry[] {
  return entries.filter((entry): entry is ProgramEntry => 'bytes' in judge(machine, entry));
}
