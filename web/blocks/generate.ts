/** Spells blocks as Synthetica C, and says which block each line came from. */
import { CNames, cComment } from './c-names.ts';
import {
  type Block,
  blocksOf,
  everyBlock,
  NEIGHBOUR,
  type Script,
  SETTINGS,
  type Socket,
} from './shapes.ts';

export interface GeneratedC {
  text: string;
  /** For each line from the first. Undefined for one that belongs to the whole program. */
  origins: (Block | undefined)[];
  /** The user's name for each of the C's variables and functions. */
  names: Map<string, string>;
}

interface Expression {
  text: string;
  /** It has an operator between two operands. */
  isCompound?: boolean;
  /** C would take it as an `int`. */
  isSigned?: boolean;
}

const BUILDERS = {
  buildHull: 'build_hull',
  buildAssembler: 'build_assembler',
  buildDisassembler: 'build_disassembler',
};

const computer = (index: number): string => (index === NEIGHBOUR ? 'NEIGHBOUR' : String(index));

const operand = ({ text, isCompound }: Expression): string => (isCompound ? `(${text})` : text);

function asUnsigned(expression: Expression): string {
  return /^\d+$/.test(expression.text) ? `${expression.text}u` : `(unsigned)${operand(expression)}`;
}

class Generator {
  readonly names = new CNames();
  readonly lines: { text: string; origin?: Block }[] = [];
  /** The variables that no loop or function has as its own. */
  readonly globals = new Map<string, string>();
  readonly #memorySize: number;
  #locals: string[] = [];
  #depth = 0;

  constructor(memorySize: number) {
    this.#memorySize = memorySize;
  }

  signature(hat: Block): string {
    if (hat[0] !== 'define') return 'void main(void)';
    const parameters = hat[2].map((name) => `unsigned ${this.names.of('variable', name)}`);
    return `void ${this.names.of('function', hat[1])}(${parameters.join(', ') || 'void'})`;
  }

  script(hat: Block, blocks: Block[]): void {
    this.#locals = hat[0] === 'define' ? hat[2] : [];
    this.lines.push({ text: '' });
    this.#braces(hat, this.signature(hat), blocks);
  }

  #add(origin: Block, ...texts: string[]): void {
    for (const text of texts) this.lines.push({ text: '  '.repeat(this.#depth) + text, origin });
  }

  #inside(blocks: Block[]): void {
    this.#depth++;
    for (const block of blocks) this.#statement(block);
    this.#depth--;
  }

  #braces(origin: Block, head: string, blocks: Block[], tail = '}'): void {
    this.#add(origin, `${head} {`);
    this.#inside(blocks);
    this.#add(origin, tail);
  }

  #variable(name: string): string {
    const given = this.names.of('variable', name);
    if (!this.#locals.includes(name)) this.globals.set(given, name);
    return given;
  }

