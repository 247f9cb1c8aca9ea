import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Button, classes, Icon } from '../ui/index.ts';
import { openProgram } from '../workspace/workspace.ts';
import { type Entry, identityOf, judge, LONGEST_NAME, lineupOf } from './entries.ts';
import { messages } from './messages.ts';
import { removeEntries, rename } from './store.ts';

function EntryRow(props: { frontEnds: FrontEnd[]; entry: Entry; fromSender: number }): JSX.Element {
  const { frontEnds, entry, fromSender } = props;
  const text = useMessages(messages);
  const [typed, setTyped] = useState<string>();
  const admission = judge(frontEnds, entry);
  const { name, origin } = entry;
  const facts = [
    origin !== name && origin,
    'bytes' in admission && text.bytes(admission.bytes),
    'bytes' in admission && fromSender > 1 && text.fromSender(fromSender),
  ];
  return (
    <li class={classes('tournament-entry', 'cause' in admission && 'is-skipped')}>
      <Icon name={'cause' in admission ? 'warning' : 'check'} />
      <input
        aria-label={text.nameOf(name)}
        title={text.rename}
        value={typed ?? name}
        maxLength={LONGEST_NAME}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => {
          setTyped(undefined);
          rename(entry, event.currentTarget.value);
        }}
      />
      {'program' in entry && (
        <Button
          small
          variant="quiet"
          icon="code"
          label={text.open(name)}
          onClick={() => openProgram({ ...entry.program, name })}
        />
      )}
      <Button
        small
        variant="quiet"
        icon="trash"
        label={text.remove(name)}
        onClick={() => removeEntries([entry])}
      />
      <small class="muted">{facts.filter(Boolean).join(' · ')}</small>
      {'cause' in admission && (
        <small class="tournament-cause">{text.skipped(admission.cause(language.value))}</small>
      )}
    </li>
  );
}

export function EntryList(props: { frontEnds: FrontEnd[]; entries: Entry[] }): JSX.Element {
  const { entrants } = lineupOf(props.frontEnds, props.entries);
  const sentBy = ({ origin }: Entry): number =>
    entrants.filter((other) => origin && other.origin === origin).length;
  return (
    <ul class="tournament-entries">
      {props.entries.map((entry) => (
        <EntryRow
          key={identityOf(entry)}
          frontEnds={props.frontEnds}
          entry={entry}
          fromSender={sentBy(entry)}
        />
      ))}
    </ul>
  );
}
