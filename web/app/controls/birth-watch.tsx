/** Follows a Run to birth. It stops one that would bring no child, and explains a bad child. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { canHaveNeighbour } from '../../bridge/program/machine.ts';
import {
  MOST_BIRTHS_AHEAD,
  whyNoSoundChild,
  willBeBorn,
} from '../../experiments/diagnosis/forecast.ts';
import { onlyWritesToNeighbour } from '../../experiments/diagnosis/neighbour.ts';
import { stepsToABirth } from '../../experiments/exercise/generation.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Banner, Button } from '../ui/index.ts';
import { causeMessages } from './cause-messages.ts';
import { CauseText } from './cause-text.tsx';
import './birth-watch.css';

export interface BirthWatchProps {
  debug: Debugger;
  awaited: NonNullable<Debugger['awaitedBirth']>;
}

export default function BirthWatch({ debug, awaited }: BirthWatchProps): JSX.Element | null {
  const text = useMessages(causeMessages);
  const { machine, frontEnd, session, state } = debug;
  const { number, loaded, preload, since, wasEdited } = awaited;
  const { build, source } = loaded;
  // A run ahead knows nothing of what was changed by hand.
  const canForesee = !wasEdited && number <= MOST_BIRTHS_AHEAD;
  const isComing = useMemo(() => canForesee && willBeBorn(machine, build, number, preload), []);
  const flawed = state?.birth?.number === number && (state.birth.copy ?? state.birth.breeding);
  const [isBad, setBad] = useState(false);
  const [hasStopped, setStopped] = useState(false);
  const isDoomed = canForesee && !isComing;
  const lacksHost = useMemo(
    () =>
      isDoomed && canHaveNeighbour(machine) && onlyWritesToNeighbour(machine, { build, preload }),
    [],
  );
  const cause = useMemo(
    () =>
      (isDoomed && !lacksHost) || isBad
        ? whyNoSoundChild(machine, build, number, preload)
        : undefined,
    [isBad],
  );

  const patience = stepsToABirth(build.image);
  const step = state?.snapshot.step ?? 0;
  const isOverdue = lacksHost || step >= (cause?.step ?? since + patience) || debug.isOver;
  const isBorn = (state?.snapshot.body?.births ?? 0) >= number;
  useEffect(() => {
    if (flawed && isComing) setBad(true);
    if (isComing || isBorn || hasStopped || !isOverdue || (debug.isOver && !cause && !lacksHost))
      return;
    setStopped(true);
    if (cause) session.seek(cause.step);
    else session.pause();
  });

  const noCause = lacksHost ? text.needsNeighbour : text.gaveUp(formatNumber(patience));
  if (!hasStopped && !(isBad && cause)) return null;
  return (
    <div class="birth-watch">
      <Banner
        tone="warning"
        actions={
          isBad &&
          cause && (
            <Button small icon="step" onClick={() => session.seek(cause.step)}>
              {text.show}
            </Button>
          )
        }
      >
        {cause && hasStopped && text.noBirth}
        {cause ? <CauseText cause={cause} frontEnd={frontEnd} source={source} /> : noCause}
      </Banner>
    </div>
  );
}
