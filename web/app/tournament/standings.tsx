import type { JSX } from 'preact';
import { LinkError, linkMessages } from '../../bridge/links/link-error.ts';
import { scenarioLink } from '../../bridge/links/scenario-link.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Match } from '../../experiments/match/match.ts';
import {
  matchesOf,
  type Standing,
  standingsCsv,
  standingsOf,
  winnersOf,
} from '../../experiments/tournament/standings.ts';
import { currentMessages, formatNumber, language, useMessages } from '../i18n/language.ts';
import { navigate } from '../routing/route.ts';
import { download } from '../storage/files.ts';
import { Banner, Button, classes, Icon, Panel, toast } from '../ui/index.ts';
import { entrantsOf, judge } from './entries.ts';
import { messages } from './messages.ts';
import { tournament } from './store.ts';

function watch({ scenario }: Match): void {
  const name = currentMessages(messages).matchName(scenario.seed);
  try {
    navigate(scenarioLink({ ...scenario, name }, ''));
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    toast(currentMessages(linkMessages)[error.code], { tone: 'error' });
  }
}

function Table({ standings }: { standings: Standing[] }): JSX.Element {
  const text = useMessages(messages);
  const percent = (share: number): string => text.percent((100 * share).toFixed(1));
  const longest = standings[0]?.share || 1;
  return (
    <table class="tournament-table">
      <thead>
        <tr>
          <th scope="col">{text.rank}</th>
          <th scope="col">{text.name}</th>
          <th scope="col">{text.share}</th>
          <th scope="col" class="tournament-spread">
            {text.spread}
          </th>
          <th scope="col">{text.won}</th>
          <th scope="col">{text.survived}</th>
        </tr>
      </thead>
      <tbody>
        {standings.map(({ entrant, rank, name, origin, share, worst, best, wins, survivals }) => (
          <tr key={entrant} class={classes(rank === 1 && share > 0 && 'is-winner')}>
            <td>
              {rank === 1 && share > 0 && <Icon name="trophy" />} {rank}
            </td>
            <th scope="row">
              {name} {origin !== name && <small class="muted">{origin}</small>}
            </th>
            <td>
              <span class="tournament-share" style={{ '--length': share / longest }}>
                {percent(share)}
              </span>
            </td>
            <td class="tournament-spread muted">
              {percent(worst)} – {percent(best)}
            </td>
            <td>{wins}</td>
            <td>{survivals}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Standings({ frontEnds }: { frontEnds: FrontEnd[] }): JSX.Element {
  const text = useMessages(messages);
  const { entries, rules, results } = tournament.value;
  const entrants = entrantsOf(frontEnds, entries);
  // A newer assembler may judge the entries otherwise than the one that ran them.
  if (!results?.every((result) => result.length === entrants.length)) {
    return (
      <Panel title={text.standings}>
        <p class="tournament-empty muted">
          <Icon name="trophy" />
          {text.noStandings}
        </p>
      </Panel>
    );
  }
  const standings = standingsOf(entrants, results);
  const skipped = entries.flatMap((entry) => {
    const verdict = judge(frontEnds, entry);
    return 'cause' in verdict ? [{ ...entry, cause: verdict.cause(language.value) }] : [];
  });
  const csv = (): string => standingsCsv(standings, skipped, rules, language.peek());
  const winners = (match: number): string =>
    winnersOf(results[match] ?? [])
      .map((entrant) => entrants[entrant]?.name)
      .join(', ');
  return (
    <>
      <Panel
        title={text.standings}
        actions={
          <Button
            small
            icon="download"
            onClick={() => download('tournament.csv', csv(), 'text/csv')}
          >
            {text.downloadCsv}
          </Button>
        }
      >
        <div class="stack">
          {standings[0]?.share === 0 && <Banner tone="warning">{text.allDied}</Banner>}
          <Table standings={standings} />
          <p class="muted">{text.scoring(formatNumber(rules.ticks), rules.seeds)}</p>
          {skipped.length > 0 && (
            <Banner tone="warning">{text.leftOut(skipped.map(({ name }) => name))}</Banner>
          )}
        </div>
      </Panel>
      <Panel title={text.watchTitle}>
        <div class="tournament-matches">
          {matchesOf(entrants, rules).map((match, index) => (
            <Button key={index} icon="world" onClick={() => watch(match)}>
              {text.seed(match.scenario.seed)}
              <span class="muted">{winners(index) || text.nobody}</span>
            </Button>
          ))}
        </div>
      </Panel>
    </>
  );
}
