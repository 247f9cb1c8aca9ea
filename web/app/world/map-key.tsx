import type { JSX } from 'preact';
import type { WorldState } from '../../worker/world-types.ts';
import { useMessages } from '../i18n/language.ts';
import { UNIT_SHAPES } from './canvas/anatomy.ts';
import { messages } from './canvas/messages.ts';

/** On the grid of UNIT_SHAPES, with the law that each belongs to. */
const MARKS = [
  { name: 'link', law: 'contact', shape: 'M-1-.2H1V.2H-1z' },
  { name: 'write', law: 'contact', shape: 'M1 0L-.1.8V.27H-1V-.27H-.1V-.8z' },
  { name: 'heading', law: 'swimming', shape: 'M.8 0L-.7 1L-.2 0L-.7-1z' },
] as const;

function Entry({ shape, look, label }: { shape: string; look?: string; label: string }) {
  return (
    <span class={look}>
      <svg viewBox="-1 -1 2 2" aria-hidden="true">
        <path d={shape} />
      </svg>
      {label}
    </span>
  );
}

/** What the shapes in and between the bodies mean. */
export function MapKey({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  return (
    <div class="world-map-key">
      {MARKS.filter(({ law }) => state.summary.laws[law]).map(({ name, shape }) => (
        <Entry key={name} shape={shape} look={`is-${name}`} label={text.marks[name]} />
      ))}
      {state.units &&
        Object.entries(UNIT_SHAPES).map(([kind, shape]) => (
          <Entry key={kind} shape={shape} label={kind} />
        ))}
    </div>
  );
}
