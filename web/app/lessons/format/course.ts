/** All of `tutorials/`. A malformed lesson is listed with its defect, and leaves the rest alone. */

import { fillParts, partOf, partsMarked, partsUsed } from '../../../experiments/exercise/parts.ts';
import { filesIn } from '../../../experiments/exercise/schema.ts';
import type { Attempt } from '../../../experiments/exercise/verdict.ts';
import type { Catalog, Language } from '../../../i18n/language.ts';
import { withCommentsIn } from './comments.ts';
import { idOf, inFile, type Lesson, readLesson } from './lesson.ts';
import { allPassages } from './page.ts';
import { reuseIn, takesOwnParts } from './reuse.ts';

/** It holds the lessons whose folders are numbered from `from` up to the next chapter's. */
export type Chapter = Catalog<string> & { from: number };

export interface BrokenLesson {
  id: string;
  folder: string;
  problem: string;
}

interface Part {
  /** The one in which it is written. */
  lesson: Lesson;
  /** From that lesson's solution. */
  text: string;
}

export const numberOf = (folder: string): number => Number.parseInt(folder, 10) || 0;

function foldersOf(files: Record<string, string>): [string, Record<string, string>][] {
  const folders = new Map<string, Record<string, string>>();
  for (const [path, text] of Object.entries(files)) {
    const [folder = '', name] = path.split('/');
    const plain = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    if (name) folders.set(folder, { ...folders.get(folder), [name]: plain });
  }
  return [...folders].sort(([a], [b]) => numberOf(a) - numberOf(b) || (a < b ? -1 : 1));
}

export class Course {
  readonly lessons: Lesson[] = [];
  readonly broken: BrokenLesson[] = [];
  readonly parts = new Map<string, Part>();

  /** `files` are by path, such as "110-registers/en.md". */
  constructor(files: Record<string, string>, figureNames: string[]) {
    for (const [folder, own] of foldersOf(files)) {
      try {
        this.#add(readLesson(folder, own), figureNames);
      } catch (error) {
        this.broken.push({ id: idOf(folder), folder, problem: (error as Error).message });
      }
    }
  }

  lesson(id: string): Lesson | undefined {
    return this.lessons.find((lesson) => lesson.id === id);
  }

  /** A lesson's program as it is shown, with the course's own parts. */
  program(written: string, language: Language): string {
    const whole = fillParts(written, (name) => this.parts.get(name)?.text ?? '');
    return withCommentsIn(language, whole);
  }

  /** `seed` draws the further inputs. `language` is that of the comments in a failed reuse. */
  attempt(lesson: Lesson, source: string, seed = 1, language: Language = 'en'): Attempt {
    const { dialect, exercise, files } = lesson;
    const { cases, worlds = [] } = exercise;
    const rivals = worlds
      .flatMap(filesIn)
      .map((name) => [name, this.program(files[name] ?? '', 'en')]);
    const parts = [...this.parts];
    const ownParts = parts.filter(([, part]) => part.lesson === lesson).map(([name]) => name);
    const reusers = this.lessons.filter(
      (later) =>
        takesOwnParts(later) && partsUsed(later.starter).some((name) => ownParts.includes(name)),
    );
    return {
      ...dialect,
      source,
      starter: this.program(lesson.starter, 'en'),
      solution: this.program(lesson.solution, 'en'),
      seed,
      cases,
      worlds,
      rivals: Object.fromEntries(rivals),
      ownParts,
      standardParts: Object.fromEntries(
        parts.map(([name, { text }]) => [name, withCommentsIn(language, text)]),
      ),
      reuses: reusers.map((later) => reuseIn(later, language)),
    };
  }

  #add(lesson: Lesson, figureNames: string[]): void {
    const { id, folder, files, pages, solution } = lesson;
    const namesake = this.lesson(id);
    if (namesake) throw new Error(`tutorials/${folder}: ${namesake.folder} has the same name.`);
    for (const [name, text] of Object.entries(files)) {
      inFile(`${folder}/${name}`, () => {
        const unknown = partsUsed(text).find((part) => !this.parts.has(part));
        if (unknown) throw new Error(`no earlier solution has a part "${unknown}".`);
      });
    }
    for (const passage of Object.values(pages).flatMap(allPassages)) {
      if (passage.kind !== 'figure' || figureNames.includes(passage.name)) continue;
      const known = figureNames.join(', ');
      throw new Error(`tutorials/${folder}: there is no figure "${passage.name}". Use ${known}.`);
    }
    const whole = fillParts(solution, (name) => this.parts.get(name)?.text ?? '');
    const added = partsMarked(solution)
      .filter((name) => !this.parts.has(name))
      .map((name) => {
        const text = partOf(whole, name);
        if (text) return { name, text };
        throw new Error(`tutorials/${folder}: the solution has no "[/${name}]" to end that part.`);
      });
    for (const { name, text } of added) this.parts.set(name, { lesson, text });
    this.lessons.push(lesson);
  }
}
