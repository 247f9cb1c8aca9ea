import type { JSX } from 'preact';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Row } from '../../experiments/tournament/csv.ts';
import { surpriseOf } from '../../experiments/tournament/standings.ts';
import { useMessages } from '../i18n/language.ts';
import { classes, Icon } from '../ui/index.ts';
import { WhyButton } from '../why/index.tsx';
import { questionAbout, useChanges } from './changes.ts';
import type { ProgramEntry } from './entries.ts';
import { messages } from './messages.ts';
import type { Scored } from './scoring.ts';
import { standingsMessages } from './standings-messages.ts';
import { isDecided, percentOf, shortList } from './wording.ts';

function DuelCell({ row, isAncestor }: { row: Row; isAncestor?: boolean }): JSX.Element {
  const text = useMessages(standingsMessages);
  const { percent } = useMessages(messages);
  const { duel } = row;
  return (
    <td class="tournament-duel">
      {duel && <span>{percent(percentOf(duel.share.mean, 0))}</span>}
      <small class="muted">
        {duel ? text.leads[duel.lead] : isAncestor ? text.itself : text.notRun}
      </small>
    </td>
  );
}

function TableRow(props: { outcome: Scored; row: Row; longest: number }): JSX.Element {
  const { outcome, row, longest } = props;
  const { entrant, rank, name, origin, share, low, high, duel } = row;
  const text = useMessages(standingsMessages);
  const { percent } = useMessages(messages);
  const isFirst = rank === 1 && share > 0;
  const surprise = duel && surpriseOf(row, duel, outcome.entrants.length);
  const lengths = {
    '--length': share / longest,
    '--low': low / longest,
    '--high': Math.min(high / longest, 1),
  };
  return (
    <tr class={classes(isFirst && 'is-winner')}>
      <td title={row.isTied ? text.tie : undefined}>
        {isFirst && isDecided(outcome) && <Icon name="trophy" />}{' '}
        {row.isTied ? text.tiedRank(rank) : rank}
      </td>
      <th scope="row">
        <span class="tournament-name">
          {name} {origin !== name && <span class="muted">{origin}</span>}
        </span>
        <small class="tournament-change">{row.changes}</small>
        {row.twins.length > 0 && <small class="muted">{text.sameAs(shortList(row.twins))}</small>}
        {surprise && <small class="muted">{text.surprises[surprise]}</small>}
      </th>
      <td title={text.spread(percentOf(row.worst), percentOf(row.best), row.survivals)}>
        <span class="tournament-share" style={lengths}>
          {percent(percentOf(share))}
        </span>
        <small class="muted">{text.range(percentOf(low), percentOf(high))}</small>
      </td>
      <DuelCell row={row} isAncestor={outcome.isAncestor[entrant]} />
      <td class="tournament-won">{row.wins}</td>
      <td>
        <WhyButton small variant="quiet" {...questionAbout(outcome, entrant)} />
      </td>
    </tr>
  );
}

export function Table({
  frontEnds,
  outcome,
}: {
  frontEnds: FrontEnd[];
  outcome: Scored;
}): JSX.Element {
  const text = useMessages(standingsMessages);
  const { standings, entrants } = outcome;
  const changes = useChanges(
    frontEnds,
    standings.map(({ entrant }) => entrants[entrant] as ProgramEntry),
  );
  const longest = Math.max(...standings.map(({ high }) => high)) || 1;
  return (
    <table class="tournament-table">
      <thead>
        <tr>
          <th scope="col">{text.rank}</th>
          <th scope="col">{text.name}</th>
          <th scope="col">{text.share}</th>
          <th scope="col">{text.duel}</th>
          <th scope="col" class="tournament-won">
            {text.won}
          </th>
          <th scope="col">
            <span class="visually-hidden">{text.why}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {standings.map((row, at) => (
          <TableRow
            key={row.entrant}
            outcome={outcome}
            row={{ ...row, changes: changes[at] }}
            longest={longest}
          />
        ))}
      </tbody>
    </table>
  );
}
