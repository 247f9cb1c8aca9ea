/** Finds every link in text such as a class's chat, a mail thread or a form's answers. */
import { decodeProgram, encodeProgram, type SharedProgram } from './link.ts';
import { LinkError, type LinkErrorCode } from './link-error.ts';
import { unescapeAscii } from './link-text.ts';
import { LINK, sendersIn } from './senders.ts';

type Content =
  | { program: SharedProgram }
  /** `notAProgram`: another page of the playground. `otherAddress`: any other on the web. */
  | { problem: LinkErrorCode | 'notAProgram' | 'otherAddress' };

type Link = Content & {
  /** The start of its payload, with the checksum, or of another address: enough to know it again. */
  fingerprint: string;
};

/** `sender` is empty where the text does not say. */
export type FoundLink = Link & { sender: string };

interface Span {
  from: number;
  to: number;
  link: Link;
}

const FINGERPRINT_LENGTH = 16;
const SHOWN_ADDRESS_LENGTH = 60;
/** Further back than any site's address reaches. */
const LOOK_BACK = 600;

/** What wrapping and quoting put into the middle of a link. */
const GAP = String.raw`[\s>\u00ad\u200b-\u200d]{0,40}`;
const spread = (word: string): string => [...word].join(GAP);
const routes = (...names: string[]): string => names.map((name) => spread(`${name}/`)).join('|');
const PAGES = '(?:start|welcome|world|lessons|reference|present|tournament)\\b';
const MARKER = new RegExp(
  `${spread('#/')}(?:${GAP}(?:(${routes('p', 'embed')})|${routes('w', 'example')})|${PAGES}|(?![!-~]))`,
  'g',
);
/** A run of letters and digits, and the lines below it that hold a longer one than a name is. */
const PAYLOAD = /^(?:[\s>]*\d[0-9A-Za-z]*(?: *\r?\n[ \t>]*[0-9A-Za-z]{20,}(?= *(?:[\r\n]|$)))*)?/;
const LAST_LINE = /^ *\r?\n[ \t>]*[0-9A-Za-z]+/;
const ADDRESS = /(?:https?|file):\/\/\S*(?:[ \r]*\n[ \t>]*[\w./~%-]*){0,12}$/;
/** A mail filter's address, which has the link as a parameter. */
const WRAPPER = /https?:\/\/[!-~]*[=/_]$/;
const TAIL = /^(?:[&/][!#-+\--:=?-~]*|[\w/-]*)/;
const OTHER_ADDRESS = /https?:\/\/[!#-+\--:=?-Z^-{}~]+/g;
/** Between a link and its text in Markdown, in Slack's export and in mail. */
const TEXT_AND_TARGET = /^(?:…|\.{3})?(?:\]\(| ?<|\|)$/;

/** How much of the end of `before` is the address that a marker belongs to. */
function addressLength(before: string): number {
  const lastAddress = before.slice(Math.max(0, before.search(/(?:https?|file):\/\/(?!.*:\/\/)/s)));
  const address = ADDRESS.exec(lastAddress)?.[0] ?? /[\w./:~-]*$/.exec(before)?.[0] ?? '';
  const wrapper = WRAPPER.exec(before.slice(0, before.length - address.length))?.[0] ?? '';
  return wrapper.length + address.length;
}

function open(payload: string): Content {
  try {
    return { program: decodeProgram(payload) };
  } catch (error) {
    if (error instanceof LinkError) return { problem: error.code };
    throw error;
  }
}

function isCut(payload: string): boolean {
  const opened = open(payload);
  return 'problem' in opened && opened.problem === 'cutShort';
}

/** Where a payload of `length` letters and digits ends, whatever was put between them. */
function endOf(text: string, length: number): number {
  const digit = /[0-9A-Za-z]/g;
  for (let left = length; left > 0; left--) if (!digit.test(text)) return text.length;
  return digit.lastIndex;
}

/** The payload that `rest` begins with. The talk after a cut one must not make up its length. */
function readPayload(rest: string): { payload: string; content: Content } {
  const content = open(rest);
  if ('program' in content) {
    return { payload: rest.slice(0, endOf(rest, encodeProgram(content.program).length)), content };
  }
  const lines = PAYLOAD.exec(rest)?.[0] ?? '';
  const whole = lines + (LAST_LINE.exec(rest.slice(lines.length))?.[0] ?? '');
  // A short line is the end of a wrapped link only if it is just what was missing. Else it is a name.
  const endsThere = lines.includes('\n') && isCut(whole.slice(0, -1)) && !isCut(whole);
  const payload = endsThere ? whole : lines;
  return { payload, content: open(payload) };
}

function playgroundSpans(text: string): Span[] {
  const markers = [...text.matchAll(MARKER)];
  let to = 0;
  return markers.map((marker, index): Span => {
    const start = marker.index + marker[0].length;
    const rest = text.slice(start, markers[index + 1]?.index);
    const before = text.slice(Math.max(to, marker.index - LOOK_BACK), marker.index);
    const from = marker.index - addressLength(before);
    const { payload, content } = readPayload(marker[0] === '#/' ? '' : rest);
    const after = rest.slice(payload.length).split(/https?:/)[0] ?? '';
    const tail = (!marker[1] || after.startsWith('&')) && TAIL.exec(after)?.[0];
    to = start + payload.length + (tail || '').length;
    const fingerprint = (payload || tail || '').replace(/\W/g, '').slice(0, FINGERPRINT_LENGTH);
    return {
      from,
      to,
      link: { fingerprint, ...(marker[1] ? content : { problem: 'notAProgram' }) },
    };
  });
}

function otherSpans(text: string, from: number, to: number | undefined): Span[] {
  return [...text.slice(from, to).matchAll(OTHER_ADDRESS)].map(({ 0: address, index }) => ({
    from: from + index,
    to: from + index + address.length,
    link: { problem: 'otherAddress', fingerprint: address.slice(0, SHOWN_ADDRESS_LENGTH) },
  }));
}

/** A link and the text that it was shown as, which may be shortened, are one link. */
function withoutLinkTexts(text: string, spans: Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans) {
    const last = kept.at(-1);
    if (!last || !TEXT_AND_TARGET.test(text.slice(last.to, span.from))) kept.push(span);
    else if (!('program' in last.link)) Object.assign(last, { to: span.to, link: span.link });
    else if ('program' in span.link && span.link.fingerprint !== last.link.fingerprint) {
      kept.push(span);
    } else last.to = span.to;
  }
  return kept;
}

/** In order, with repeated and broken ones too. */
export function findLinks(pasted: string): FoundLink[] {
  // Mail filters wrap a link in one of their own, with its "#" and "/" escaped.
  const text = unescapeAscii(pasted).replaceAll(LINK, '');
  const own = playgroundSpans(text);
  const spans = withoutLinkTexts(text, [
    ...otherSpans(text, 0, own[0]?.from),
    ...own.flatMap((span, at) => [span, ...otherSpans(text, span.to, own[at + 1]?.from)]),
  ]);
  const gaps = [0, ...spans.map(({ to }) => to)].map((from, at) =>
    text.slice(from, spans[at]?.from),
  );
  const senders = sendersIn(gaps.join(LINK));
  return spans.map(({ link }, at) => ({ ...link, sender: senders[at] ?? '' }));
}
