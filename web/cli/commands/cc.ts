import type { Command } from '../io/call.ts';
import { UsageError } from '../io/errors.ts';
import { checkOutputs, writeOutput } from '../io/files.ts';
import { writeText } from '../io/terminal.ts';
import { buildProgram, LANGUAGE_OPTION, readProgramText } from '../programs/program.ts';

export const cc: Command = {
  operands: 'FILE',
  summary: 'Compile Synthetica C or blocks, and print the assembly',
  options: {
    output: { value: 'OUT', short: 'o', help: 'write it to a file' },
    emit: { value: 'asm|c', help: 'what to print (default: asm)' },
    language: { ...LANGUAGE_OPTION, help: "(default: by the file's extension, or else c)" },
  },

  async run(call) {
    const file = call.onlyFile();
    const output = call.text('output');
    const emit = call.choice('emit', ['asm', 'c']);
    checkOutputs([output], [file]);

    const text = await readProgramText(call, file, { usualLanguage: 'c' });
    if (text.frontEnd.language === 'asm') {
      throw new UsageError(
        `${text.file} is not C, so there is nothing to compile. Try "synthetica asm"`,
      );
    }
    const { source, assembly } = buildProgram(text);
    const result = emit === 'c' ? (assembly.c?.text ?? source) : (assembly.assembly ?? '');
    await (output ? writeOutput(output, [result]) : writeText(result));
  },
};
