/** Reads one folder of `tutorials/`. */

import { type Dialect, findDialect } from '../../../bridge/machines/front-ends.ts';
import { DEFAULT_MACHINE } from '../../../bridge/machines/index.ts';
import { languageField } from '../../../bridge/program/program.ts';
import { type Exercise, filesIn, readExercise } from '../../../experiments/exercise/schema.ts';
import { type Catalog, LANGUAGES } from '../../../i18n/language.ts';
import { type Page, readPage } from './page.ts';

export interface Lesson {
  /** The folder's name without its number. It is the lesson's address and the key of its progress. */
  id: string;
  folder: string;
  /** The machine and the language of its starter, solution and rivals. */
  dialect: Dialect;
  /** A language that the folder lacks has the page of another. */
  pages: Catalog<Page>;
  exercise: Exercise;
  /** As written: with `[use name]` lines, and comments in every language. */
  starter: string;
  solution: string;
  /** All of the folder, by file name. */
  files: Record<string, string>;
}

/** Runs `read`, and puts the file's path before any error. */
export function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Error(`tutorials/${path}: ${(error as Error).message}`);
  }
}

export function idOf(folder: string): string {
  return folder.replace(/^\d+-/, '');
}

function otherPrograms({ worlds = [], neighbour }: Exercise): string[] {
  return worlds.flatMap(filesIn).concat(neighbour ?? []);
}

function extensionOf(dialect: Dialect, exercise: Exercise): string {
  const extension = findDialect(dialect)?.extension;
  if (!extension) throw new Error(`language: ${dialect.machine} has no ${dialect.language}.`);
  const odd = otherPrograms(exercise).find((name) => !name.endsWith(extension));
  if (odd) throw new Error(`${odd}: it must be a ${extension} file, as the starter is.`);
  return extension;
}

/** Throws an Error that names the file and its defect. */
export function readLesson(folder: string, files: Record<string, string>): Lesson {
  if (!/^\d+-[a-z0-9-]+$/.test(folder)) {
    throw new Error(`tutorials/${folder}: name the folder like "150-my-lesson", in lower case.`);
  }
  const read = <Result = string>(name: string, parse = (text: string) => text as Result): Result =>
    inFile(`${folder}/${name}`, () => {
      const text = files[name];
      if (text === undefined) throw new Error('this file is missing.');
      return parse(text);
    });

  const exercise = read('lesson.json', (text) => readExercise(JSON.parse(text)));
  const dialect = { machine: exercise.machine ?? DEFAULT_MACHINE, ...languageField(exercise) };
  const extension = inFile(`${folder}/lesson.json`, () => extensionOf(dialect, exercise));
  for (const name of otherPrograms(exercise)) read(name);
  const written = LANGUAGES.map((language) => `${language}.md`).filter((name) => name in files);
  const pageIn = (name: string): Page =>
    read(written.includes(name) ? name : (written[0] ?? name), readPage);
  return {
    id: idOf(folder),
    folder,
    dialect,
    pages: { en: pageIn('en.md'), ja: pageIn('ja.md') },
    exercise,
    starter: read(`starter${extension}`),
    solution: read(`solution${extension}`),
    files,
  };
}
