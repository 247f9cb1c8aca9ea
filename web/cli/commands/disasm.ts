import type { Command } from '../io/call.ts';
import { writeText } from '../io/terminal.ts';
import {
  isSourceFile,
  PROGRAM_OPTIONS,
  readProgram,
  readProgramText,
} from '../programs/program.ts';

export const disasm: Command = {
  operands: 'FILE.bin',
  summary: 'Print source that assembles to the same bytes',
  options: PROGRAM_OPTIONS,

  async run(call) {
    const file = call.onlyFile();
    if (!isSourceFile(file) && !call.has('language')) {
      return writeText((await readProgramText(call, file, { isRaw: true })).source);
    }
    const { machine, image } = await readProgram(call, file);
    await writeText(machine.disassemble(image));
  },
};
