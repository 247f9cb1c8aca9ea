/** The lessons in `tutorials/`, read from the disk as the build reads them. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Course } from '../../web/app/lessons/format/course.ts';
import { ROOT, readProjectFile } from './project.ts';

export const tutorialFiles = Object.fromEntries(
  readdirSync(join(ROOT, 'tutorials'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) =>
      readdirSync(join(ROOT, 'tutorials', name)).map((file) => `${name}/${file}`),
    )
    .map((path) => [path, readProjectFile(`tutorials/${path}`)]),
);

export const figureNames = readdirSync(join(ROOT, 'web/app/lessons/figures'))
  .filter((name) => name.endsWith('.tsx'))
  .map((name) => name.replace('.tsx', ''));

export const course = new Course(tutorialFiles, figureNames);
