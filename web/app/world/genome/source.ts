/** A genome as source that a person can read beside the program that it descends from. */
import type { Image, Range } from '../../../bridge/assembly-types.ts';
import type { Machine } from '../../../bridge/machine.ts';
import { changedSettings, compareGenomes } from './alignment.ts';

export interface SourceNotes {
  /** The first comment. */
  heading: string;
  /** Beside an instruction that differs from the founder's. */
  was(instruction: string): string;
  isNew: string;
}

type Edit = Range & { insert: string };

function sameProgram(machine: Machine, a: Image, b: Image): boolean {
  return (
    String(machine.binaryOf(a)) === String(machine.binaryOf(b)) &&
    changedSettings(a, b).length === 0
  );
}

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

function withChangesMarked(
  machine: Machine,
  source: string,
  genome: Image,
  founder: Image,
  notes: SourceNotes,
): string {
  const { sourceMap } = machine.assemble(source);
  const lines = source.split('\n');
  for (const { kind, before, after } of compareGenomes(machine, founder, genome)) {
    const span = sourceMap.find(({ address }) => address === after?.address);
    if (!span || (kind !== 'changed' && kind !== 'added')) continue;
    const note = before ? notes.was(before.text) : notes.isNew;
    lines[span.line - 1] += `  ${machine.description.lineComment} ← ${note}`;
  }
  return lines.join('\n');
}

/**
 * The founder's own source for an exact copy of it. Otherwise a disassembly, with the founder's
 * labels and each change marked. Either way it assembles to the genome.
 */
export function sourceOfGenome(
  machine: Machine,
  genome: Image,
  founder: { genome: Image; source: string },
  notes: SourceNotes,
): string {
  const heading = `${machine.description.lineComment} ${notes.heading.replace(/[\s\p{Cc}]+/gu, ' ')}\n`;
  const holdsGenome = (source: string): boolean => {
    const { ok, image } = machine.assemble(heading + source);
    return ok && sameProgram(machine, image, genome);
  };
  if (founder.source && holdsGenome(founder.source)) return heading + founder.source;
  const plain = machine.disassemble(genome);
  const named = withLabelsOf(machine, plain, founder.source);
  // A founder's label may be one that the disassembler has used elsewhere.
  const source = holdsGenome(named) ? named : plain;
  return heading + withChangesMarked(machine, source, genome, founder.genome, notes);
}
