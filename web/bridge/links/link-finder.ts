/** Finds every program link in text such as a class's chat, a mail thread or a form's answers. */
import { decodeProgram, encodeProgram, type SharedProgram } from './link.ts';
import { LinkError, type LinkErrorCode } from './link-error.ts';
import { unescapeAscii } from './link-text.ts';

export type FoundLink = {
  /** The words before the link, which usually say who sent it. */
  context: string;
  /** The start of its payload, with the checksum: enough to know the link again. */
  fingerprint: string;
} & (
  | { program: SharedProgram }
  /** `notAProgram`: the address of a world, an example, a lesson or the bare bench. */
  | { problem: LinkErrorCode | 'notAProgram' }
);

const LONGEST_CONTEXT = 60;
const FINGERPRINT_LENGTH = 16;
/** Further back than any site's address and the words before it reach. */
const LOOK_BACK = 600;

/** What wrapping and quoting put into the middle of a link. */
const GAP = String.raw`[\s>\u00ad\u200b-\u200d]{0,40}`;
const spread = (word: string): string => [...word].join(GAP);
const routes = (...names: string[]): string => names.map((name) => spread(`${name}/`)).join('|');
const MARKER = new RegExp(
  `${spread('#/')}(?:${GAP}(?:(${routes('p', 'embed')})|${routes('w', 'example', 'lessons')})|(?![!-~]))`,
  'g',
);
/** A run of letters and digits, and the lines below it that hold nothing else. */
const PAYLOAD = /^[\s>]*[0-9A-Za-z]*(?: *\r?\n[ \t>]*[0-9A-Za-z]+(?= *(?:[\r\n]|$)))*/;
const ADDRESS = /(?:https?|file):\/\/\S*(?:\s*\n[ \t>]*\S*){0,2}$/;

function contextOf(before: string): string {
  const lastAddress = before.slice(Math.max(0, before.search(/[a-z]+:\/\/(?!.*:\/\/)/s)));
  const address = ADDRESS.exec(lastAddress)?.[0] ?? /[!-~]*$/.exec(before)?.[0] ?? '';
  const lines = before.slice(0, before.length - address.length).split('\n');
  const words = lines
    .slice(-3)
    .map((line) => line.replace(/https?:\/\/\S*/g, ''))
    .map((line) => line.replace(/^[\s>,;"'.)\]。）]+|[\s:：,;"'<([（]+$/g, '').replace(/\s+/g, ' '))
    .findLast((line) => /[\p{L}\p{N}]/u.test(line));
  const characters = [...(words ?? '')];
  return characters.slice(0, LONGEST_CONTEXT).join('') + (characters[LONGEST_CONTEXT] ? '…' : '');
}

function open(payload: string): { program: SharedProgram } | { problem: LinkErrorCode } {
  try {
    return { program: decodeProgram(payload) };
  } catch (error) {
    if (error instanceof LinkError) return { problem: error.code };
    throw error;
  }
}

/** Where a payload of `length` letters and digits ends, whatever was put between them. */
function endOf(text: string, length: number): number {
  const digit = /[0-9A-Za-z]/g;
  for (let left = length; left > 0; left--) if (!digit.test(text)) return text.length;
  return digit.lastIndex;
}

/** In order. A broken link is left out if a sound copy of it is there too. */
export function findProgramLinks(pasted: string): FoundLink[] {
  // Mail filters wrap a link in one of their own, with its "#" and "/" escaped.
  const text = unescapeAscii(pasted);
  const markers = [...text.matchAll(MARKER)];
  let taken = 0;
  const found = markers.map((marker, index): FoundLink => {
    const start = marker.index + marker[0].length;
    const rest = text.slice(start, markers[index + 1]?.index);
    const context = contextOf(text.slice(Math.max(taken, marker.index - LOOK_BACK), marker.index));
    const payload = (marker[0] !== '#/' && PAYLOAD.exec(rest)?.[0]) || '';
    const fingerprint = payload.replace(/[\s>]/g, '').slice(0, FINGERPRINT_LENGTH);
    taken = start + payload.length;
    if (!marker[1]) return { context, fingerprint, problem: 'notAProgram' };
    const opened = open(rest);
    // The talk that follows a cut link would make up its length, and it would pass for damaged.
    if ('problem' in opened) return { context, fingerprint, ...open(payload) };
    taken = start + endOf(rest, encodeProgram(opened.program).length);
    return { context, fingerprint, ...opened };
  });
  const sound = new Set(found.flatMap((link) => ('program' in link ? link.fingerprint : [])));
  return found.filter((link) => 'program' in link || !sound.has(link.fingerprint));
}
