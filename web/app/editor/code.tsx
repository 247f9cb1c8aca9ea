import type { ComponentChild, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Machine } from '../../bridge/program/machine.ts';
import { classes } from '../ui/classes.ts';
import './syntax.css';

interface CodeProps {
  machine: Machine;
  source: string;
  /** The first and last line to show, from 1. Names are still resolved in the whole source. */
  lines?: [first: number, last: number];
  currentLine?: number;
  class?: string;
}

function colouredLines(machine: Machine, source: string): ComponentChild[][] {
  const text = source.replace(/\r\n?/g, '\n').trimEnd();
  const { tokens } = machine.assemble(text);
  let next = 0;
  let at = 0;
  return text.split('\n').map((line) => {
    const end = at + line.length;
    const parts: ComponentChild[] = [];
    for (let token = tokens[next]; token && token.from < end; token = tokens[++next]) {
      const word = text.slice(token.from, token.to);
      parts.push(text.slice(at, token.from), <span class={`syntax-${token.kind}`}>{word}</span>);
      at = token.to;
    }
    parts.push(text.slice(at, end), '\n');
    at = end + 1;
    return parts;
  });
}

/** Source to read, coloured as in the editor. */
export function Code({
  machine,
  source,
  lines,
  currentLine,
  class: extra,
}: CodeProps): JSX.Element {
  const all = useMemo(() => colouredLines(machine, source), [machine, source]);
  const [first, last] = lines ?? [1, all.length];
  return (
    <pre class={classes('code', extra)} translate={false}>
      {all.slice(first - 1, last).map((parts, index) => (
        <code key={first + index} class={classes(first + index === currentLine && 'is-current')}>
          {parts}
        </code>
      ))}
    </pre>
  );
}
