import type { Command } from '../io/call.ts';
import { checkOutputs, writeOutput } from '../io/files.ts';
import { hex, write } from '../io/terminal.ts';
import { formatListing } from '../programs/listing.ts';
import { PROGRAM_OPTIONS, readProgram } from '../programs/program.ts';

export const asm: Command = {
  operands: 'FILE',
  summary: 'Assemble a program',
  options: {
    format: {
      value: 'listing|hex',
      help: 'what to print (default: the listing, or nothing with -o)',
    },
    output: { value: 'OUT.bin', short: 'o', help: 'write the whole memory to a file' },
    ...PROGRAM_OPTIONS,
  },

  async run(call) {
    const file = call.onlyFile();
    const output = call.text('output');
    const format = call.choice('format', ['listing', 'hex']) ?? (output ? undefined : 'listing');
    if (output === '-') call.forbid(['format'], 'cannot share standard output with -o -');
    checkOutputs([output], [file]);

    const { machine, assembly, image } = await readProgram(call, file);
    if (output) await writeOutput(output, [machine.binaryOf(image)]);
    if (format === 'hex') await write(`${hex(image.bytes)}\n`);
    if (format === 'listing') await write(formatListing(assembly.listing, assembly.capacity));
  },
};
