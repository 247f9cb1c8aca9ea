import type { ComponentChild, JSX } from 'preact';
import { useCallback, useMemo } from 'preact/hooks';
import type { Range } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { classes } from '../ui/classes.ts';
import './syntax.css';

/** Text of one colour. It may run over several lines. */
export interface Stretch extends Range {
  class: string;
}

/** Gives the stretches in order. */
type Colourer = (text: string) => Stretch[];

interface CodeProps {
  source: string;
  /** The first and last line to show, from 1. Names are still resolved in the whole source. */
  lines?: [first: number, last: number];
  currentLine?: number;
  class?: string;
}

function colouredLines(colour: Colourer, source: string): ComponentChild[][] {
  const text = source.replace(/\r\n?/g, '\n').trimEnd();
  const stretches = colour(text);
  let next = 0;
  let at = 0;
  return text.split('\n').map((line) => {
    const end = at + line.length;
    const parts: ComponentChild[] = [];
    for (let each = stretches[next]; each && each.from < end; each = stretches[++next]) {
      const [from, to] = [Math.max(each.from, at), Math.min(each.to, end)];
      parts.push(text.slice(at, from), <span class={each.class}>{text.slice(from, to)}</span>);
      at = Math.max(from, to);
      if (each.to > end) break;
    }
    parts.push(text.slice(at, end), '\n');
    at = end + 1;
    return parts;
  });
}

export function ColouredCode(props: CodeProps & { colour: Colourer }): JSX.Element {
  const { colour, source, lines, currentLine } = props;
  const all = useMemo(() => colouredLines(colour, source), [colour, source]);
  const [first, last] = lines ?? [1, all.length];
  return (
    <pre class={classes('code', props.class)} translate={false}>
      {all.slice(first - 1, last).map((parts, index) => (
        <code key={first + index} class={classes(first + index === currentLine && 'is-current')}>
          {parts}
        </code>
      ))}
    </pre>
  );
}

/** Assembly to read, coloured as in the editor. */
export function Code({ machine, ...props }: CodeProps & { machine: Machine }): JSX.Element {
  const colour = useCallback<Colourer>(
    (text) =>
      machine
        .assemble(text)
        .tokens.map(({ from, to, kind }) => ({ from, to, class: `syntax-${kind}` })),
    [machine],
  );
  return <ColouredCode {...props} colour={colour} />;
}
