import type { JSX } from 'preact';
import { callStack, globalVariables } from '../../bridge/program/debug-readers.ts';
import type { CValue } from '../../bridge/program/debug-values.ts';
import { messages as cMessages } from '../c/messages.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';

/** Those that the running block can name: a loop's or a function's own hides another of its name. */
function inReach({ loaded, readableMoment: moment }: Debugger): CValue[] {
  const info = loaded?.build.debug;
  if (!info || !moment) return [];
  const frames = callStack(info, moment.state).filter(({ routine }) => !routine);
  const own = frames.reverse()[Math.min(frames.length, moment.calls.length) - 1]?.variables ?? [];
  const all = [...globalVariables(info, moment.state), ...own];
  return [...new Map(all.map((value) => [value.name, value])).values()];
}

export function values(debug: Debugger): Map<string, string> {
  return new Map(inReach(debug).flatMap(({ name, text }) => (text ? [[name, text]] : [])));
}

export function Variables({ debug }: { debug: Debugger }): JSX.Element {
  const text = useMessages(cMessages);
  const variables = inReach(debug);
  return (
    <div class="c-variables">
      {variables.length === 0 && <p class="c-note muted">{text.noVariables}</p>}
      <ul>
        {variables.map(({ name, text: value }) => (
          <li key={name} class="c-group c-variable" translate={false}>
            <span>{name}</span>
            {value ? (
              <code class="c-value">{value}</code>
            ) : (
              <span class="c-value muted">{text.notKept}</span>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
