/**
 * Spells blocks as JSON with one block to a line, and the values inside it on that line. So a
 * block's number is its line's, and what follows lines through an edit follows blocks too.
 */
import type { Range } from '../bridge/program/assembly-types.ts';
import { FORMAT_VERSION } from './read.ts';
import { type Block, blocksOf, type Script, type Socket, slotsOf } from './shapes.ts';

/** Of a block in the text that `writeBlocks` gives. One that holds others ends before them. */
export interface Place extends Range {
  /** From 1. A value has the number of the block that it is plugged into. */
  line: number;
}

class Writer {
  text = `{"blocks":${FORMAT_VERSION},"scripts":[`;
  /** In the order of `everyBlock`. */
  readonly places = new Map<Block, Place>();
  #line = 0;

  constructor(scripts: Script[]) {
    this.#list(scripts, (script) => {
      this.#newLine();
      this.text += `[${script[0]},${script[1]},`;
      this.#list(blocksOf(script), (block, index) => {
        if (index > 0) this.#newLine();
        this.#block(block);
      });
      this.text += ']';
    });
    this.text += ']}\n';
  }

  #newLine(depth = 0): void {
    if (this.#line++ > 0) this.text += `\n${' '.repeat(depth)}`;
  }

  #list<Item>(items: Item[], write: (item: Item, index: number) => void): void {
    items.forEach((item, index) => {
      if (index > 0) this.text += ',';
      write(item, index);
    });
  }

  #block(block: Block, depth = 0): void {
    const place = { line: this.#line, from: this.text.length, to: 0 };
    this.places.set(block, place);
    this.text += `["${block[0]}"`;
    for (const { slot, held } of slotsOf(block)) {
      this.text += ',';
      if (slot === 'blocks') {
        place.to ||= this.text.length;
        this.text += '[';
        this.#list(held, (inner) => {
          this.#newLine(depth + 1);
          this.#block(inner, depth + 1);
        });
        this.text += ']';
      } else if (slot === 'values') {
        this.text += '[';
        this.#list(held, (socket) => this.#socket(socket));
        this.text += ']';
      } else if (slot === 'value' || slot === 'condition') this.#socket(held);
      // JSON lets these two stand, but they would end a line.
      else this.text += JSON.stringify(held).replace(/[\u2028\u2029]/g, escaped);
    }
    this.text += ']';
    place.to ||= this.text.length;
  }

  #socket(socket: Socket): void {
    if (Array.isArray(socket)) this.#block(socket);
    else this.text += String(socket);
  }
}

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16)}`;

export function writeBlocks(scripts: Script[]): string {
  return new Writer(scripts).text;
}

/** Each block must be an object of its own, as those that `readBlocks` gives are. */
export function placesOf(scripts: Script[]): Map<Block, Place> {
  return new Writer(scripts).places;
}

/** The blocks that have a number, in order: the first is line 1. */
export function numberedBlocks(scripts: Script[]): Block[] {
  const numbered: Block[] = [];
  for (const [block, { line }] of placesOf(scripts)) numbered[line - 1] ??= block;
  return numbered;
}
