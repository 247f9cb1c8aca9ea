#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { asm } from './commands/asm.ts';
import { cc } from './commands/cc.ts';
import { disasm } from './commands/disasm.ts';
import { examples } from './commands/examples.ts';
import { laws } from './commands/laws.ts';
import { open, share } from './commands/links.ts';
import { run } from './commands/run.ts';
import { serve } from './commands/serve.ts';
import { world } from './commands/world.ts';
import { Call, type Command, helpFor } from './io/call.ts';
import { UsageError } from './io/errors.ts';
import { table, warn, write } from './io/terminal.ts';

const COMMANDS = new Map<string, Command>(
  Object.entries({ asm, cc, disasm, run, world, share, open, serve, examples, laws }),
);

function overview(): string {
  const rows = [...COMMANDS].map(([name, { operands, summary }]) => [
    `  ${name} ${operands}`,
    summary,
  ]);
  return `Usage: synthetica COMMAND [options]

${table(rows)}
A FILE is assembly, C ending in .c, a raw memory image ending in .bin, example:NAME,
or - for standard input. Every command has --help. Try: synthetica world example:ancestor
`;
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

async function main([name, ...args]: string[]): Promise<void> {
  if (name === undefined) throw new UsageError(`a command is needed\n\n${overview().trimEnd()}`);
  if (name === '--version' || name === '-v') return write(`${version()}\n`);
  if (['help', '--help', '-h'].includes(name)) {
    return args[0] === undefined ? write(overview()) : main([args[0], '--help']);
  }
  const command = COMMANDS.get(name);
  if (!command) {
    throw new UsageError(
      `there is no command "${name}". Choose from: ${[...COMMANDS.keys()].join(', ')}`,
    );
  }
  try {
    const call = new Call(command, args);
    await (call.has('help') ? write(helpFor(name, command)) : command.run(call));
  } catch (error) {
    if (error instanceof UsageError) error.message += `\nSee "synthetica ${name} --help".`;
    throw error;
  }
}

// A reader such as `head` may leave early; that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') warn(`synthetica: error: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});
process.stderr.on('error', () => {});

try {
  await main(process.argv.slice(2));
} catch (error) {
  const { message } = error as Error;
  if (message) warn(`synthetica: error: ${message}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
