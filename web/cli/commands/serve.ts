import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from '../io/call.ts';
import { cannot, InputError } from '../io/errors.ts';
import { warn, write } from '../io/terminal.ts';
import { serveFolder } from '../serve/server.ts';

/** Browsers keep saved programs by port, so it is always the same, and one that little else uses. */
export const DEFAULT_PORT = 7968;
const SPARE_PORTS = 20;
const SITE = fileURLToPath(new URL('../../../dist/site', import.meta.url));

async function listen(port: number, spares: number): Promise<string> {
  try {
    return (await serveFolder(SITE, port)).url;
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (!isTaken || spares === 0) throw cannot(`listen on port ${port}`, error);
    warn(
      `Port ${port} is in use. Programs saved in the browser stay with the port they were saved on.`,
    );
    return listen(port + 1, spares - 1);
  }
}

export const serve: Command = {
  operands: '',
  summary: 'Serve the playground to this computer',
  options: {
    port: { value: 'N', help: `0 for any (default: ${DEFAULT_PORT}, or the next that is free)` },
  },

  async run(call) {
    call.noOperands();
    const port = call.whole('port', 0, 65_535);
    if (!existsSync(join(SITE, 'index.html'))) {
      throw new InputError(`the playground is not built: run "npm run build" to make ${SITE}`);
    }
    const url = await (port === undefined ? listen(DEFAULT_PORT, SPARE_PORTS) : listen(port, 0));
    await write(`Synthetica Playground is at ${url}\nPress Ctrl+C to stop.\n`);
  },
};
