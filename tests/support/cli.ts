import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './project.ts';

/** The built command, as users run it. `npm run build -- package` makes it. */
export const CLI = join(ROOT, 'dist/cli/main.js');

interface CliOptions {
  input?: string | Uint8Array;
  /** The project's root, unless given. */
  cwd?: string;
  /** For Node itself, such as a cap on memory. */
  nodeFlags?: string[];
}

export function runCli(
  args: string[],
  { input = '', cwd = ROOT, nodeFlags = [] }: CliOptions = {},
) {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [...nodeFlags, CLI, ...args],
    {
      input,
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 300_000,
    },
  );
  // A command that refuses its input need not have read it all.
  if (error && status === null) throw error;
  return { status, stdout, stderr };
}

/** What `world --json` prints for a call, which is split at its spaces and must succeed. */
export function worldJson(call: string, options?: CliOptions) {
  const args = ['world', ...call.split(' ').filter(Boolean), '--json'];
  const { status, stdout, stderr } = runCli(args, options);
  if (status !== 0) throw new Error(`world ${call} ended with status ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}

/** Runs `serve` on a free port for as long as `use` takes. */
export async function whileServing(use: (url: string) => Promise<void>, cli = CLI): Promise<void> {
  const child = spawn(process.execPath, [cli, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    for await (const line of createInterface(child.stdout)) {
      const url = /http:\S+/.exec(line)?.[0];
      if (url) return await use(url);
    }
    throw new Error('serve ended without printing its address.');
  } finally {
    child.kill();
  }
}
