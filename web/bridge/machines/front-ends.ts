/** The languages that lead to each machine. A compiler is fetched only when it is first asked for. */

import type { Catalog } from '../../i18n/language.ts';
import type { Compiler } from '../program/compiler.ts';
import { assemblerOf, type FrontEnd } from '../program/front-end.ts';
import type { Machine } from '../program/machine.ts';
import type { SourceTexts } from '../program/machine-texts.ts';
import { isAssembly, languageOf, type Program, type SourceLanguage } from '../program/program.ts';
import { type Core, loadCore } from '../wasm/core.ts';
import type { CompilerExports } from '../wasm/exports.ts';
import { loadOnce } from '../wasm/load-once.ts';
import { DEFAULT_MACHINE, MACHINES, type MachineId } from './index.ts';

/** Which front end reads a source. */
export type Dialect = Pick<Program, 'machine' | 'language'>;

interface DialectEntry {
  machine: MachineId;
  language: SourceLanguage;
  name: string;
  /** Of its source files, with the dot. */
  extension: string;
  /** What a new program holds. */
  blank: string;
}

export const DIALECTS: DialectEntry[] = [
  ...MACHINES.map(
    ({ id, name, extension }): DialectEntry => ({
      machine: id,
      language: 'asm',
      name,
      extension,
      blank: '',
    }),
  ),
  {
    machine: DEFAULT_MACHINE,
    language: 'c',
    name: 'Synthetica C',
    extension: '.c',
    blank: '#include <organism.h>\n\nint main(void) {\n  \n}\n',
  },
  {
    machine: DEFAULT_MACHINE,
    language: 'blocks',
    name: 'Blocks',
    extension: '.blocks',
    blank: '{"blocks":1,"scripts":[[0,0,["born",160,1,32,4,0]]]}\n',
  },
];

/** Undefined for a machine or a language that this version lacks. */
export function findDialect(dialect: Dialect): DialectEntry | undefined {
  return DIALECTS.find(
    ({ machine, language }) => machine === dialect.machine && language === languageOf(dialect),
  );
}

/** The one whose source files are named so, in any case. */
export function dialectOfFile(fileName: string): DialectEntry | undefined {
  return DIALECTS.find(({ extension }) => fileName.toLowerCase().endsWith(extension));
}

const cores = new Map<string, Promise<Core<CompilerExports>>>();

/** Each host has its own way to texts: the package has both languages, the page one, a worker none. */
export async function compilerFor(
  machine: Machine,
  texts: Promise<Catalog<SourceTexts>> | Catalog<SourceTexts>,
): Promise<Compiler> {
  const wasm = new URL('../../../build/wasm/cc.wasm', import.meta.url);
  const [{ Compiler }, core, loaded] = await Promise.all([
    import('../program/compiler.ts'),
    loadOnce(cores, 'cc', () => loadCore<CompilerExports>(wasm)),
    texts,
  ]);
  return new Compiler(machine, core, loaded);
}

/** Without `compilerTexts`, a compiler's diagnostics read as their codes. */
export async function frontEndFor(
  machine: Machine,
  program: Pick<Program, 'language'>,
  compilerTexts: () => Promise<Catalog<SourceTexts>> = async () => machine.texts,
): Promise<FrontEnd> {
  if (isAssembly(program)) return assemblerOf(machine);
  const language = findDialect({ ...program, machine: machine.id })?.language;
  if (language === 'c') return compilerFor(machine, compilerTexts());
  if (language === 'blocks') {
    const [{ BlocksFrontEnd }, compiler] = await Promise.all([
      import('../../blocks/front-end.ts'),
      compilerFor(machine, machine.texts),
    ]);
    return new BlocksFrontEnd(compiler);
  }
  throw new Error(`There is no language called "${program.language}" for ${machine.id}.`);
}
