/** The course as the page has it. The build gathers the files, so a new folder needs no code. */
import chapterList from '../../../tutorials/chapters.json';
import type { Loader } from '../shell/on-demand.tsx';
import type { Program } from '../workbench/props.ts';
import { type Chapter, Course } from './format/course.ts';

/** What the default export of a file in `figures/` is given. */
export interface FigureProps<Data = unknown> {
  /** The JSON in the figure's block. */
  data: Data;
  /** The lesson's folder by file name, with parts filled in and comments in the page's language. */
  files: Record<string, string>;
  /** The learner's, as it is in the editor. */
  program: Program;
}

function byPathIn<Value>(folder: RegExp, modules: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(modules).map(([path, value]) => [path.replace(folder, '$1'), value]),
  );
}

export const figures = byPathIn(
  /^\.\/figures\/(.*)\.tsx$/,
  import.meta.glob('./figures/*.tsx') as Record<string, Loader<FigureProps>>,
);

const files = import.meta.glob<string>(['../../../tutorials/*/*', '!../../../tutorials/*/wrong*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const course = new Course(byPathIn(/^.*?\/tutorials\/(.*)$/, files), Object.keys(figures));
export const chapters: Chapter[] = chapterList;
