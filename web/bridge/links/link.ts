/** A program in a link: `#/p/PAYLOAD` opens it on the bench, `#/embed/PAYLOAD` in a compact view. */

import {
  type BenchProgram,
  benchVersionFor,
  type Position,
  readBenchProgram,
} from '../program/program.ts';
import { type LinkFormat, linkAddress, packLink, splitLink, unpackLink } from './link-envelope.ts';
import { LinkError } from './link-error.ts';

export type LinkPosition = Position;

export interface SharedProgram extends BenchProgram {
  position?: LinkPosition;
}

export type ProgramRoute = 'p' | 'embed';

function isCount(value: unknown, least: number): value is number {
  return Number.isSafeInteger(value) && (value as number) >= least;
}

function readProgram(value: unknown): SharedProgram | undefined {
  const program = readBenchProgram(value);
  const { position } = Object(value) as Record<string, unknown>;
  if (!program || position === undefined) return program;
  const { step, breakpoints } = Object(position) as Record<string, unknown>;
  if (!isCount(step, 0) || !Array.isArray(breakpoints)) return;
  if (!breakpoints.every((line) => isCount(line, 1))) return;
  return { ...program, position: { step, breakpoints } };
}

const PROGRAM: LinkFormat<SharedProgram> = { kind: 'p', version: 2, read: readProgram };

/** The payload alone. Throws a LinkError if the program is too large. */
export function encodeProgram(program: SharedProgram): string {
  // Reading it first keeps out of the link whatever else the caller's object holds.
  const content = readProgram(program);
  if (!content) throw new TypeError('A program needs a machine, a name and a source, as text.');
  return packLink({ ...PROGRAM, version: benchVersionFor(content) }, content);
}

/** Opens a payload: what follows `#/p/`, escaped or not. Throws a LinkError. */
export function decodeProgram(payload: string): SharedProgram {
  return unpackLink(PROGRAM, payload);
}

/** The whole link, for the playground at `base`. */
export function programLink(
  program: SharedProgram,
  base: string,
  route: ProgramRoute = 'p',
): string {
  return linkAddress(base, route, encodeProgram(program));
}

/** Opens a whole link, wherever it stands in pasted text. Throws a LinkError. */
export function openProgramLink(text: string): SharedProgram {
  const link = splitLink(text);
  if (!link) throw new LinkError('cutShort');
  return decodeProgram(link.payload);
}
