/** From a FILE on the command line to something that a machine can run. */

import { isUtf8 } from 'node:buffer';
import { dialectOfFile, findDialect } from '../../bridge/machines/front-ends.ts';
import { DEFAULT_MACHINE, MACHINES } from '../../bridge/machines/index.ts';
import { loadFrontEnd } from '../../bridge/machines/load-front-end.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import { assemblerOf, type Build, type FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import { SOURCE_LANGUAGES, type SourceLanguage } from '../../bridge/program/program.ts';
import {
  decodeSource,
  MAX_SOURCE_BYTES,
  MAX_SOURCE_FILE_BYTES,
} from '../../bridge/program/source-text.ts';
import type { Call, Option } from '../io/call.ts';
import { remarkOn } from '../io/diagnostics.ts';
import { blaming, InputError, UsageError } from '../io/errors.ts';
import { displayName, mebibytes, readBytes } from '../io/files.ts';
import { warn } from '../io/terminal.ts';
import { examplePath, stemOf } from './examples.ts';

export interface ProgramText {
  /** As the user wrote it, for messages. */
  file: string;
  name: string;
  machine: Machine;
  frontEnd: FrontEnd;
  /** Of a raw image, its disassembly. */
  source: string;
  /** Only of a raw image. */
  raw?: Image;
  /** The file is in an older encoding, which it does not name. */
  isGuessed?: boolean;
}

export interface Program extends ProgramText {
  assembly: Build;
  image: Image;
}

export const MACHINE_IDS = MACHINES.map(({ id }) => id);
const RAW_SETTINGS = ['memory', 'isa'];

export const LANGUAGE_OPTION: Option = {
  value: SOURCE_LANGUAGES.join('|'),
  help: "what the source is written in (default: by the file's extension, or else asm)",
};

export const PROGRAM_OPTIONS: Record<string, Option> = {
  language: LANGUAGE_OPTION,
  machine: { value: 'ID', help: `${MACHINE_IDS.join(', ')} (default: by the file's extension)` },
  memory: { value: 'N', help: "memory size for a .bin (default: the file's length)" },
  isa: { value: 'N', help: 'instruction set for a .bin: 1 or 2 (default: 2)' },
};

export function chosenMachine(call: Call): string | undefined {
  return call.choice('machine', MACHINE_IDS);
}

export function isBinaryFile(file: string): boolean {
  return /\.bin$/i.test(file);
}

export function isSourceFile(file: string): boolean {
  return file.startsWith('example:') || dialectOfFile(file) !== undefined;
}

function rawSettings(call: Call): Record<string, number> {
  const given = { memory: call.whole('memory', 1, 256), isa: call.whole('isa', 1, 2) };
  return Object.fromEntries(
    Object.entries(given).filter((entry): entry is [string, number] => entry[1] !== undefined),
  );
}

/** Options come first, then the file's extension. */
function frontEndOf(call: Call, path: string, usualLanguage: SourceLanguage): Promise<FrontEnd> {
  const named = dialectOfFile(path);
  const machine = chosenMachine(call) ?? named?.machine ?? DEFAULT_MACHINE;
  const implied = named?.machine === machine ? named.language : usualLanguage;
  const chosen = call.choice('language', [...SOURCE_LANGUAGES]);
  const dialect = { machine, language: chosen ?? implied };
  if (!findDialect(dialect)) throw new UsageError(`${machine} is programmed only in asm`);
  return loadFrontEnd(dialect);
}

interface Reading {
  isRaw?: boolean;
  /** For a file whose name does not tell. */
  usualLanguage?: SourceLanguage;
}

export async function readProgramText(
  call: Call,
  operand: string,
  { isRaw = isBinaryFile(operand), usualLanguage = 'asm' }: Reading = {},
): Promise<ProgramText> {
  if (!isRaw && !call.operands.some(isBinaryFile)) {
    call.forbid(RAW_SETTINGS, 'is for .bin files; source has a directive for it');
  }
  const settings = rawSettings(call);
  const path = operand.startsWith('example:')
    ? examplePath(operand.slice('example:'.length))
    : operand;
  const written = await frontEndOf(call, path, usualLanguage);
  const { machine } = written;
  const frontEnd = isRaw ? assemblerOf(machine) : written;
  const limit = `a program is ${mebibytes(MAX_SOURCE_BYTES)}`;
  const bytes = await readBytes(path, MAX_SOURCE_FILE_BYTES, limit);
  const program = {
    file: displayName(operand),
    name: path === '-' ? 'program' : stemOf(path),
    machine,
    frontEnd,
  };
  if (!isRaw) {
    const source = decodeSource(bytes);
    const isGuessed = !isUtf8(bytes) && !bytes.includes(0);
    if (Buffer.byteLength(source) <= MAX_SOURCE_BYTES) return { ...program, source, isGuessed };
    throw new InputError(`${program.file} is too large: the limit for ${limit}`);
  }
  const raw = await blaming(program.file, () => machine.imageOf(bytes, settings));
  return { ...program, source: machine.disassemble(raw), raw };
}

/** Prints every diagnostic, and throws if one is an error. */
export function buildProgram(text: ProgramText): Program {
  const { file, frontEnd, source, raw } = text;
  const assembly = frontEnd.build(source);
  if (raw) return { ...text, assembly, image: raw };
  for (const diagnostic of assembly.diagnostics) {
    const message = diagnosticMessage(frontEnd.texts.en, diagnostic);
    warn(remarkOn(text, { ...diagnostic, message }));
  }
  if (!assembly.ok && text.isGuessed) {
    warn(
      `${file}: note: read as Shift_JIS or Windows-1252. If it looks garbled, save it as UTF-8.`,
    );
  }
  if (!assembly.ok) throw new InputError();
  return { ...text, assembly, image: assembly.image };
}

export async function readProgram(call: Call, operand: string): Promise<Program> {
  return buildProgram(await readProgramText(call, operand));
}
