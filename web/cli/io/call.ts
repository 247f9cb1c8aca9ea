/** A command's options, declared once for both the parser and `--help`. */
import { parseArgs } from 'node:util';
import { UsageError } from './errors.ts';
import { formatCount, table } from './terminal.ts';

export interface Option {
  /** What its value is called in the help. Without one it is a switch. */
  value?: string;
  short?: string;
  repeats?: boolean;
  help: string;
}

export interface Command {
  /** What follows the command's name, options apart. */
  operands: string;
  summary: string;
  /** A paragraph for the command's own help. */
  details?: string;
  options: Record<string, Option>;
  run(call: Call): Promise<void>;
}

function optionsOf(command: Command): Record<string, Option> {
  return { ...command.options, help: { short: 'h', help: 'show this help' } };
}

export function helpFor(name: string, command: Command): string {
  const rows = Object.entries(optionsOf(command)).map(([long, { short, value = '', help }]) => [
    `  ${short ? `-${short}, ` : ''}--${long} ${value}`.trimEnd(),
    help,
  ]);
  const usage = ['Usage: synthetica', name, command.operands, '[options]'].filter(Boolean);
  const parts = [usage.join(' '), `${command.summary}.`, command.details, table(rows)];
  return parts.filter(Boolean).join('\n\n');
}

/** Reads 30000, 30_000, 30,000, 3e4 or 0x7530. */
export function parseWhole(text: string, what: string, least: number, most: number): number {
  const written = /^(\d+|\d{1,3}([_,]\d{3})+|\d+e\d+|0x[\da-f]+)$/i.test(text);
  const value = written ? Number(text.replace(/[_,]/g, '')) : Number.NaN;
  if (value >= least && value <= most) return value;
  const range = `from ${formatCount(least)} to ${formatCount(most)}`;
  throw new UsageError(`${what} must be a whole number ${range}, not "${text}"`);
}

export class Call {
  readonly operands: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(command: Command, args: string[]) {
    const known = new Map(Object.entries(optionsOf(command)));
    const options = Object.fromEntries(
      [...known].map(([name, { value, short }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
      ]),
    );
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.operands.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value } = token;
      const option = known.get(name);
      if (!option) throw new UsageError(`there is no option ${rawName}`);
      if (option.value && (!value || value.startsWith('--'))) {
        throw new UsageError(`${rawName} needs a value: ${rawName} ${option.value}`);
      }
      if (!option.value && value !== undefined) throw new UsageError(`${rawName} takes no value`);
      if (option.value && !option.repeats && this.has(name)) {
        throw new UsageError(`${rawName} is given twice`);
      }
      this.#values.set(name, [...this.all(name), value ?? '']);
    }
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name)[0];
  }

  whole(name: string, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : parseWhole(text, `--${name}`, least, most);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const chosen = choices.find((choice) => choice === text?.toLowerCase());
    if (text === undefined || chosen) return chosen;
    throw new UsageError(`--${name} must be one of ${choices.join(', ')}, not "${text}"`);
  }

  /** Refuses options that would otherwise be ignored. */
  forbid(names: string[], reason: string): void {
    const given = names.find((name) => this.has(name));
    if (given) throw new UsageError(`--${given} ${reason}`);
  }

  noOperands(): void {
    const [extra] = this.operands;
    if (extra !== undefined) throw new UsageError(`only options are taken here, not "${extra}"`);
  }

  onlyFile(): string {
    const [file, extra] = this.operands;
    if (file === undefined) throw new UsageError('a FILE is needed');
    if (extra !== undefined) throw new UsageError(`one FILE is needed, and "${extra}" is a second`);
    return file;
  }
}
