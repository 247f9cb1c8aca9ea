import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dialectOfFile } from '../../bridge/machines/front-ends.ts';
import type { Catalog } from '../../i18n/language.ts';
import { InputError } from '../io/errors.ts';

export const EXAMPLES = fileURLToPath(new URL('../../../examples', import.meta.url));

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** The bundled programs, less the scenarios' own. A name that several machines share keeps its extension. */
export function listExamples(): { name: string; path: string }[] {
  const paths = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
    .filter((path) => dialectOfFile(path) && dirname(path) !== 'scenarios')
    .sort();
  return paths.map((path) => {
    const isShared = paths.some((other) => other !== path && stemOf(other) === stemOf(path));
    return { name: isShared ? basename(path) : stemOf(path), path: join(EXAMPLES, path) };
  });
}

/** As the page's menu has it, from the index in the example's folder. */
export function titleOf(path: string): string {
  const index: { name: string; title: Catalog<string> }[] = JSON.parse(
    readFileSync(join(dirname(path), 'index.json'), 'utf8'),
  );
  return index.find(({ name }) => name === stemOf(path))?.title.en ?? '';
}

export function examplePath(name: string): string {
  const examples = listExamples();
  const matches = examples.filter(({ path }) => [stemOf(path), basename(path)].includes(name));
  if (matches[0] && matches.length === 1) return matches[0].path;
  const choices = (matches.length > 0 ? matches : examples).map((example) => example.name);
  const problem = matches.length > 0 ? 'there is more than one' : 'there is no';
  throw new InputError(`${problem} example "${name}". Choose from: ${choices.join(', ')}`);
}
