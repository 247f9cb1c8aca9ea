import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isSoup } from '../../bridge/world/world-picture.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Banner, Button } from '../ui/index.ts';
import { organismMessages } from './organism-messages.ts';
import { followReplicator } from './selection.ts';

/** The tick at which life appeared, if this is a soup and it has. */
export const lifeTickOf = (state: WorldState): number | undefined =>
  (isSoup(state) && state.summary.lifeTick) || undefined;

export function ReplicatorButton(): JSX.Element {
  return (
    <Button small variant="primary" onClick={followReplicator}>
      {useMessages(organismMessages).followReplicator}
    </Button>
  );
}

export function LifeOffer({ state }: { state: WorldState }): JSX.Element | null {
  const text = useMessages(organismMessages);
  const [dismissed, setDismissed] = useState<string>();
  const tick = lifeTickOf(state);
  const occasion = `${state.setup.serial} ${tick}`;
  if (!tick || state.followed || state.goal !== undefined || dismissed === occasion) return null;
  return (
    <Banner tone="success" actions={<ReplicatorButton />} onDismiss={() => setDismissed(occasion)}>
      {text.lifeAppeared(formatNumber(tick))}
    </Banner>
  );
}
