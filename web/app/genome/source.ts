/** A genome as source that a person can read beside the program that it descends from. */

import type { Image, ListingRow, Range } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { compareGenomes } from '../../experiments/genome/alignment.ts';
import { isSameProgram } from '../../experiments/genome/founder.ts';

export interface SourceNotes {
  /** The first comment. */
  heading: string;
  /** Beside an instruction that differs from the founder's. */
  was(instruction: string): string;
  isNew: string;
}

interface Founder {
  genome: Image;
  /** Empty if it is not known. */
  source: string;
}

const COMMENT_COLUMN = 32;

type Edit = Range & { insert: string };

function edited(source: string, edits: Edit[]): string {
  const fromTheEnd = edits.toSorted((a, b) => b.from - a.from);
  return fromTheEnd.reduce(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    source,
  );
}

/** Gives labels the names that the founder's source has for the same addresses. */
function withLabelsOf(machine: Machine, source: string, founderSource: string): string {
  const labelsOf = (text: string) =>
    machine.assemble(text).definitions.filter(({ kind }) => kind === 'label');
  const known = labelsOf(founderSource);
  const edits = labelsOf(source).flatMap((label): Edit[] => {
    const name = known.find(({ value }) => value === label.value)?.name;
    if (!name) return [];
    // The definition takes the spaces after its colon too, to keep the columns straight.
    const [written = ''] = /^[^:\s]*: +/.exec(source.slice(label.from)) ?? [];
    const definition = written
      ? {
          from: label.from,
          to: label.from + written.length,
          insert: `${name}: `.padEnd(written.length),
        }
      : { ...label, insert: name };
    return [definition, ...label.uses.map((use) => ({ ...use, insert: name }))];
  });
  return edited(source, edits);
}

/** For each line of a source, from 0: its code, and its comment if it has one. */
function splitLines(machine: Machine, source: string): { code: string; comment?: string }[] {
  const comments = machine.assemble(source).tokens.filter(({ kind }) => kind === 'comment');
  return [...source.matchAll(/(?<=^|\n).*/g)].map(({ 0: line, index }) => {
    const at = comments.find(({ from }) => from >= index && from < index + line.length)?.from;
    if (at === undefined) return { code: line };
    return {
      code: source.slice(index, at).trimEnd(),
      comment: source.slice(at, index + line.length),
    };
  });
}

/** In place of the disassembler's comments: the founder's where they still hold, and the changes. */
function withComments(
  machine: Machine,
  source: string,
  genome: Image,
  founder: Founder,
  notes: SourceNotes,
): string {
  const lineFinder = (text: string) => {
    const { sourceMap } = machine.assemble(text);
    return (row?: ListingRow) =>
      (sourceMap.find(({ address }) => address === row?.address)?.line ?? 0) - 1;
  };
  const [lineOf, founderLineOf] = [lineFinder(source), lineFinder(founder.source)];
  const known = splitLines(machine, founder.source);
  const lines = splitLines(machine, source).map(({ code }) => code);
  for (const { kind, before, after } of compareGenomes(machine, founder.genome, genome)) {
    const [at, founderAt] = [lineOf(after), founderLineOf(before)];
    const code = lines[at];
    if (code === undefined) continue;
    const change = `${machine.description.lineComment} ← ${before ? notes.was(before.text) : notes.isNew}`;
    const comment = kind === 'changed' || kind === 'added' ? change : known[founderAt]?.comment;
    const written = [comment ? `${code.padEnd(COMMENT_COLUMN - 1)} ${comment}` : code];
    for (let above = founderAt - 1; known[above]?.comment && !known[above]?.code; above--) {
      written.unshift(known[above]?.comment ?? '');
    }
    if (written.length > 1 && lines[at - 1]) written.unshift('');
    lines[at] = written.join('\n');
  }
  return lines.join('\n');
}

/**
 * The founder's own source for an exact copy of it. Otherwise a disassembly, with the founder's
 * labels and comments and each change marked. Either way it assembles to the genome.
 */
export function sourceOfGenome(
  machine: Machine,
  genome: Image,
  founder: Founder,
  notes: SourceNotes,
): string {
  const heading = `${machine.description.lineComment} ${notes.heading.replace(/[\s\p{Cc}]+/gu, ' ')}\n`;
  const holdsGenome = (source: string): boolean => {
    const { ok, image } = machine.assemble(heading + source);
    return ok && isSameProgram(machine, image, genome);
  };
  if (founder.source && holdsGenome(founder.source)) return heading + founder.source;
  const plain = machine.disassemble(genome);
  const named = withLabelsOf(machine, plain, founder.source);
  // A founder's label may be one that the disassembler has used elsewhere.
  const source = holdsGenome(named) ? named : plain;
  return heading + withComments(machine, source, genome, founder, notes);
}
