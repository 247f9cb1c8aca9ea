/** The open calls with their variables, the innermost first, and then the global ones. */
import type { ComponentChildren, JSX } from 'preact';
import type { CRange } from '../../bridge/program/debug-info.ts';
import { callStack, globalVariables, variableAt } from '../../bridge/program/debug-readers.ts';
import type { CValue } from '../../bridge/program/debug-values.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import type { CellRange } from '../memory/cells.ts';
import { messages } from './messages.ts';
import './c.css';

function cellsOf({ address, children }: CValue): CellRange | null {
  if (address === undefined) return null;
  const ends = children
    .flatMap((child) => cellsOf(child) ?? [])
    .map((at) => at.address + at.length);
  return { address, length: Math.max(address + 1, ...ends) - address };
}

interface VariableProps {
  value: CValue;
  onPoint(cells: CellRange | null): void;
}

function Variable({ value, onPoint }: VariableProps): JSX.Element {
  const text = useMessages(messages);
  const row = (
    <span
      class="c-variable"
      onPointerEnter={() => onPoint(cellsOf(value))}
      onPointerLeave={() => onPoint(null)}
    >
      <code translate={false}>{value.name}</code>
      {value.text === undefined ? (
        <span class="c-value muted" title={text.notKeptHint}>
          {text.notKept}
        </span>
      ) : (
        <code class="c-value" translate={false}>
          {value.text}
        </code>
      )}
      <code class="c-type muted" translate={false}>
        {value.type}
      </code>
    </span>
  );
  if (value.children.length === 0) return <li>{row}</li>;
  return (
    <li>
      <details>
        <summary>{row}</summary>
        <VariableList values={value.children} onPoint={onPoint} />
      </details>
    </li>
  );
}

function VariableList(props: { values: CValue[] } & Pick<VariableProps, 'onPoint'>): JSX.Element {
  return (
    <ul>
      {props.values.map((value) => (
        <Variable key={value.name} value={value} onPoint={props.onPoint} />
      ))}
    </ul>
  );
}

export function Variables({ debug }: { debug: Debugger }): JSX.Element {
  const { readableMoment: moment, links, actions } = debug;
  const text = useMessages(messages);
  const info = debug.loaded?.build.debug;
  if (!info || !moment) return <div class="c-variables" />;
  const frames = callStack(info, moment.state)
    .filter(({ routine }) => !routine)
    .reverse()
    .slice(0, moment.calls.length);
  const globals = globalVariables(info, moment.state);

  const placeOf = ({ file, line }: CRange): string => {
    if (file === 'header') return text.headerLine(line);
    const now = links.follow(line);
    return now === null ? '' : text.line(now);
  };
  const group = (key: number, heading: ComponentChildren, values: CValue[]) => (
    <li key={key} class="c-group">
      <div class="c-call">{heading}</div>
      <VariableList values={values} onPoint={actions.pointAtVariable} />
    </li>
  );
  const calls = frames.map(({ name, range, variables }, depth) =>
    group(
      depth,
      <>
        <code translate={false}>{name}()</code>
        <span class="muted">{placeOf(range)}</span>
        {frames.length + globals.length + variables.length === 1 && (
          <span class="c-none muted">{text.noVariables}</span>
        )}
      </>,
      variables,
    ),
  );
  return (
    <div class="c-variables">
      {frames.length === 0 && <p class="c-note muted">{text.lost}</p>}
      <ul>
        {calls.reverse()}
        {globals.length > 0 && group(-1, <span class="muted">{text.globals}</span>, globals)}
      </ul>
    </div>
  );
}

/** Such as `grid[1].x = 5`. */
export function nameCell(
  { loaded, readableMoment }: Debugger,
  address: number,
): string | undefined {
  const info = loaded?.build.debug;
  const value = info && readableMoment && variableAt(info, readableMoment.state, address);
  return value && `${value.name} = ${value.text}`;
}
