import type { JSX } from 'preact';
import { isSoup } from '../../bridge/world/world-picture.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { Button, Icon, Loading } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { lifeTickOf, ReplicatorButton } from './life-offer.tsx';
import { LineCard } from './line-card.tsx';
import { organismMessages } from './organism-messages.ts';
import { Portrait } from './organism-portrait.tsx';
import { panelMessages } from './panel-messages.ts';
import { RelativeOffer } from './relative-offer.tsx';
import { follow, missed, selectedLine } from './selection.ts';
import './organism.css';

function Nobody({ state }: { state: WorldState }): JSX.Element {
  const text = { ...useMessages(panelMessages), ...useMessages(organismMessages) };
  const person = missed.value?.serial === state.setup.serial ? missed.value.person : undefined;
  const line = state.history.lines.find(({ id }) => id === selectedLine.value);
  if (line && !person) return <LineCard state={state} line={line} />;
  return (
    <div class="world-invitation">
      {person ? (
        <RelativeOffer state={state} person={person} sentence={text.justDied(String(person.id))} />
      ) : (
        <Icon name="target" />
      )}
      <p>{text.clickOne}</p>
      {!isSoup(state) && <Button onClick={() => follow('dominant')}>{text.followCommonest}</Button>}
      {lifeTickOf(state) && <ReplicatorButton />}
    </div>
  );
}

export function OrganismPanel({ state }: { state: WorldState }): JSX.Element {
  const { machine } = state.setup.scenario;
  const language = state.setup.programs[state.followed?.organism.founder ?? -1]?.language;
  const { value: frontEnd, error } = useLoaded(
    () => loadPageFrontEnd({ machine, language }),
    `${machine} ${language}`,
  );
  if (!state.followed) return <Nobody state={state} />;
  if (error) return <LoadFailure error={error} />;
  return frontEnd ? (
    <Portrait frontEnd={frontEnd} state={state} followed={state.followed} />
  ) : (
    <Loading />
  );
}
