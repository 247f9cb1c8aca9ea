/** Follows a Run to birth beside a neighbour. The program is blamed only for what it also does alone. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Image } from '../../bridge/program/assembly-types.ts';
import {
  MOST_BIRTHS_AHEAD,
  PATIENCE,
  whyNoSoundChild,
} from '../../experiments/diagnosis/forecast.ts';
import { outlookBeside } from '../../experiments/diagnosis/neighbour.ts';
import { stepsToABirth } from '../../experiments/exercise/generation.ts';
import type { BirthWatchProps } from '../controls/birth-watch.tsx';
import { causeMessages } from '../controls/cause-messages.ts';
import { CauseText } from '../controls/cause-text.tsx';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Banner } from '../ui/index.ts';
import { messages } from './messages.ts';
import '../controls/birth-watch.css';

export function PairBirthWatch(props: BirthWatchProps & { neighbour: Image }): JSX.Element | null {
  const text = { ...useMessages(causeMessages), ...useMessages(messages) };
  const { machine, frontEnd, session, state } = props.debug;
  const { number, loaded, preload, since, wasEdited } = props.awaited;
  const { build, source } = loaded;
  // A run ahead knows nothing of what was changed by hand.
  const canForesee = !wasEdited && number <= MOST_BIRTHS_AHEAD && since <= PATIENCE;
  const pair = { build, neighbour: props.neighbour, preload };
  const outlook = useMemo(
    () => (canForesee ? outlookBeside(machine, pair, since, number) : undefined),
    [],
  );
  const isFlawed = state?.birth?.number === number && !!(state.birth.copy ?? state.birth.breeding);
  const ownFault = useMemo(
    () => (canForesee && isFlawed ? whyNoSoundChild(machine, build, number, preload) : undefined),
    [isFlawed],
  );

  const patience = stepsToABirth(build.image);
  const [hasGivenUp, setGivenUp] = useState(false);
  const isOverdue = !!state?.running && state.snapshot.step >= since + patience;
  const isInVain = outlook ? !outlook.hasBirth : isOverdue;
  useEffect(() => {
    if (!isInVain) return;
    session.pause();
    setGivenUp(true);
  }, [isInVain]);

  const trouble = outlook?.trouble ?? ownFault;
  if (!trouble && !hasGivenUp) return null;
  return (
    <div class="birth-watch">
      <Banner tone="warning">
        {typeof trouble === 'object' && [
          text.aloneToo,
          <CauseText key="cause" cause={trouble} frontEnd={frontEnd} source={source} />,
        ]}
        {typeof trouble === 'string' && text[trouble]}
        {!trouble && (outlook ? text.noBirth : text.gaveUp(formatNumber(patience)))}
      </Banner>
    </div>
  );
}