  #statement(block: Block): void {
    const add = (...texts: string[]) => this.#add(block, ...texts);
    const value = (socket: Socket) => this.#expression(socket).text;
    switch (block[0]) {
      case 'buildHull':
      case 'buildAssembler':
      case 'buildDisassembler':
        add(`${BUILDERS[block[0]]}(${block[2]}, ${value(block[1])});`);
        break;
      case 'buildComputer':
        add(`build_computer(${block[3]}, ${value(block[1])}, ${value(block[2])});`);
        break;
      case 'repair':
        add(`assembler[0].place = ${block[1]};`, 'assembler[0].repair = 1;');
        add('assembler[0].start = 1;', 'while (assembler[0].status) {}');
        break;
      case 'letGo':
        add(`detach(${block[1]});`);
        break;
      case 'feed':
        add(`hull[${block[1]}].intake = ${block[2]};`);
        break;
      case 'strip':
        add(`disassembler[0].effort = ${value(block[1])};`, 'disassembler[0].strip = 1;');
        add('while (disassembler[0].busy) {}');
        break;
      case 'swim':
        add(`hull[0].swim = ${value(block[1])};`);
        break;
      case 'setMemory':
        add(`memory[${value(block[1])}] = ${value(block[2])};`);
        break;
      case 'setMemoryOf':
        add(`computer[${computer(block[1])}].memory[${value(block[2])}] = ${value(block[3])};`);
        break;
      case 'park':
      case 'unpark':
      case 'lock':
        add(`${block[0]}(${computer(block[1])});`);
        break;
      case 'forever':
        this.#braces(block, 'for (;;)', block[1]);
        break;
      case 'repeat': {
        const left = this.names.fresh('turns');
        const head = `for (unsigned ${left} = ${value(block[1])}; ${left} != 0; ${left}--)`;
        this.#braces(block, head, block[2]);
        break;
      }
      case 'forEach':
        this.#forEach(block);
        break;
      case 'while':
      case 'if':
        this.#braces(block, `${block[0]} (${value(block[1])})`, block[2]);
        break;
      case 'ifElse':
        this.#braces(block, `if (${value(block[1])})`, block[2], '} else {');
        this.#inside(block[3]);
        add('}');
        break;
      case 'waitUntil':
        add(`while (${value(['not', block[1]])}) {}`);
        break;
      case 'set':
        add(`${this.#variable(block[1])} = ${value(block[2])};`);
        break;
      case 'call':
        add(`${this.names.of('function', block[1])}(${block[2].map(value).join(', ')});`);
        break;
      case 'note':
        add(cComment(block[1]));
        break;
    }
  }

  #forEach(block: Block & ['forEach', ...unknown[]]): void {
    const [, name, from, to, body] = block;
    const counter = this.names.of('variable', name);
    // The bounds are outside the loop, but in C the loop's own variable would hide one of its name.
    const bound = (socket: Socket, stem: string): Expression => {
      const expression = this.#expression(socket);
      const isPlain = !Array.isArray(socket) || /^(number|program\w+|memorySize)$/.test(socket[0]);
      if (isPlain || (stem === 'first' && !expression.text.includes(counter))) return expression;
      const text = this.names.fresh(stem);
      this.#add(block, `unsigned ${text} = ${expression.text};`);
      return { text };
    };
    const start = `unsigned ${counter} = ${bound(from, 'first').text}`;
    const end = operand(bound(to, 'limit'));
    // `!=` takes fewer bytes, and is the same where the variable cannot miss the end.
    const isSet = everyBlock(body).some(([type, variable]) => type === 'set' && variable === name);
    const test = start.endsWith('= PROGRAM_START') && end === 'PROGRAM_END' && !isSet ? '!=' : '<';
    const outer = this.#locals;
    this.#locals = [...outer, name];
    if (end === 'MEMORY_SIZE' && this.#memorySize === 256) {
      // No byte reaches 256, so the loop ends when its variable comes round to 0.
      this.#braces(block, `for (${start};;)`, body, `  if (++${counter} == 0) break;`);
      this.#add(block, '}');
    } else this.#braces(block, `for (${start}; ${counter} ${test} ${end}; ${counter}++)`, body);
    this.#locals = outer;
  }

  #binary(left: Socket, operator: string, right: Socket): Expression {
    const [a, b] = [this.#expression(left), this.#expression(right)];
    const first = a.isSigned && b.isSigned ? asUnsigned(a) : operand(a);
    return { text: `${first} ${operator} ${operand(b)}`, isCompound: true };
  }

  #expression(socket: Socket): Expression {
    if (!Array.isArray(socket)) return { text: String(socket ?? 0), isSigned: (socket ?? 0) < 128 };
    const inner = (part: Socket) => this.#expression(part);
    switch (socket[0]) {
      case 'number':
        return inner(socket[1]);
      case 'memory':
        return { text: `memory[${inner(socket[1]).text}]` };
      case 'memoryOf':
        return { text: `computer[${computer(socket[1])}].memory[${inner(socket[2]).text}]` };
      case 'programStart':
        return { text: 'PROGRAM_START' };
      case 'programEnd':
        return { text: 'PROGRAM_END' };
      case 'memorySize':
        return { text: 'MEMORY_SIZE' };
      case 'sense': {
        const [, unit, register] = /^([a-z]+)\.(\w+)$/.exec(socket[1].toLowerCase()) ?? [];
        return unit ? { text: `${unit}[${socket[2]}].${register}` } : inner(0);
      }
      case 'arithmetic':
        return this.#binary(socket[1], socket[2], socket[3]);
      case 'compare': {
        const operator = socket[2] === '=' ? '==' : socket[2];
        return { ...this.#binary(socket[1], operator, socket[3]), isSigned: true };
      }
      case 'and':
      case 'or': {
        const operands = [socket[1], socket[2]].map((part) => operand(inner(part)));
        const text = operands.join(socket[0] === 'and' ? ' && ' : ' || ');
        return { text, isCompound: true, isSigned: true };
      }
      case 'not':
        return { text: `!${operand(inner(socket[1]))}`, isSigned: true };
      case 'get':
        return { text: this.#variable(socket[1]) };
      default:
        throw new Error(`"${socket[0]}" is not a value.`);
    }
  }
}

/** It spells even blocks that have mistakes, an empty socket as 0: `mistakesIn` finds those. */
export function generateC(scripts: Script[]): GeneratedC {
  const stacks = scripts.map(blocksOf) as [Block, ...Block[]][];
  const main = stacks.find(([[type]]) => type === 'born');
  const functions = stacks.filter(([[type]]) => type === 'define');
  const born = main?.[0];

  const generator = new Generator(Number(born?.[1]));
  for (const [hat, ...blocks] of main ? [main, ...functions] : functions) {
    generator.script(hat, blocks);
  }

  const named = (text: string, name: string) =>
    text.includes(` ${name}`) ? text : `${text}  ${cComment(name)}`;
  const pragmas = SETTINGS.map((name, index) => `#pragma ${name} ${born?.[index + 1]}`);
  const declarations = [
    ...[...generator.globals].map(([given, name]) => ({
      text: named(`unsigned ${given};`, name),
    })),
    ...functions.map(([hat]) => ({
      text: named(`${generator.signature(hat)};`, String(hat[1])),
      origin: hat,
    })),
  ];
  const lines: Generator['lines'] = [
    { text: '#include <organism.h>' },
    ...(born ? pragmas.map((text) => ({ text, origin: born })) : []),
    ...(declarations.length > 0 ? [{ text: '' }, ...declarations] : []),
    ...generator.lines,
  ];
  return {
    text: lines.map(({ text }) => `${text}\n`).join(''),
    origins: lines.map(({ origin }) => origin),
    names: generator.names.written,
  };
}
