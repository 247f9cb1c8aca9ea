import type { JSX } from 'preact';
import { LinkError, linkMessages } from '../../bridge/links/link-error.ts';
import { scenarioLink } from '../../bridge/links/scenario-link.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Match } from '../../experiments/match/match.ts';
import { standingsCsv } from '../../experiments/tournament/csv.ts';
import { matchesOf } from '../../experiments/tournament/rules.ts';
import { winnersOf } from '../../experiments/tournament/standings.ts';
import { currentMessages, formatNumber, language, useMessages } from '../i18n/language.ts';
import { navigate } from '../routing/route.ts';
import { download } from '../storage/files.ts';
import { Banner, Button, Icon, Panel, toast } from '../ui/index.ts';
import { changesOf } from './changes.ts';
import { judge, type ProgramEntry } from './entries.ts';
import { finishDuels, running } from './run.ts';
import { isUpToDate, lacksDuels, type Scored } from './scoring.ts';
import { standingsMessages } from './standings-messages.ts';
import { discardStandings, tournament } from './store.ts';
import { Table } from './table.tsx';
import { VerdictCard } from './verdict.tsx';
import { shortList, surpriseInWords, withSender } from './wording.ts';

function watch({ scenario }: Match): void {
  const name = currentMessages(standingsMessages).matchName(scenario.seed);
  try {
    navigate(scenarioLink({ ...scenario, name }, ''));
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    toast(currentMessages(linkMessages)[error.code], { tone: 'error' });
  }
}

function Seeds({ outcome }: { outcome: Scored }): JSX.Element {
  const text = useMessages(standingsMessages);
  const { entrants, teams, rules, results } = outcome;
  const winners = (match: number): string =>
    shortList(
      winnersOf(teams, results[match] ?? []).flatMap((team) =>
        team.map((at) => entrants[at]?.name ?? ''),
      ),
    );
  return (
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
  );
}

/** Explains each kind of disagreement once, by the lowest entry that shows it. */
function Surprises({ outcome }: { outcome: Scored }): JSX.Element {
  const surprises = outcome.standings.flatMap((row) => surpriseInWords(outcome, row) ?? []);
  const sentences = new Map(surprises.map(({ kind, sentence }) => [kind, sentence]));
  return (
    <>
      {[...sentences].map(([kind, sentence]) => (
        <p key={kind} class="tournament-surprise">
          {sentence}
        </p>
      ))}
    </>
  );
}

export function Standings({
  frontEnds,
  outcome,
}: {
  frontEnds: FrontEnd[];
  outcome?: Scored;
}): JSX.Element {
  const text = useMessages(standingsMessages);
  if (!outcome) {
    return (
      <Panel title={text.standings}>
        <p class="tournament-empty muted">
          <Icon name="trophy" />
          {text.noStandings}
        </p>
      </Panel>
    );
  }
  const { entrants, rules, standings } = outcome;
  const now = tournament.value;
  const isCurrent = isUpToDate(frontEnds, outcome, now);
  const skipped = (isCurrent ? now : outcome).entries.flatMap((entry) => {
    const admission = judge(frontEnds, entry);
    return 'cause' in admission ? [{ ...entry, cause: admission.cause(language.value) }] : [];
  });
  const saveCsv = (): void => {
    const rows = standings.map((row) => ({
      ...row,
      changes: changesOf(frontEnds, entrants[row.entrant] as ProgramEntry),
    }));
    download('tournament.csv', standingsCsv(rows, skipped, rules, language.peek()), 'text/csv');
  };
  return (
    <>
      <Panel
        title={isCurrent ? text.standings : text.earlier}
        actions={
          <Button small icon="download" onClick={saveCsv}>
            {text.downloadCsv}
          </Button>
        }
      >
        <div class="stack">
          {!isCurrent && (
            <Banner
              tone="warning"
              actions={
                <Button small onClick={discardStandings}>
                  {text.discard}
                </Button>
              }
            >
              {text.earlierNote}
            </Banner>
          )}
          <VerdictCard frontEnds={frontEnds} outcome={outcome} isCurrent={isCurrent} />
          {!running.value && lacksDuels(outcome) && (
            <Banner
              actions={
                <Button small icon="play" onClick={() => finishDuels(frontEnds, outcome)}>
                  {text.finishDuels}
                </Button>
              }
            >
              {text.duelsLeft}
            </Banner>
          )}
          <Table frontEnds={frontEnds} outcome={outcome} />
          <Surprises outcome={outcome} />
          <p class="muted">
            {text.scoring(formatNumber(rules.ticks), rules.seeds)} {rules.contact && text.byCode}
          </p>
          {skipped.length > 0 && (
            <Banner tone="warning">{text.leftOut(skipped.map(withSender))}</Banner>
          )}
        </div>
      </Panel>
      <Seeds outcome={outcome} />
    </>
  );
}
