import { readFileSync } from 'node:fs';
import type { Command } from '../call.ts';
import { examplePath, listExamples } from '../examples.ts';
import { table, write } from '../terminal.ts';

/** The first line, less its comment marker. */
function titleOf(path: string): string {
  return /^[;/\s]*(.*)/.exec(readFileSync(path, 'utf8'))?.[1] ?? '';
}

export const examples: Command = {
  operands: '[NAME]',
  summary: 'List the bundled examples, or print the source of one',
  options: {},

  async run(call) {
    if (call.operands.length > 0) {
      return write(readFileSync(examplePath(call.onlyFile().replace(/^example:/, ''))));
    }
    await write(table(listExamples().map(({ name, path }) => [`example:${name}`, titleOf(path)])));
  },
};
