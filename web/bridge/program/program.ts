/** What a program may be written in. Every machine has assembly; the others lead to Synthetica's. */
export const SOURCE_LANGUAGES = ['asm', 'c', 'blocks'] as const;
export type SourceLanguage = (typeof SOURCE_LANGUAGES)[number];

export interface Program {
  /** A machine's id. One that this version lacks came from a newer one. */
  machine: string;
  /** Assembly if left out. One that this version lacks came from a newer one. */
  language?: string;
  source: string;
}

export interface NamedProgram extends Program {
  name: string;
}

/** A program as it is kept and shared, with any second one that stands beside it on the bench. */
export interface BenchProgram extends NamedProgram {
  neighbour?: NamedProgram;
}

/** Where a run stands. */
export interface Position {
  /** Instructions run so far. */
  step: number;
  /** Source lines, from 1. */
  breakpoints: number[];
}

type Written = Pick<Program, 'language'>;

export function isSourceLanguage(name: unknown): name is SourceLanguage {
  return SOURCE_LANGUAGES.some((language) => language === name);
}

export function languageOf({ language = 'asm' }: Written): string {
  return language;
}

export function isAssembly(program: Written): boolean {
  return languageOf(program) === 'asm';
}

/** To spread into what is stored. Assembly has no field, so that it stays at version 1. */
export function languageField(program: Written): Written {
  return isAssembly(program) ? {} : { language: program.language };
}

/** Without whatever else the caller's object holds. */
export function bareProgram(program: NamedProgram): NamedProgram {
  const { machine, name, source } = program;
  return { machine, name, ...languageField(program), source };
}

/** Version 1's readers drop a field that they do not know, and would take any source for assembly. */
export function versionFor(programs: Written[]): 1 | 2 {
  return programs.every(isAssembly) ? 1 : 2;
}

/** Checks stored data. Undefined if it is no program. */
export function readNamedProgram(value: unknown): NamedProgram | undefined {
  const { machine, name, language = 'asm', source } = Object(value) as Record<string, unknown>;
  if (typeof machine !== 'string' || typeof name !== 'string') return;
  if (typeof language !== 'string' || typeof source !== 'string') return;
  return bareProgram({ machine, name, language, source });
}

/** To spread into what is stored. */
export function neighbourField({ neighbour }: BenchProgram): Pick<BenchProgram, 'neighbour'> {
  return neighbour ? { neighbour: bareProgram(neighbour) } : {};
}

/** Version 1's readers would drop a neighbour too. */
export function benchVersionFor(program: BenchProgram): 1 | 2 {
  return program.neighbour ? 2 : versionFor([program]);
}

/** As `readNamedProgram`, with its neighbour. */
export function readBenchProgram(value: unknown): BenchProgram | undefined {
  const program = readNamedProgram(value);
  const stored = (Object(value) as Record<string, unknown>).neighbour;
  if (!program || stored === undefined) return program;
  const neighbour = readNamedProgram(stored);
  return neighbour && { ...program, neighbour };
}
