import type { ComponentChildren, JSX } from 'preact';
import { findLiving } from '../../bridge/world/body-records.ts';
import type { Infection } from '../../bridge/world/world-types.ts';
import type { Followed, WorldState } from '../../worker/world-types.ts';
import { useMessages } from '../i18n/language.ts';
import { founderNames } from './legend/names.ts';
import { organismMessages } from './organism-messages.ts';
import { Readings } from './readings.tsx';
import { follow } from './selection.ts';

interface ContactFactsProps {
  state: WorldState;
  followed: Followed;
  /** The address whose writer to name. Without one: whoever wrote the most. */
  address?: number;
}

function chiefWriter({ writers }: Infection): number | null {
  const bytesBy = (id: number | null): number =>
    id === null ? 0 : writers.filter((other) => other === id).length;
  return [...new Set(writers)].sort((a, b) => bytesBy(b) - bytesBy(a))[0] ?? null;
}

/** What the laws of contact and swimming add to an organism's facts. */
export function ContactFacts({ state, followed, address }: ContactFactsProps): JSX.Element | null {
  const text = useMessages(organismMessages);
  const { infection, organism } = followed;
  const { bodies, setup, summary } = state;
  const way = (id: number | null, gone: (id: string) => string): ComponentChildren => {
    if (id === null) return text.nobody;
    const other = findLiving(bodies, 'id', id);
    if (!other) return gone(String(id));
    return (
      <button type="button" onClick={() => follow(other)}>
        {text.organism(String(id))}
      </button>
    );
  };

  const facts: [string, ComponentChildren][] = [];
  if (infection) {
    const { code, infected, carrier, link, writers } = infection;
    const stranger = setup.programs[code]?.random
      ? text.aStrangers
      : text.infectedBy(founderNames(state)[code] ?? '');
    const isOwn = carrier || !infected;
    facts.push(
      [text.runs, isOwn ? text.itsOwn : stranger],
      address === undefined
        ? [text.writer, way(chiefWriter(infection), text.diedSince)]
        : [text.writerOfByte, way(writers[address] ?? null, text.diedSince)],
      [text.neighbour, way(link, () => text.remains)],
    );
  }
  const body = summary.laws.swimming ? findLiving(bodies, 'id', organism.id) : undefined;
  if (body) facts.push([text.heading, text.headings[body.heading] ?? '']);
  return facts.length > 0 ? <Readings class="is-even" facts={facts} /> : null;
}
