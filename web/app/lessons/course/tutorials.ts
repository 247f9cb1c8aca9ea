/** The course as the page has it. The build gathers the files, so a new folder needs no code. */
import chapterList from '../../../../tutorials/chapters.json';
import type { Program } from '../../../bridge/program/program.ts';
import { type Chapter, Course } from '../format/course.ts';

/** What the default export of a file in `figures/` is given. */
export interface FigureProps<Data = unknown> {
  /** The JSON in the figure's code fence. */
  data: Data;
  /** The lesson's folder by file name, with parts filled in and comments in the page's language. */
  files: Record<string, string>;
  /** The learner's, as it is in the editor. */
  program: Program;
}

const figureNames = Object.keys(import.meta.glob('../figures/*.tsx')).map((path) =>
  path.replace(/^.*\/|\.tsx$/g, ''),
);

const files = import.meta.glob<string>(
  ['../../../../tutorials/*/*', '!../../../../tutorials/*/wrong*'],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

const byPath = Object.entries(files).map(([path, text]) => [path.split('/tutorials/')[1], text]);

export const course = new Course(Object.fromEntries(byPath), figureNames);
export const chapters: Chapter[] = chapterList;
