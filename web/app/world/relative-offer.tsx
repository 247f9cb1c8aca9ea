import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { WorldState } from '../../worker/world-types.ts';
import { useMessages } from '../i18n/language.ts';
import { Banner, Button } from '../ui/index.ts';
import { Kin, type Person } from './kin.ts';
import { organismMessages } from './organism-messages.ts';
import { follow } from './selection.ts';
import { state as latest } from './store.ts';

interface RelativeOfferProps {
  state: WorldState;
  person: Person;
  /** Says that it has died. Until there is one nothing shows, and its family is only traced. */
  sentence?: string;
}

export function RelativeOffer({ state, person, sentence }: RelativeOfferProps): JSX.Element | null {
  const text = useMessages(organismMessages);
  const kin = useMemo(() => new Kin(person), [person.id, person.parent, state.setup]);
  useEffect(() => latest.subscribe((now) => now && kin.see(now.bodies)), [kin]);
  if (!sentence) return null;
  // From the newest picture each time, since relatives die too.
  const nearest = () => kin.nearest((latest.peek() ?? state).bodies, state.history.lines);
  const relation = nearest()?.relation;
  const offer = relation && (
    <Button small onClick={() => follow(nearest()?.relative ?? person)}>
      {text.followRelative}
    </Button>
  );
  return (
    <Banner tone="warning" actions={offer}>
      {sentence}{' '}
      <span aria-live="off">{relation ? text.nearestIs[relation] : text.noRelative}</span>
    </Banner>
  );
}
