/** A source of any language as a list of lines of code, which can be swapped and joined again. */

import { blockInWords } from '../../blocks/labels.ts';
import { FORMAT_VERSION, readBlocks } from '../../blocks/read.ts';
import { type Block, blocksOf, SETTINGS, SHAPES, slotsOf } from '../../blocks/shapes.ts';
import { placesOf } from '../../blocks/write.ts';
import type { Range } from '../../bridge/program/assembly-types.ts';
import type { Language } from '../../i18n/language.ts';
import type { Written } from './contender.ts';

export interface Line {
  /** Of the line or block, from 1. */
  number: number;
  /** What goes back into a source. */
  code: string;
  /** Equal for lines that say the same. */
  key: string;
  /** As people read it, with its comment. Empty for what only closes a block. */
  words: string;
  /** The nearest comment above it. */
  heading?: string;
  /** It sets this part of the founder's body. */
  setting?: string;
}

const SETTING =
  /^\s*(?:\.|#\s*pragma\s+)(isa|memory|clock|hull|assembler|disassembler)\s+[^\s.]+\s*$/i;
const COMMENT_MARKS = /^[\s;/*#]+|[\s*/]+$/g;

/** The compiler gives no tokens. Quotes are matched too, since a comment cannot start in them. */
const C_QUOTE_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[\s\S]*?\*\//g;

function commentsOf({ source, build, frontEnd }: Written): Range[] {
  if (frontEnd.language === 'asm') return build.tokens.filter(({ kind }) => kind === 'comment');
  return [...source.matchAll(C_QUOTE_OR_COMMENT)]
    .filter(([text]) => text.startsWith('/'))
    .map(({ 0: text, index }) => ({ from: index, to: index + text.length }));
}

function textLines(written: Written): Line[] {
  const { source, frontEnd } = written;
  const characters = source.split('');
  for (const { from, to } of commentsOf(written)) characters.fill(' ', from, to);
  const lines: Line[] = [];
  let [start, isInComment] = [0, false];
  let heading: string | undefined;
  source.split('\n').forEach((text, index) => {
    const code = characters
      .slice(start, start + text.length)
      .join('')
      .trim();
    const words = text.trim().replace(/\s+/g, ' ');
    start += text.length + 1;
    // Of a comment of several lines, the first is its heading. Line 1 is the program's title.
    if (!code && index > 0 && !(isInComment && words))
      heading = words.replace(COMMENT_MARKS, '') || undefined;
    isInComment = !code && words !== '';
    if (!code) return;
    const key =
      frontEnd.language === 'asm'
        ? code.toLowerCase().replace(/[\s,]+/g, ' ')
        : code.replace(/\s/g, '');
    lines.push({
      number: index + 1,
      code,
      key,
      words,
      heading,
      setting: SETTING.exec(code)?.[1]?.toLowerCase(),
    });
  });
  return lines;
}

/** Each line is a stretch of the JSON. Notes, and blocks that hang from no hat, are left out. */
function blockLines({ source }: Written, language: Language): Line[] {
  const { scripts = [] } = readBlocks(source);
  const places = placesOf(scripts);
  const lines: Line[] = [];
  let number = 1;
  let heading: string | undefined;
  const add = (code: string, words = '', setting?: string): void => {
    lines.push({ number, code, key: `${setting ?? ''}${code}`, words, heading, setting });
  };
  function addBlock(block: Block): void {
    number = places.get(block)?.line ?? number;
    const bodies = slotsOf(block).flatMap(({ slot, held }) => (slot === 'blocks' ? [held] : []));
    if (block[0] === 'note') heading = block[1];
    else if (block[0] === 'born') {
      add('["born"', blockInWords(block, language));
      for (const [at, setting] of SETTINGS.entries()) add(String(block[at + 1]), '', setting);
      add(']');
    } else if (bodies.length === 0) add(JSON.stringify(block), blockInWords(block, language));
    else {
      add(
        `${JSON.stringify(block.slice(0, -bodies.length)).slice(0, -1)},[`,
        blockInWords(block, language),
      );
      for (const [at, body] of bodies.entries()) {
        body.forEach(addBlock);
        add(at + 1 < bodies.length ? '],[' : ']]');
      }
    }
  }
  for (const blocks of scripts.map(blocksOf)) {
    if (!blocks[0] || SHAPES[blocks[0][0]].role !== 'hat') continue;
    heading = undefined;
    add('[0,0');
    blocks.forEach(addBlock);
    add(']');
  }
  return lines;
}

export function linesOf(written: Written, language: Language): Line[] {
  return written.frontEnd.language === 'blocks'
    ? blockLines(written, language)
    : textLines(written);
}

/** A source in the language of `like`. */
export function sourceOfLines(lines: Line[], like: Written): string {
  const codes = lines.map(({ code }) => code);
  if (like.frontEnd.language !== 'blocks') return `${codes.join('\n')}\n`;
  const joined = codes.reduce(
    (text, code) => text + (text.endsWith('[') || code.startsWith(']') ? '' : ',') + code,
    '[',
  );
  return `{"blocks":${FORMAT_VERSION},"scripts":${joined}]}`;
}
