/** The files of examples/, each fetched when it is wanted. Guests have a folder each. */

import { DIALECTS } from '../../bridge/machines/front-ends.ts';
import { DEFAULT_MACHINE, MACHINES } from '../../bridge/machines/index.ts';
import {
  type BenchProgram,
  languageField,
  type NamedProgram,
  type SourceLanguage,
} from '../../bridge/program/program.ts';
import type { Catalog } from '../../i18n/language.ts';
import { currentMessages } from '../i18n/language.ts';

export interface Example {
  /** As in `#/example/ancestor` or `#/example/sandm/hello`. */
  path: string;
  title: Catalog<string>;
  summary: Catalog<string>;
  language: SourceLanguage;
  /** The path of an example that stands beside it on the bench, since alone it does nothing. */
  neighbour?: string;
}

type IndexEntry = Omit<Example, 'path' | 'language'> & { name: string };

const FOLDER = '../../../examples/';
const indexes = import.meta.glob<IndexEntry[]>('../../../examples/**/index.json', {
  import: 'default',
});
const sources = import.meta.glob<string>(['../../../examples/**/*.*', '!**/*.{json,md}'], {
  query: '?raw',
  import: 'default',
});

const folderOf = (machine: string): string => (machine === DEFAULT_MACHINE ? '' : `${machine}/`);

const dialectOf = (id: string, path: string) =>
  DIALECTS.find(({ machine, extension }) => machine === id && FOLDER + path + extension in sources);

export async function listExamples(machine: string): Promise<Example[]> {
  const folder = folderOf(machine);
  const index = (await indexes[`${FOLDER}${folder}index.json`]?.()) ?? [];
  return index.map(({ name, ...entry }) => {
    const path = folder + name;
    return { ...entry, path, language: dialectOf(machine, path)?.language ?? 'asm' };
  });
}

/** Punctuation that followed a link is ignored. */
const pathOf = (written: string): string => written.replace(/[^\w/-].*/, '');

/** Undefined if there is no such example. */
export async function loadExample(written: string): Promise<NamedProgram | undefined> {
  const path = pathOf(written);
  const machine = MACHINES.find(({ id }) => path.startsWith(`${id}/`)) ?? MACHINES[0];
  const dialect = dialectOf(machine.id, path);
  const load = dialect && sources[FOLDER + path + dialect.extension];
  if (!load) return undefined;
  const [source, examples] = await Promise.all([load(), listExamples(machine.id)]);
  const title = examples.find((example) => example.path === path)?.title;
  const name = title ? currentMessages(title) : path;
  return { name, machine: machine.id, ...languageField(dialect), source };
}

export async function loadExampleWithNeighbour(written: string): Promise<BenchProgram | undefined> {
  const program = await loadExample(written);
  const examples = program && (await listExamples(program.machine));
  const other = examples?.find(({ path }) => path === pathOf(written))?.neighbour;
  return program && other ? { ...program, neighbour: await loadExample(other) } : program;
}
