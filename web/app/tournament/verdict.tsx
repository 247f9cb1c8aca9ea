import type { JSX } from 'preact';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { MOST_SEEDS } from '../../experiments/tournament/rules.ts';
import { useMessages } from '../i18n/language.ts';
import { Button, Icon, LinkButton } from '../ui/index.ts';
import { WhyButton } from '../why/index.tsx';
import { questionAbout } from './changes.ts';
import { addSeeds, playingField } from './run.ts';
import type { Scored } from './scoring.ts';
import { standingsMessages } from './standings-messages.ts';
import { isDecided, leadersOf, verdictInWords } from './wording.ts';

/** Who won, or why nobody has yet, and what to do next. */
export function VerdictCard(props: {
  frontEnds: FrontEnd[];
  outcome: Scored;
  isCurrent: boolean;
}): JSX.Element {
  const { frontEnds, outcome, isCurrent } = props;
  const text = useMessages(standingsMessages);
  const { headline, detail } = verdictInWords(outcome);
  const [leader] = leadersOf(outcome);
  const decided = isDecided(outcome);
  const promising = outcome.verdict === 'needsSeeds';
  return (
    <div class="tournament-verdict">
      <Icon name={decided ? 'trophy' : leader ? 'info' : 'warning'} />
      <div role="status">
        <h3>{headline}</h3>
        <p>{detail}</p>
      </div>
      <div class="row">
        {isCurrent && (promising || outcome.verdict === 'tooClose') && (
          <Button
            variant={promising ? 'primary' : 'default'}
            icon="plus"
            aria-disabled={playingField.value}
            onClick={() => playingField.peek() || addSeeds(frontEnds, outcome)}
          >
            {promising ? text.addSeeds(MOST_SEEDS) : text.addSeedsAnyway}
          </Button>
        )}
        {leader && (
          <WhyButton
            variant={decided ? 'primary' : 'default'}
            {...questionAbout(outcome, leader.entrant)}
          >
            {decided ? text.whyWon : text.whyLeads(leader.name)}
          </WhyButton>
        )}
        <LinkButton icon="present" href="#/tournament/final">
          {text.showFinal}
        </LinkButton>
      </div>
    </div>
  );
}
