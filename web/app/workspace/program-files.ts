/** Programs from files and to files. */

import { DIALECTS, dialectOfFile } from '../../bridge/machines/front-ends.ts';
import { ImageError } from '../../bridge/program/machine.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import { languageField, type NamedProgram } from '../../bridge/program/program.ts';
import {
  decodeSource,
  MAX_SOURCE_BYTES,
  MAX_SOURCE_FILE_BYTES,
} from '../../bridge/program/source-text.ts';
import { currentMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { download, fileName, pickFiles, readBytes } from '../storage/files.ts';
import { toast } from '../ui/index.ts';
import { sourceExtension } from './machine-names.ts';
import { messages } from './messages.ts';
import { createDraft, currentMachine, visit } from './workspace.ts';

export const PROGRAM_EXTENSIONS = [...DIALECTS.map(({ extension }) => extension), '.bin', '.txt'];

/** A stray control character or two is for the assembler to point at. */
const MOST_CONTROL_CHARACTERS = 8;

function isBinary(text: string): boolean {
  return (text.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > MOST_CONTROL_CHARACTERS;
}

async function disassembled(binary: Uint8Array, machineId: string): Promise<string> {
  const machine = await loadPageMachine(machineId);
  try {
    return machine.disassemble(machine.imageOf(binary));
  } catch (error) {
    if (!(error instanceof ImageError)) throw error;
    throw new Error(diagnosticMessage(currentMessages(machine.texts), error.notice));
  }
}

/**
 * Reads source in any usual encoding, or disassembles a `.bin`. A file whose name tells no machine
 * is taken to be for `usualMachine`. Throws an error whose message is in the user's language.
 */
export async function readProgramFile(file: File, usualMachine: string): Promise<NamedProgram> {
  const text = currentMessages(messages);
  const tooLarge = new Error(text.fileTooLarge(MAX_SOURCE_BYTES / 2 ** 20));
  if (file.size > MAX_SOURCE_FILE_BYTES) throw tooLarge;
  const bytes = await readBytes(file);
  // Some editors and browsers add ".txt" to whatever name they are given.
  const fullName = file.name.replace(/\.txt$/i, '');
  const name = fullName.replace(/(?<=.)\.[a-z]+$/i, '');
  const dialect = dialectOfFile(fullName) ?? { machine: usualMachine, language: 'asm' };
  const { machine } = dialect;
  if (/\.bin$/i.test(file.name))
    return { name, machine, source: await disassembled(bytes, machine) };
  const source = decodeSource(bytes);
  if (isBinary(source)) throw new Error(text.notText(PROGRAM_EXTENSIONS.join(', ')));
  if (new Blob([source]).size > MAX_SOURCE_BYTES) throw tooLarge;
  return { name, machine, ...languageField(dialect), source };
}

/** Each file becomes a program in the list, and the first is shown. */
export async function openProgramFiles(files: File[]): Promise<void> {
  const text = currentMessages(messages);
  const places = [];
  for (const file of files) {
    try {
      places.push(createDraft(await readProgramFile(file, currentMachine.peek())));
    } catch (error) {
      toast(text.fileRefused(file.name, (error as Error).message), { tone: 'error' });
    }
  }
  if (places[0]) visit(places[0]);
  if (places.length > 1) toast(text.filesAdded(places.length), { tone: 'success' });
}

export async function chooseProgramFiles(): Promise<void> {
  // Phones grey out every file when asked for extensions that they do not know.
  const accept = matchMedia('(pointer: coarse)').matches ? undefined : PROGRAM_EXTENSIONS;
  await openProgramFiles(await pickFiles({ accept, multiple: true }));
}

export function downloadSource(program: NamedProgram): void {
  download(fileName(program.name, sourceExtension(program)), program.source);
}
