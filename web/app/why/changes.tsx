import type { JSX } from 'preact';
import type { Change } from '../../experiments/why/compare.ts';
import {
  type Effect,
  effectOf,
  type Outcome,
  type Outcomes,
} from '../../experiments/why/rematch.ts';
import type { Study } from '../../experiments/why/study.ts';
import { titleOf } from '../../experiments/why/summary.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Icon, type IconName } from '../ui/index.ts';
import { EditLines } from './edit-lines.tsx';
import { messages } from './messages.ts';
import { percent, Shares } from './shares.tsx';

/** A change with more is folded away. */
const MOST_LINES = 6;

type Status = Effect | 'testing' | 'untested';

const ICONS: Partial<Record<Status, IconName>> = {
  helps: 'up',
  hurts: 'down',
  unclear: 'minus',
  essential: 'warning',
  sterilises: 'error',
};

const QUIET: Status[] = ['unclear', 'testing', 'untested'];
/** Of more changes, only those that alter a body or are found to matter are shown in full. */
const FEW_CHANGES = 3;

interface CardProps {
  change: Change;
  status: Status;
  trial?: Outcome;
  isOpen: boolean;
}

function ChangeCard({ change, status, trial, isOpen }: CardProps): JSX.Element {
  const text = useMessages(messages);
  const edits = change.edits.filter(({ place }) => place !== 'silent');
  const lines = edits.reduce((count, { was, now }) => count + was.length + now.length, 0);
  const icon = ICONS[status];
  const [inherited] = change.child;
  const gloss = inherited ? text.parts[inherited.name] : change.own.length > 0 && text.notInherited;
  return (
    <li class={`why-change is-${status}`}>
      <details open={isOpen || !QUIET.includes(status)}>
        <summary class="why-change-head">
          <h4>{titleOf(change, language.value)}</h4>
          <span class="why-effect">
            {icon && <Icon name={icon} />}
            {text.effects[status]}
          </span>
        </summary>
        {lines > MOST_LINES ? (
          <details>
            <summary>{text.moreLines(lines)}</summary>
            <EditLines edits={edits} />
          </details>
        ) : (
          lines > 0 && <EditLines edits={edits} />
        )}
        {gloss && !change.rest && <p class="why-gloss">{gloss}</p>}
        <p class="why-trial">
          <Shares outcome={trial} />
          {trial?.isFinal &&
            (trial.shares.every((share) => share === null)
              ? text.noneSurvive
              : text.trial(percent(trial.share.mean), percent(1 - trial.share.mean)))}
        </p>
      </details>
    </li>
  );
}

/** They keep their order as results arrive, so that nothing moves under a reader's eye. */
export function Changes({
  study,
  outcomes,
  isRunning,
}: {
  study: Study;
  outcomes: Outcomes;
  isRunning: boolean;
}): JSX.Element {
  return (
    <ul class="why-changes">
      {study.changes.map((change, at) => (
        <ChangeCard
          key={at}
          change={change}
          status={
            effectOf(study, outcomes, at) ?? (isRunning && change.undone ? 'testing' : 'untested')
          }
          trial={outcomes.trials[at]}
          isOpen={
            study.changes.length <= FEW_CHANGES || change.own.length + change.child.length > 0
          }
        />
      ))}
    </ul>
  );
}
