import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The text of a file, by its path from the project's root. */
export function readProjectFile(path: string): string {
  return readFileSync(join(ROOT, path), 'utf8');
}

/** A page of docs/, without the padding that the formatter puts in its tables. */
export function readManual(name: string): string {
  return readProjectFile(`docs/${name}.md`).replace(/^\|.*/gm, (row) =>
    row
      .replace(/(\S) +\|/g, (gap, last) => (last === '|' ? gap : `${last} |`))
      .replace(/(?<=\|) +(?=\|)/g, '  '),
  );
}

let scratch: string | undefined;

/** A new empty folder, removed when the tests end. */
export function temporaryFolder(): string {
  if (!scratch) {
    const created = mkdtempSync(join(tmpdir(), 'synthetica-test-'));
    process.on('exit', () => rmSync(created, { recursive: true, force: true }));
    scratch = created;
  }
  return mkdtempSync(join(scratch, 'folder-'));
}

/** A temporary folder holding these files, by their paths in it. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = temporaryFolder();
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** The environment, less what `npm test` hands down that would point npm back at the project. */
export function environmentOutsideNpm(): NodeJS.ProcessEnv {
  const isHandedDown = (name: string) => /^npm_(?!config_(registry|cache|userconfig))/.test(name);
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isHandedDown(name)));
}

/** The first code block of a language in a page of the manual, so that tests run what it shows. */
export function fencedBlock(markdown: string, language: string): string {
  const code = markdown.split(`\n\`\`\`${language}\n`)[1]?.split('```')[0];
  if (code === undefined) throw new Error(`The page has no block of ${language}.`);
  return code;
}
