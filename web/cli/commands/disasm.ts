import type { Command } from '../call.ts';
import { isSourceFile, PROGRAM_OPTIONS, readProgram, readProgramText } from '../program.ts';
import { writeText } from '../terminal.ts';

export const disasm: Command = {
  operands: 'FILE.bin',
  summary: 'Print source that assembles to the same bytes',
  options: PROGRAM_OPTIONS,

  async run(call) {
    const file = call.onlyFile();
    if (!isSourceFile(file)) return writeText((await readProgramText(call, file, true)).source);
    const { machine, image } = await readProgram(call, file);
    await writeText(machine.disassemble(image));
  },
};
