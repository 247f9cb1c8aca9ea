/**
 * A part is the lines between `; [name]` and `; [/name]`. A later program takes it in with the line
 * `; [use name]`, which is how a replicator comes to be made of the learner's own earlier work.
 */
import type { FrontEnd } from '../../bridge/program/front-end.ts';

const MARKER = /^[ \t]*(?:;|\/\/) *\[([\w-]+)\][ \t]*$/gm;
const USE = /^[ \t]*(?:;|\/\/) *\[use ([\w-]+)\][ \t]*$/gm;

const namesIn = (source: string, pattern: RegExp): string[] =>
  [...source.matchAll(pattern)].map(([, name = '']) => name);

export const partsMarked = (source: string): string[] => namesIn(source, MARKER);
export const partsUsed = (source: string): string[] => namesIn(source, USE);

/** With its two marker lines. Undefined if either is missing. */
export function partOf(source: string, name: string): string | undefined {
  const marker = (text: string): string => `^[ \\t]*(?:;|//) *\\[${text}\\][ \\t]*$`;
  return new RegExp(`${marker(name)}[^]*?${marker(`/${name}`)}`, 'm').exec(source)?.[0];
}

export function fillParts(source: string, textOf: (name: string) => string): string {
  return source.replace(USE, (_line, name: string) => textOf(name));
}

function namesDefined(frontEnd: FrontEnd, source: string): string[] {
  return frontEnd.build(source).definitions.map(({ name }) => name.toLowerCase());
}

function renameClashes(frontEnd: FrontEnd, part: string, others: string, suffix: string): string {
  const taken = new Set(namesDefined(frontEnd, others));
  const ends = frontEnd
    .build(part)
    .definitions.filter(({ name }) => taken.has(name.toLowerCase()))
    .flatMap((definition) => [definition, ...definition.uses].map(({ to }) => to))
    .sort((a, b) => b - a);
  return ends.reduce((text, end) => `${text.slice(0, end)}_${suffix}${text.slice(end)}`, part);
}

export interface Composed {
  source: string;
  /** The names of the parts that are the learner's. */
  own: string[];
}

/**
 * Puts in each of the learner's parts that leaves a program which `works`, and `standard` for the
 * rest. Two parts may well both have a `loop`, so a name that is taken gets its part's name added.
 */
export function composeOwn(
  frontEnd: FrontEnd,
  template: string,
  standard: (name: string) => string,
  learners: (name: string) => string | undefined,
  works = (source: string): boolean => frontEnd.build(source).ok,
): Composed {
  const chosen = new Map<string, string>();
  const withPart = (name?: string, text = ''): string =>
    fillParts(template, (each) => (each === name ? text : (chosen.get(each) ?? standard(each))));
  for (const name of partsUsed(template)) {
    const part = learners(name);
    if (part === undefined) continue;
    const renamed = renameClashes(frontEnd, part, withPart(name), name.replaceAll('-', '_'));
    if (works(withPart(name, renamed))) chosen.set(name, renamed);
  }
  return { source: withPart(), own: [...chosen.keys()] };
}
