import type { Diagnostic } from '../../bridge/program/assembly-types.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { lineNumberAt, withPlainLineEnds } from '../../bridge/program/source-text.ts';
import { displayWidth, printable } from './terminal.ts';

export type Remark = Pick<Diagnostic, 'from' | 'to' | 'line' | 'severity'> & { message: string };

const TAB_STOP = 8;
/** How much of a long line is shown on each side of the place, in UTF-16 units. */
const CONTEXT = 100;

/** Tabs become spaces, so that the caret does not depend on where a terminal has its stops. */
function asShown(text: string): string {
  return printable(text)
    .split('\t')
    .reduce((line, part) => line + ' '.repeat(TAB_STOP - (displayWidth(line) % TAB_STOP)) + part);
}

/** `file:line:column: severity: message`, the line, and a caret. Columns count characters. */
export function formatRemark(file: string, source: string, remark: Remark): string {
  const { from, to, severity, message } = remark;
  const before = withPlainLineEnds(source.slice(0, from)).split('\n').at(-1) ?? '';
  const rest = withPlainLineEnds(source.slice(from, from + CONTEXT + 1)).replace(/\n.*/s, '');
  const lead = before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before;
  const tail = rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}…` : rest;

  const start = displayWidth(asShown(lead));
  const end = displayWidth(asShown(lead + tail.slice(0, to - from)));
  return [
    `${file}:${lineNumberAt(source, from)}:${[...before].length + 1}: ${severity}: ${message}`,
    asShown(lead + tail),
    ' '.repeat(start) + '^'.padEnd(end - start, '~'),
  ].join('\n');
}

/** For blocks, whose text nobody reads: `file: block N: severity: message`, and the block in words. */
export function remarkOn(
  { file, source, frontEnd }: { file: string; source: string; frontEnd: FrontEnd },
  remark: Remark,
): string {
  if (!frontEnd.describeLine) return formatRemark(file, source, remark);
  const { line, severity, message } = remark;
  const words = line && frontEnd.describeLine(source, line, 'en');
  if (!words) return `${file}: ${severity}: ${printable(message)}`;
  return `${file}: block ${line}: ${severity}: ${printable(message)}\n  ${words}`;
}
