import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageFrontEnds } from '../i18n/page-machine.ts';
import { route } from '../routing/route.ts';
import { download } from '../storage/files.ts';
import { Banner, Button, Loading, Panel } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { lineupOf } from './entries.ts';
import { EntryList } from './entry-list.tsx';
import { FinalDoor } from './final-door.tsx';
import { Intake } from './intake.tsx';
import { messages } from './messages.ts';
import { RulesForm } from './rules-form.tsx';
import { isUpToDate, scored } from './scoring.ts';
import { Standings } from './standings.tsx';
import { removeEntries, tournament, unreadable } from './store.ts';
import './tournament.css';

function UnreadableWarning(): JSX.Element | null {
  const text = useMessages(messages);
  const found = unreadable.value;
  if (!found) return null;
  const rescue = (): void => download('tournament.json', found.text, 'application/json');
  return (
    <Banner tone="warning" actions={<Button onClick={rescue}>{text.rescue}</Button>}>
      {text.unreadable[found.status]}
    </Banner>
  );
}

function TournamentPage({
  machine,
  frontEnds,
}: {
  machine: Machine;
  frontEnds: FrontEnd[];
}): JSX.Element {
  const text = useMessages(messages);
  const { entries, outcome: kept } = tournament.value;
  const outcome = useMemo(() => scored(frontEnds, kept), [kept]);
  const { section, path } = route.value;
  if (outcome && section === 'tournament' && path === 'final')
    return <FinalDoor outcome={outcome} />;
  const entrants = lineupOf(frontEnds, entries).entrants.length;
  return (
    <div class="tournament">
      <header class="stack">
        <h2>{text.title}</h2>
        <p class="muted">{text.introduction}</p>
        <UnreadableWarning />
      </header>
      <Panel
        title={text.entries}
        actions={
          entries.length > 0 && (
            <>
              <span class="muted">{text.count(entrants, entries.length - entrants)}</span>
              <Button small variant="quiet" onClick={() => removeEntries(entries)}>
                {text.removeAll}
              </Button>
            </>
          )
        }
      >
        <Intake frontEnds={frontEnds} />
        <EntryList frontEnds={frontEnds} entries={entries} />
      </Panel>
      <div class="stack">
        <Panel title={text.rulesTitle}>
          <RulesForm
            machine={machine}
            frontEnds={frontEnds}
            entrants={entrants}
            isOutdated={!!outcome && !isUpToDate(frontEnds, outcome, tournament.value)}
          />
        </Panel>
        <Standings frontEnds={frontEnds} outcome={outcome} />
      </div>
    </div>
  );
}

export default function TournamentView(): JSX.Element {
  const { value, error } = useLoaded(() => loadPageFrontEnds(), 'machine');
  if (error) return <LoadFailure error={error} />;
  return value?.[0] ? <TournamentPage machine={value[0].machine} frontEnds={value} /> : <Loading />;
}
