import type { JSX } from 'preact';
import { matchesOf } from '../../experiments/tournament/rules.ts';
import { typicalMatch } from '../../experiments/tournament/standings.ts';
import { useMessages } from '../i18n/language.ts';
import { navigate } from '../routing/route.ts';
import { OnDemand } from '../ui/on-demand.tsx';
import { WhyButton } from '../why/index.tsx';
import { questionAbout } from './changes.ts';
import { identityOf } from './entries.ts';
import type { Scored } from './scoring.ts';
import { standingsMessages } from './standings-messages.ts';
import { isDecided, leadersOf, verdictInWords } from './wording.ts';

const loadFinal = () => import('./final/view.tsx');

/** Hands the standings to the projector's view, which is fetched when it is wanted. */
export function FinalDoor({ outcome }: { outcome: Scored }): JSX.Element {
  const text = useMessages(standingsMessages);
  const { entrants, rules, standings, teams } = outcome;
  const sides = standings.flatMap(({ entrant, name }, at) => {
    const team = teams.find((each) => each.includes(entrant)) ?? [];
    return team.includes(standings[at - 1]?.entrant ?? -1) ? [] : { name, team };
  });
  const [winner] = isDecided(outcome) ? leadersOf(outcome) : [];
  const props = {
    matches: matchesOf(entrants, rules),
    typical: typicalMatch(standings),
    sides,
    verdict: (
      <>
        <strong>{verdictInWords(outcome).headline}</strong>
        {winner && (
          <WhyButton variant="primary" {...questionAbout(outcome, winner.entrant)}>
            {text.whyWon}
          </WhyButton>
        )}
      </>
    ),
    onLeave: () => navigate('#/tournament', { replace: true }),
  };
  // A run that ends meanwhile with other entries or rules is another final.
  const contest = JSON.stringify([entrants.map(identityOf), { ...rules, seeds: 0 }]);
  return <OnDemand key={contest} load={loadFinal} props={props} />;
}
