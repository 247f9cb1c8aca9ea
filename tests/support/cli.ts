import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './project.ts';

/** The built command, as users run it. `npm run build -- package` makes it. */
export const CLI = join(ROOT, 'dist/cli/main.js');

interface CliOptions {
  input?: string | Uint8Array;
  /** The project's root, unless given. */
  cwd?: string;
}

export function runCli(args: string[], { input = '', cwd = ROOT }: CliOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [CLI, ...args], {
    input,
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 300_000,
  });
  // A command that refuses its input need not have read it all.
  if (error && status === null) throw error;
  return { status, stdout, stderr };
}
