import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { TOUCHES } from './cells.ts';
import { messages } from './messages.ts';

/** Which of the marks that are not always in use to explain. */
interface LegendProps {
  outside: boolean;
  foreign: boolean;
  searched: boolean;
}

export function Legend({ outside, foreign, searched }: LegendProps): JSX.Element {
  const text = useMessages(messages);
  const entry = (look: string, name: string, mark?: JSX.Element): JSX.Element => (
    <li key={look}>
      <span class={`cell ${look}`}>{mark}</span>
      {name}
    </li>
  );
  const touches = TOUCHES.filter((touch) => outside || touch !== 'outside').map((touch) =>
    entry(`activity-${touch}`, text.touches[touch], <i class={`touch touch-${touch}`} />),
  );
  return (
    <ul class="heatmap-legend" aria-label={text.legend}>
      {entry('is-pc', text.next)}
      {touches}
      {foreign && entry('is-foreign', text.foreign)}
      {searched && [entry('is-scanned', text.scanned), entry('is-match', text.match)]}
    </ul>
  );
}
